// SPDX-License-Identifier: GPL-2.0-only
/* The modules that can be simulated, and the properties that choose or describe one. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "panel.h"

#define AMPIRE_TIMES \
	.rated_hz = 270000, \
	.times = { .home_ns = 1530000, .instruction_ns = 39000, .data_ns = 43000 }

static const struct sim_chip ks0066u = { AMPIRE_TIMES, .address_set_half_clocks = 3 };
static const struct sim_chip sed1278 = { AMPIRE_TIMES, .address_set_half_clocks = 10 };

static const struct sim_chip ks0066 = {
	.rated_hz = 250000,
	.times = { .home_ns = 1640000, .instruction_ns = 40000, .data_ns = 46000 },
	.address_set_half_clocks = 3,
};

static const struct sim_model models[] = {
	{ "ac-162b",  "ampire,ac-162b",		&ks0066u, 16, 2, SIM_ROM_A00 },
	{ "ac-164a",  "ampire,ac-164a",		&sed1278, 16, 4, SIM_ROM_CYRILLIC },
	{ "ac-202a",  "ampire,ac-202a",		&sed1278, 20, 2, SIM_ROM_CYRILLIC },
	{ "ac-404a",  "ampire,ac-404a",		&ks0066u, 40, 4, SIM_ROM_A00 },
	{ "acm1604c", "displaytronic,acm1604c",	&ks0066,  16, 4, SIM_ROM_A00 },
};

const struct sim_model *sim_find_model(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];
	return NULL;
}

static u32 controllers_needed(u32 columns, u32 rows)
{
	return rows > 2 && 2 * columns > SIM_LINE_LENGTH ? 2 : 1;
}

/* *@value comes in as the default. One that is out of range makes the property required. */
static int read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	device_property_read_u32(dev, name, value);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: expected %u to %u\n", name, min, max);
	return 0;
}

static int read_size(struct device *dev, struct sim_config *config)
{
	const struct sim_model *model;
	const char *name;

	if (device_property_read_string(dev, "textlcd,model", &name)) {
		config->chip = &ks0066u;
		return read_number(dev, "textlcd,columns", 1, SIM_MAX_COLUMNS, &config->columns) ?:
		       read_number(dev, "textlcd,rows", 1, SIM_MAX_ROWS, &config->rows);
	}

	model = sim_find_model(name);
	if (!model)
		return dev_err_probe(dev, -EINVAL, "textlcd,model: expected one of %s\n",
				     SIM_MODEL_NAMES);

	config->model = model->name;
	config->chip = model->chip;
	config->columns = model->columns;
	config->rows = model->rows;
	config->rom = model->rom;
	return 0;
}

static int read_layout(struct device *dev, struct sim_config *config)
{
	bool has_lower_rows = config->rows > 2;
	int err;

	config->split = device_property_read_bool(dev, "textlcd,split");
	if (config->split && (config->rows != 1 || config->columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "textlcd,split: expected one row of even width\n");

	config->controllers = controllers_needed(config->columns, config->rows);
	err = read_number(dev, "textlcd,controllers", config->controllers,
			  has_lower_rows ? SIM_MAX_CONTROLLERS : 1, &config->controllers);
	if (err || !has_lower_rows || config->controllers > 1)
		return err;

	config->lower_rows_at = config->columns;
	return read_number(dev, "textlcd,lower-rows-at", config->columns,
			   SIM_LINE_LENGTH - config->columns, &config->lower_rows_at);
}

static int read_rom(struct device *dev, struct sim_config *config)
{
	const char *name;
	int rom;

	if (device_property_read_string(dev, "textlcd,rom", &name))
		return 0;

	rom = match_string(sim_rom_names, SIM_ROMS, name);
	if (rom < 0)
		return dev_err_probe(dev, rom,
				     "textlcd,rom: expected a00, a02, european or cyrillic\n");
	config->rom = rom;
	return 0;
}

int sim_read_config(struct device *dev, struct sim_config *config)
{
	config->switched_supply = device_property_read_bool(dev, "textlcd,switched-supply");
	config->backlight_device = device_property_read_bool(dev, "textlcd,backlight-device");

	return read_size(dev, config) ?: read_layout(dev, config) ?: read_rom(dev, config);
}
