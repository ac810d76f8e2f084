// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with one device on it: a PCF8574 wired to a simulated panel. */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "panel.h"

#define EXPANDER_ADDRESS	0x27
#define LATCH_AT_POWER_ON	0xff
#define DEFAULT_BUS_HZ		100000
#define MIN_BUS_HZ		1000
#define MAX_BUS_HZ		5000000
#define BYTE_BITS		9	/* with the acknowledge */

struct sim_backpack {
	struct i2c_adapter adapter;
	struct sim_panel *panel;
	s64 bit_ns;
};

/* The panel's line on each of P0 to P7 */
static const u8 wiring[] = {
	SIM_LINE_RS, SIM_LINE_RW, SIM_LINE_E1, SIM_LINE_BACKLIGHT,
	SIM_LINE_DB4, SIM_LINE_DB4 + 1, SIM_LINE_DB4 + 2, SIM_LINE_DB4 + 3,
};

static u32 to_lines(u8 port)
{
	u32 lines = 0;
	unsigned int pin;

	for (pin = 0; pin < ARRAY_SIZE(wiring); pin++)
		lines |= (port >> pin & 1) << wiring[pin];
	return lines;
}

static u8 to_port(u32 lines)
{
	unsigned int pin;
	u8 port = 0;

	for (pin = 0; pin < ARRAY_SIZE(wiring); pin++)
		port |= (lines >> wiring[pin] & 1) << pin;
	return port;
}

/* A high pin is only a weak pull-up, which a controller may pull down without a fight. */
static u32 outputs_for(u32 levels)
{
	return to_lines(U8_MAX) & ~(levels & SIM_DATA);
}

static void write_latch(struct sim_panel *panel, u8 latch)
{
	u32 levels = to_lines(latch);

	sim_bus_drive(&panel->lcd, outputs_for(levels), levels);
}

void sim_backpack_reset(struct sim_panel *panel)
{
	u32 levels = to_lines(LATCH_AT_POWER_ON);

	panel->expander = (struct sim_expander){};
	sim_lcd_reset(&panel->lcd, outputs_for(levels), levels);
}

/* The pins move only while the controller is without power, as they share its supply. */
void sim_backpack_plug(struct sim_panel *panel, bool plugged)
{
	struct sim_lcd *lcd = &panel->lcd;

	if (plugged != lcd->unplugged)
		return;

	if (plugged)
		write_latch(panel, LATCH_AT_POWER_ON);
	lcd->unplugged = !plugged;
	sim_bus_refresh(lcd);
	if (!plugged)
		write_latch(panel, 0);
}

static bool fails_on_request(struct sim_expander *expander)
{
	if (!expander->failures)
		return false;
	if (expander->good_before_failure) {
		expander->good_before_failure--;
		return false;
	}
	expander->failures--;
	return true;
}

/* Returns: 0 if the expander acknowledges its address. */
static int address(struct sim_panel *panel, const struct i2c_msg *msg)
{
	int err = 0;

	spin_lock_irq(&panel->lock);
	if (msg->addr != EXPANDER_ADDRESS || panel->lcd.unplugged)
		err = -ENXIO;
	else if (fails_on_request(&panel->expander))
		err = -EIO;

	panel->lcd.count.i2c_transfers++;
	if (err)
		panel->lcd.count.i2c_failures++;
	spin_unlock_irq(&panel->lock);
	return err;
}

/*
 * The chip samples its pins at the acknowledge before a byte that it sends, and
 * changes them at the acknowledge after one that it receives.
 */
static int move_bytes(struct sim_backpack *backpack, struct i2c_msg *msg, s64 addressed_at)
{
	s64 byte_ns = BYTE_BITS * backpack->bit_ns;
	struct sim_panel *panel = backpack->panel;
	struct sim_lcd *lcd = &panel->lcd;
	unsigned int i;
	int err;

	spin_lock_irq(&panel->lock);
	err = lcd->unplugged ? -ENXIO : 0;
	for (i = 0; i < msg->len && !err; i++) {
		lcd->now = addressed_at + i * byte_ns;
		if (msg->flags & I2C_M_RD) {
			msg->buf[i] = to_port(sim_bus_sample(lcd, SIM_DATA_HIGH));
		} else {
			lcd->now += byte_ns;
			write_latch(panel, msg->buf[i]);
		}
	}
	spin_unlock_irq(&panel->lock);
	return err;
}

/* One sleep covers a message and its stop bit. Its edges are then stamped with their true times. */
static int transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_backpack *backpack = i2c_get_adapdata(adapter);
	s64 bit_ns = backpack->bit_ns;
	int i, err;

	for (i = 0; i < count; i++) {
		s64 addressed_at = sim_now() + (1 + BYTE_BITS) * bit_ns;
		unsigned int bits;

		err = address(backpack->panel, &msgs[i]);
		bits = err ? 1 : msgs[i].len * BYTE_BITS + (i == count - 1);
		sim_sleep_until(addressed_at + bits * bit_ns);
		if (err)
			return err;

		err = move_bytes(backpack, &msgs[i], addressed_at);
		if (err)
			return err;
	}
	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.functionality = functionality,
};

int sim_add_backpack(struct sim_panel *panel)
{
	struct device *dev = panel->dev;
	struct sim_backpack *backpack;
	u32 hz = DEFAULT_BUS_HZ;

	if (!IS_REACHABLE(CONFIG_I2C))
		return dev_err_probe(dev, -EOPNOTSUPP, "a backpack needs CONFIG_I2C\n");

	device_property_read_u32(dev, "clock-frequency", &hz);
	if (hz < MIN_BUS_HZ || hz > MAX_BUS_HZ)
		return dev_err_probe(dev, -EINVAL, "clock-frequency: expected %u to %u\n",
				     MIN_BUS_HZ, MAX_BUS_HZ);

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	backpack->panel = panel;
	backpack->bit_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz);
	backpack->adapter.owner = THIS_MODULE;
	backpack->adapter.algo = &algorithm;
	backpack->adapter.dev.parent = dev;
	device_set_node(&backpack->adapter.dev, dev_fwnode(dev));
	strscpy(backpack->adapter.name, dev_name(dev), sizeof(backpack->adapter.name));
	i2c_set_adapdata(&backpack->adapter, backpack);

	return devm_i2c_add_adapter(dev, &backpack->adapter);
}
