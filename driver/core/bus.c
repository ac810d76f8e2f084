// SPDX-License-Identifier: GPL-2.0-only
/* Bytes to edges on the module's pins, with the set-up and hold times between them. */
#include "bus.h"

#define E_CYCLE_NS		1000
#define E_LOW_NS		(E_CYCLE_NS - TEXTLCD_E_PULSE_NS)
#define ADDRESS_SETUP_NS	60

#define RS	BIT(TEXTLCD_LINE_RS)
#define RW	BIT(TEXTLCD_LINE_RW)
#define E1	BIT(TEXTLCD_LINE_E1)
#define E2	BIT(TEXTLCD_LINE_E2)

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

	if (!changed)
		return;

	if (changed & levels & RW)
		turn(bus, true);
	drive(bus, RS | RW, levels);
	if (changed & ~levels & RW)
		turn(bus, false);

	bus->ops->delay(bus, ADDRESS_SETUP_NS);
}

/* Resting for the whole low time here also covers every hold time. */
static u64 end_pulse(struct textlcd_bus *bus)
{
	u64 now;

	drive(bus, E1 | E2, 0);
	now = bus->ops->now(bus);
	bus->ops->delay(bus, E_LOW_NS);

	return now;
}

void textlcd_bus_reset(struct textlcd_bus *bus)
{
	bus->error = 0;
	bus->levels = bus->readable ? ~0U : ~RW;

	/* E first: while it is high the module may be driving the data lines. */
	end_pulse(bus);
	address(bus, 0);
	drive(bus, textlcd_bus_data_lines(bus), 0);
}

void textlcd_bus_end_read(struct textlcd_bus *bus)
{
	address(bus, bus->levels & RS);
}

/* Data set-up counts to the falling edge, so the data can go out with the rising one. */
void textlcd_bus_pulse(struct textlcd_bus *bus, unsigned int controller,
		       enum textlcd_register reg, u8 value)
{
	unsigned int enable = E1 << controller;

	address(bus, reg == TEXTLCD_DATA ? RS : 0);
	drive(bus, textlcd_bus_data_lines(bus) | enable, value | enable);
	bus->ops->delay(bus, TEXTLCD_E_PULSE_NS);
	bus->latched_at = end_pulse(bus);
}

void textlcd_bus_write(struct textlcd_bus *bus, unsigned int controller,
		       enum textlcd_register reg, u8 value)
{
	textlcd_bus_pulse(bus, controller, reg, value);
	if (bus->width == 4)
		textlcd_bus_pulse(bus, controller, reg, value << 4);
}

/* The pulse is longer than the module's read delay. */
static u8 sample(struct textlcd_bus *bus, unsigned int controller)
{
	int levels;

	drive(bus, E1 << controller, ~0U);
	bus->ops->delay(bus, TEXTLCD_E_PULSE_NS);
	levels = bus->error ?: bus->ops->get(bus);
	if (levels < 0) {
		bus->error = levels;
		return 0;
	}

	return levels & textlcd_bus_data_lines(bus);
}

u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int controller, enum textlcd_register reg)
{
	u8 value;

	address(bus, reg == TEXTLCD_DATA ? RS | RW : RW);
	value = sample(bus, controller);
	bus->latched_at = end_pulse(bus);
	if (bus->width == 4) {
		value |= sample(bus, controller) >> 4;
		end_pulse(bus);
	}

	return value;
}
