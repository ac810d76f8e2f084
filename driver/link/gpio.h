/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's pins, on GPIO lines. */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include "../core/bus/parallel.h"
#include "../display.h"
#include "wait.h"

/**
 * struct textlcd_gpio - the lines to a panel
 * @link: as the display sees them
 * @pins: as the parallel bus sees them
 * @light: the backlight's line, or NULL
 * @lines: by &enum textlcd_line; NULL where not wired
 * @same_chip: for each line, those that share its chip
 * @can_post: the lines whose chips may return before a write has reached the pins
 * @in_flight: the lines that have been written since their chip was last read
 * @waiter: how to keep a deadline on this machine
 */
struct textlcd_gpio {
	struct textlcd_link link;
	struct textlcd_pins pins;
	struct gpio_desc *light;
	struct gpio_desc *lines[TEXTLCD_LINES];
	u16 same_chip[TEXTLCD_LINES];
	unsigned int can_post;
	unsigned int in_flight;
	struct textlcd_waiter waiter;
};

/* The lines are held until @dev is unbound. */
int textlcd_gpio_request(struct textlcd_gpio *gpio, struct device *dev,
			 const struct textlcd_config *config);

#endif
