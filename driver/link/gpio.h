/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus, on GPIO lines. */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include "../core/bus/bus.h"
#include "../properties.h"
#include "wait.h"

/**
 * struct textlcd_gpio - a bus and what it is made of
 * @bus: as the core sees it
 * @lines: by &enum textlcd_line; NULL where not wired
 * @same_chip: for each line, those that share its chip
 * @can_post: the lines whose chips may return before a write has reached the pins
 * @in_flight: the lines that have been written since their chip was last read
 * @waiter: how to keep a deadline on this machine
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct gpio_desc *lines[TEXTLCD_LINES];
	u16 same_chip[TEXTLCD_LINES];
	unsigned int can_post;
	unsigned int in_flight;
	struct textlcd_waiter waiter;
};

/* Release is due even after a failure. A devres for each line would outweigh the screen. */
int textlcd_gpio_request(struct textlcd_gpio *gpio, struct device *dev,
			 const struct textlcd_config *config);
void textlcd_gpio_release(struct textlcd_gpio *gpio);

/* Whether an expander still answers. Returns, and sets, the bus's error. */
int textlcd_gpio_confirm(struct textlcd_gpio *gpio);

#endif
