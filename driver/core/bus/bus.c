// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to edges on the module's pins, with the set-up and hold times between them.
 *
 * A write may be posted, an edge may be slow, and the host may be held up at any
 * moment. So each time counts from when the edge before it is surely over, and
 * none is met by what the platform happens to spend on setting a line.
 */
#include "../hd44780.h"
#include "bus.h"

/* The HD44780U's and the KS0066U's limits for 3.3 V, which also satisfy a 5 V module. */
#define E_CYCLE_NS		1000
#define E_PULSE_NS		TEXTLCD_MIN_PULSE_NS	/* also covers data set-up */
#define READ_DELAY_NS		360
#define ADDRESS_SETUP_NS	60
#define HOLD_NS			20

#define TICK_SAMPLES		4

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

static void turn(struct textlcd_bus *bus, bool input, u8 value)
{
	u8 data_lines = textlcd_bus_data_lines(bus);

	bus->levels = (bus->levels & ~data_lines) | (value & data_lines);
	if (!bus->error)
		bus->error = bus->ops->turn(bus, input, value);
}

/* The first Raspberry Pis count whole microseconds, and no interface tells. */
static u32 measure_tick(struct textlcd_bus *bus)
{
	u64 tick = ~0U;
	unsigned int i;

	for (i = 0; i < TICK_SAMPLES; i++) {
		u64 before = bus->ops->now(bus), after;

		do {
			after = bus->ops->now(bus);
		} while (after == before);
		tick = min(tick, after - before);
	}

	return tick;
}

void textlcd_bus_init(struct textlcd_bus *bus, u32 pulse_ns)
{
	bus->edge_ns = pulse_ns - E_PULSE_NS;
	bus->tick_ns = measure_tick(bus);
	bus->rose_at = textlcd_bus_settled(bus);
}

u64 textlcd_bus_settled(struct textlcd_bus *bus)
{
	return bus->ops->now(bus) + bus->tick_ns + bus->edge_ns;
}

/*
 * The host lets go of the data lines before R/W says read. It takes them back,
 * at @value, only after that ends and the module has had time to let go.
 */
static void address(struct textlcd_bus *bus, unsigned int levels, u8 value)
{
	unsigned int changed = (bus->levels ^ levels) & (RS | RW);

	bus->ops->spin_until(bus, bus->fell_at + HOLD_NS);
	if (!changed)
		return;

	if (changed & levels & RW)
		turn(bus, true, 0);
	drive(bus, RS | RW, levels);
	bus->addressed_at = textlcd_bus_settled(bus);

	if (changed & ~levels & RW) {
		bus->ops->spin_until(bus, bus->fell_at + E_PULSE_NS);
		turn(bus, false, value);
	}
}

/* Data set-up counts to the falling edge, so @data_lines can change with the rising one. */
static void begin_pulse(struct textlcd_bus *bus, unsigned int controller, u8 data_lines, u8 value)
{
	u64 cycle_ends = bus->rose_at - bus->edge_ns + E_CYCLE_NS;
	u64 low_ends = max(bus->fell_at + E_PULSE_NS, bus->addressed_at + ADDRESS_SETUP_NS);
	unsigned int enable = E1 << controller;

	bus->ops->spin_until(bus, max(cycle_ends, low_ends));
	drive(bus, data_lines | enable, value | enable);
	bus->rose_at = textlcd_bus_settled(bus);
}

static void end_pulse(struct textlcd_bus *bus)
{
	bus->ops->spin_until(bus, max(bus->rose_at + E_PULSE_NS, bus->not_before));
	drive(bus, E1 | E2, 0);
	bus->fell_at = textlcd_bus_settled(bus);
}

void textlcd_bus_reset(struct textlcd_bus *bus)
{
	bus->error = 0;
	bus->levels = bus->readable ? ~0U : ~RW;

	/* E first: while it is high the module may be driving the data lines. */
	end_pulse(bus);
	textlcd_bus_prepare(bus, TEXTLCD_INSTRUCTION, 0);
	bus->ops->spin_until(bus, textlcd_bus_settled(bus));
}

void textlcd_bus_set_reading(struct textlcd_bus *bus, bool reading)
{
	address(bus, reading ? RW : bus->levels & RS, 0);
}

void textlcd_bus_prepare(struct textlcd_bus *bus, enum textlcd_register reg, u8 value)
{
	address(bus, reg == TEXTLCD_DATA ? RS : 0, value);
	drive(bus, textlcd_bus_data_lines(bus), value);
}

void textlcd_bus_pulse(struct textlcd_bus *bus, unsigned int controller,
		       enum textlcd_register reg, u8 value)
{
	/* On an expander the data shares a transfer with E; elsewhere it goes while E is low. */
	if (bus->slow)
		address(bus, reg == TEXTLCD_DATA ? RS : 0, value);
	else
		textlcd_bus_prepare(bus, reg, value);

	begin_pulse(bus, controller, textlcd_bus_data_lines(bus), value);
	end_pulse(bus);
}

void textlcd_bus_write(struct textlcd_bus *bus, unsigned int controller,
		       enum textlcd_register reg, u8 value)
{
	textlcd_bus_pulse(bus, controller, reg, value);
	if (bus->width == 4)
		textlcd_bus_pulse(bus, controller, reg, value << 4);
}

/* Leaves E high. The module's answer may have as slow an edge as the host's question. */
static u8 sample(struct textlcd_bus *bus, unsigned int controller, u8 lines)
{
	int levels;

	begin_pulse(bus, controller, 0, 0);
	if (bus->error)
		return 0;

	bus->ops->spin_until(bus, bus->rose_at + READ_DELAY_NS + bus->edge_ns);
	levels = bus->ops->get(bus, lines);
	if (levels < 0) {
		bus->error = levels;
		return 0;
	}

	return levels & lines;
}

u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int controller, enum textlcd_register reg)
{
	u8 value;

	address(bus, reg == TEXTLCD_DATA ? RS | RW : RW, 0);
	value = sample(bus, controller, textlcd_bus_data_lines(bus));
	end_pulse(bus);
	if (bus->width == 4) {
		value |= sample(bus, controller, textlcd_bus_data_lines(bus)) >> 4;
		end_pulse(bus);
	}

	return value;
}

bool textlcd_bus_is_busy(struct textlcd_bus *bus, unsigned int controller)
{
	bool busy = sample(bus, controller, HD44780_STATUS_BUSY);

	end_pulse(bus);
	if (bus->width == 4) {
		begin_pulse(bus, controller, 0, 0);
		end_pulse(bus);
	}

	return busy;
}
