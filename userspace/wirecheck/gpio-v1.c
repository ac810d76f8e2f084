// SPDX-License-Identifier: GPL-2.0-only
/* gpio.h on libgpiod 1.6. */
#include <gpiod.h>
#include <stdio.h>

#include "gpio.h"

struct gpio_group {
	struct gpiod_chip *chip;
	struct gpiod_line_bulk lines;
};

int gpio_describe_chip(const char *path, struct gpio_chip_facts *facts)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);

	if (!chip)
		return -1;
	snprintf(facts->label, sizeof(facts->label), "%s", gpiod_chip_label(chip));
	facts->lines = gpiod_chip_num_lines(chip);
	gpiod_chip_close(chip);
	return 0;
}

int gpio_find_holder(const char *path, unsigned int offset, char holder[GPIO_NAME_BYTES])
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line *line;
	int used = -1;

	if (!chip)
		return -1;
	line = gpiod_chip_get_line(chip, offset);
	if (line) {
		used = gpiod_line_is_used(line);
		snprintf(holder, GPIO_NAME_BYTES, "%s", gpiod_line_consumer(line) ?: "");
	}
	gpiod_chip_close(chip);
	return used;
}

static const int *unpack(int values[GPIO_GROUP_MAX_LINES], unsigned int levels)
{
	for (unsigned int i = 0; i < GPIO_GROUP_MAX_LINES; i++)
		values[i] = levels >> i & 1;
	return values;
}

struct gpio_group *gpio_request_outputs(const char *path, const unsigned int *offsets,
					unsigned int count, unsigned int levels)
{
	struct gpio_group *group = malloc(sizeof(*group));
	int values[GPIO_GROUP_MAX_LINES];

	if (!group)
		return NULL;
	group->chip = gpiod_chip_open(path);
	if (group->chip &&
	    !gpiod_chip_get_lines(group->chip, (unsigned int *)offsets, count, &group->lines) &&
	    !gpiod_line_request_bulk_output(&group->lines, GPIO_CONSUMER, unpack(values, levels)))
		return group;

	if (group->chip)
		gpiod_chip_close(group->chip);
	free(group);
	return NULL;
}

int gpio_set(struct gpio_group *group, unsigned int levels)
{
	int values[GPIO_GROUP_MAX_LINES];

	return gpiod_line_set_value_bulk(&group->lines, unpack(values, levels));
}

int gpio_get(struct gpio_group *group)
{
	int values[GPIO_GROUP_MAX_LINES] = {};
	int levels = 0;

	if (gpiod_line_get_value_bulk(&group->lines, values))
		return -1;
	for (unsigned int i = 0; i < GPIO_GROUP_MAX_LINES; i++)
		levels |= values[i] << i;
	return levels;
}

int gpio_turn(struct gpio_group *group, bool input, unsigned int levels)
{
	int values[GPIO_GROUP_MAX_LINES];

	if (input)
		return gpiod_line_set_direction_input_bulk(&group->lines);
	return gpiod_line_set_direction_output_bulk(&group->lines, unpack(values, levels));
}
