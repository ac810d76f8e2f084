/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's bus, on GPIO lines that this process holds. */
#ifndef WIRECHECK_LINES_H
#define WIRECHECK_LINES_H

#include "chip.h"

struct line_group {
	struct gpio_group *gpio;
	unsigned int pins[GPIO_GROUP_MAX_LINES];
	unsigned int count;
	unsigned int mask;		/* a bit for each of those pins */
};

struct lines {
	struct textlcd_pins pins;	/* first, so that it leads to the rest */
	struct line_group data;
	struct line_group control;
	struct line_group enable;
	unsigned int levels;		/* a bit for each pin; for the backlight, lit */
	unsigned int inverted;
};

/* Take every line, low and with the backlight off. Exits if that fails. */
void lines_request(struct lines *lines, const struct chip *chip, const struct wiring *wiring);

/* Drive the pins in @mask to their bits in @levels. Exits if that fails. */
void lines_drive(struct lines *lines, unsigned int mask, unsigned int levels);

#endif
