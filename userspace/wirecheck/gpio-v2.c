// SPDX-License-Identifier: GPL-2.0-only
/* gpio.h on libgpiod 2.x. */
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "gpio.h"

struct gpio_group {
	struct gpiod_line_request *request;
	unsigned int offsets[GPIO_GROUP_MAX_LINES];
	unsigned int count;
};

int gpio_describe_chip(const char *path, struct gpio_chip_facts *facts)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_chip_info *info;

	if (!chip)
		return -1;
	info = gpiod_chip_get_info(chip);
	gpiod_chip_close(chip);
	if (!info)
		return -1;
	snprintf(facts->label, sizeof(facts->label), "%s", gpiod_chip_info_get_label(info));
	facts->lines = gpiod_chip_info_get_num_lines(info);
	gpiod_chip_info_free(info);
	return 0;
}

int gpio_find_holder(const char *path, unsigned int offset, char holder[GPIO_NAME_BYTES])
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_info *info;
	int used;

	if (!chip)
		return -1;
	info = gpiod_chip_get_line_info(chip, offset);
	gpiod_chip_close(chip);
	if (!info)
		return -1;
	used = gpiod_line_info_is_used(info);
	snprintf(holder, GPIO_NAME_BYTES, "%s", gpiod_line_info_get_consumer(info) ?: "");
	gpiod_line_info_free(info);
	return used;
}

static enum gpiod_line_value value_of(unsigned int levels, unsigned int line)
{
	return levels >> line & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

static struct gpiod_line_config *make_config(const struct gpio_group *group, bool input,
					     unsigned int levels)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();
	bool failed = !settings || !config ||
		      gpiod_line_settings_set_direction(settings, input ?
							GPIOD_LINE_DIRECTION_INPUT :
							GPIOD_LINE_DIRECTION_OUTPUT);

	for (unsigned int i = 0; !failed && i < group->count; i++) {
		failed = gpiod_line_settings_set_output_value(settings, value_of(levels, i)) ||
			 gpiod_line_config_add_line_settings(config, &group->offsets[i], 1,
							     settings);
	}
	gpiod_line_settings_free(settings);
	if (!failed)
		return config;
	gpiod_line_config_free(config);
	return NULL;
}

static struct gpiod_line_request *request(const struct gpio_group *group, const char *path,
					  unsigned int levels)
{
	struct gpiod_request_config *who = gpiod_request_config_new();
	struct gpiod_line_config *config = make_config(group, false, levels);
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_request *result = NULL;

	if (who && config && chip) {
		gpiod_request_config_set_consumer(who, GPIO_CONSUMER);
		result = gpiod_chip_request_lines(chip, who, config);
	}
	gpiod_chip_close(chip);
	gpiod_line_config_free(config);
	gpiod_request_config_free(who);
	return result;
}

struct gpio_group *gpio_request_outputs(const char *path, const unsigned int *offsets,
					unsigned int count, unsigned int levels)
{
	struct gpio_group *group = malloc(sizeof(*group));

	if (!group)
		return NULL;
	memcpy(group->offsets, offsets, count * sizeof(*offsets));
	group->count = count;
	group->request = request(group, path, levels);
	if (group->request)
		return group;
	free(group);
	return NULL;
}

int gpio_set(struct gpio_group *group, unsigned int levels)
{
	enum gpiod_line_value values[GPIO_GROUP_MAX_LINES];

	for (unsigned int i = 0; i < GPIO_GROUP_MAX_LINES; i++)
		values[i] = value_of(levels, i);
	return gpiod_line_request_set_values(group->request, values);
}

int gpio_get(struct gpio_group *group)
{
	enum gpiod_line_value values[GPIO_GROUP_MAX_LINES];
	int levels = 0;

	if (gpiod_line_request_get_values(group->request, values))
		return -1;
	for (unsigned int i = 0; i < group->count; i++)
		levels |= (values[i] == GPIOD_LINE_VALUE_ACTIVE) << i;
	return levels;
}

int gpio_turn(struct gpio_group *group, bool input, unsigned int levels)
{
	struct gpiod_line_config *config = make_config(group, input, levels);
	int result = config ? gpiod_line_request_reconfigure_lines(group->request, config) : -1;

	gpiod_line_config_free(config);
	return result;
}
