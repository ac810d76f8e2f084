/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The little of libgpiod that the wiring check needs, over 1.6 (gpio-v1.c) or 2.x (gpio-v2.c).
 * A call that fails gives NULL or -1, with errno. Lines are released when the program ends.
 */
#ifndef WIRECHECK_GPIO_H
#define WIRECHECK_GPIO_H

#include <stdbool.h>

#define GPIO_CONSUMER		"lcd-wirecheck"
#define GPIO_NAME_BYTES		32
#define GPIO_GROUP_MAX_LINES	8

struct gpio_chip_facts {
	char label[GPIO_NAME_BYTES];
	unsigned int lines;
};

int gpio_describe_chip(const char *path, struct gpio_chip_facts *facts);

/* 1 if the line is in use, and then @holder is its consumer, which may be empty; else 0. */
int gpio_find_holder(const char *path, unsigned int offset, char holder[GPIO_NAME_BYTES]);

/* Lines that change direction together. Bit n of a set of levels is the line at @offsets[n]. */
struct gpio_group;

struct gpio_group *gpio_request_outputs(const char *path, const unsigned int *offsets,
					unsigned int count, unsigned int levels);
int gpio_set(struct gpio_group *group, unsigned int levels);
int gpio_get(struct gpio_group *group);

/* Make the lines inputs, or outputs at @levels. */
int gpio_turn(struct gpio_group *group, bool input, unsigned int levels);

#endif
