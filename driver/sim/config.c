// SPDX-License-Identifier: GPL-2.0-only
/* The properties that choose or describe a simulated module. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "panel.h"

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
	int err;

	if (device_property_read_string(dev, "textlcd,model", &name)) {
		config->chip = &sim_ks0066u;
		err = read_number(dev, "textlcd,columns", 1, SIM_MAX_COLUMNS, &config->columns);
		if (err)
			return err;
		return read_number(dev, "textlcd,rows", 1, SIM_MAX_ROWS, &config->rows);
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
	int err;

	config->switched_supply = device_property_read_bool(dev, "textlcd,switched-supply");
	config->backlight_device = device_property_read_bool(dev, "textlcd,backlight-device");

	err = read_size(dev, config);
	if (err)
		return err;

	err = read_layout(dev, config);
	if (err)
		return err;
	return read_rom(dev, config);
}
