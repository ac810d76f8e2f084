/* SPDX-License-Identifier: GPL-2.0-only */
/* The code is written for the newest kernel. Every test of the version is here. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void compat_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup compat_hrtimer_setup
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
#define gpiod_provider(desc)	(gpiod_to_chip(desc)->parent)
#else
#define gpiod_provider(desc)	(gpio_device_to_device(gpiod_to_gpio_device(desc))->parent)
#endif

/* Setting a line has had a result since 6.17, and in some stable kernels before that. */
#define gpio_set_result_t	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))
#define GPIO_SET_DONE		((gpio_set_result_t)0)

/* For the simulator: before 6.2, dynamic GPIO numbers run out here. Fixed ones go on. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
#include <linux/gpio.h>
#define GPIO_DYNAMIC_LIMIT	ARCH_NR_GPIOS
#else
#define GPIO_DYNAMIC_LIMIT	0
#endif

#endif
