/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus, on GPIO lines. */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include "core/bus.h"
#include "properties.h"
#include "wait.h"

/**
 * struct textlcd_gpio - a bus and what it is made of
 * @bus: as the core sees it
 * @lines: by &enum textlcd_line; NULL where not wired
 * @waiter: how to keep a deadline on this machine
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct gpio_desc *lines[TEXTLCD_LINES];
	struct textlcd_waiter waiter;
};

/* The lines are held until @dev is unbound. */
int textlcd_gpio_request(struct textlcd_gpio *gpio, struct device *dev,
			 const struct textlcd_config *config);

/* Whether an expander still answers. Returns, and sets, the bus's error. */
int textlcd_gpio_confirm(struct textlcd_gpio *gpio);

#endif
