// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to edges on the module's pins, with the set-up and hold times between them.
 *
 * Each time is counted from the edge that it follows, so that what the platform
 * spends on setting a line is not waited for again.
 */
#include "bus.h"
#include "hd44780.h"

/* The limits for 3.3 V, which also satisfy a 5 V module. */
#define E_CYCLE_NS		1000
#define E_PULSE_NS		450	/* also covers data set-up */
#define READ_DELAY_NS		360
#define ADDRESS_SETUP_NS	60
#define HOLD_NS			20

/* The datasheets set no least time low, but a cable needs some. */
#define E_LOW_NS		150

#define RS	((u32)BIT(TEXTLCD_LINE_RS))
#define RW	((u32)BIT(TEXTLCD_LINE_RW))
#define E1	((u32)BIT(TEXTLCD_LINE_E1))
#define E2	((u32)BIT(TEXTLCD_LINE_E2))

/* Only changes go out: on an expander each call is a transfer. */
static void drive(struct textlcd_bus *bus, unsigned int mask, unsigned int levels)
{
	unsigned int changed = (bus->levels ^ levels) & mask;

	if (!changed || bus->error)
		return;

	bus->levels ^= changed;
	bus->error = bus->ops->set(bus, changed, bus->levels);
}

static void turn(struct textlcd_bus *bus, bool input)
{
	bus->levels &= ~textlcd_bus_data_lines(bus);
	if (!bus->error)
		bus->error = bus->ops->turn(bus, input);
}

/* The host lets go of the data lines before R/W says read, and takes them only after. */
static void address(struct textlcd_bus *bus, unsigned int levels)
{
	unsigned int changed = (bus->levels ^ levels) & (RS | RW);
	u64 now;

	bus->ops->spin_until(bus, bus->fell_at + HOLD_NS);
	if (!changed)
		return;

	if (changed & levels & RW)
		turn(bus, true);
	drive(bus, RS | RW, levels);
	now = bus->ops->now(bus);
	if (changed & ~levels & RW)
		turn(bus, false);

	bus->ops->spin_until(bus, now + ADDRESS_SETUP_NS);
}

/* Data set-up counts to the falling edge, so @data_lines can change with the rising one. */
static void begin_pulse(struct textlcd_bus *bus, unsigned int controller, u8 data_lines, u8 value)
{
	unsigned int enable = E1 << controller;

	bus->ops->spin_until(bus, max(bus->rose_at + E_CYCLE_NS, bus->fell_at + E_LOW_NS));
	drive(bus, data_lines | enable, value | enable);
	bus->rose_at = bus->ops->now(bus);
}

static void end_pulse(struct textlcd_bus *bus)
{
	bus->falling_at = max(bus->rose_at + E_PULSE_NS, bus->not_before);
	bus->ops->spin_until(bus, bus->falling_at);
	drive(bus, E1 | E2, 0);
	bus->fell_at = bus->ops->now(bus);
}

void textlcd_bus_reset(struct textlcd_bus *bus)
{
	bus->error = 0;
	bus->levels = bus->readable ? ~0U : ~RW;

	/* E first: while it is high the module may be driving the data lines. */
	end_pulse(bus);
	textlcd_bus_prepare(bus, TEXTLCD_INSTRUCTION, 0);
}

void textlcd_bus_set_reading(struct textlcd_bus *bus, bool reading)
{
	address(bus, reading ? RW : bus->levels & RS);
}

void textlcd_bus_prepare(struct textlcd_bus *bus, enum textlcd_register reg, u8 value)
{
	address(bus, reg == TEXTLCD_DATA ? RS : 0);
	drive(bus, textlcd_bus_data_lines(bus), value);
}

void textlcd_bus_pulse(struct textlcd_bus *bus, unsigned int controller,
		       enum textlcd_register reg, u8 value)
{
	address(bus, reg == TEXTLCD_DATA ? RS : 0);
	begin_pulse(bus, controller, textlcd_bus_data_lines(bus), value);
	end_pulse(bus);
}

void textlcd_bus_write(struct textlcd_bus *bus, unsigned int controller,
		       enum textlcd_register reg, u8 value)
{
	textlcd_bus_pulse(bus, controller, reg, value);
	if (bus->width == 4) {
		begin_pulse(bus, controller, textlcd_bus_data_lines(bus), value << 4);
		end_pulse(bus);
	}
}

static u8 sample(struct textlcd_bus *bus, unsigned int controller)
{
	int levels;

	begin_pulse(bus, controller, 0, 0);
	bus->ops->spin_until(bus, bus->rose_at + READ_DELAY_NS);
	levels = bus->error ?: bus->ops->get(bus);
	if (levels < 0)
		bus->error = levels;
	end_pulse(bus);

	return levels < 0 ? 0 : levels & textlcd_bus_data_lines(bus);
}

u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int controller, enum textlcd_register reg)
{
	u8 value;

	address(bus, reg == TEXTLCD_DATA ? RS | RW : RW);
	value = sample(bus, controller);

	return bus->width == 4 ? value | sample(bus, controller) >> 4 : value;
}

bool textlcd_bus_is_busy(struct textlcd_bus *bus, unsigned int controller, u64 *when)
{
	bool busy = sample(bus, controller) & HD44780_STATUS_BUSY;

	*when = bus->rose_at;
	if (bus->width == 4) {
		begin_pulse(bus, controller, 0, 0);
		end_pulse(bus);
	}

	return busy;
}
