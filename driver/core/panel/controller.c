// SPDX-License-Identifier: GPL-2.0-only
/* One controller on the bus: starting it, and never sending while it is busy. */
#include "../hd44780.h"
#include "controller.h"

/* Times at RATED_HZ, the floor in the chips' datasheets, for the slowest of the five modules. */
#define RATED_HZ		190000
#define INSTRUCTION_NS		56000
#define DATA_NS			62000
#define CLEAR_NS		8900000	/* some clones take 6.2 ms at 270 kHz */
#define HALF_CLOCK_NS		2700
#define ADDRESS_VALID_NS	(10 * HALF_CLOCK_NS)	/* on the SED1278; others need less */

/* The datasheets give these whatever the clock, so they are never shortened. */
#define POWER_ON_NS		40000000
#define FIRST_WAKE_NS		4100000
#define SECOND_WAKE_NS		100000

#define FASTEST_HZ		350000
#define BUSY_TIMEOUT_NS		20000000

/* A read that comes too soon wastes the time of a read, so that is let happen only rarely. */
#define PACE_UP_NS		512
#define PACE_DOWN_NS		16
#define SLOWEST_PACE		4	/* times the allowance */

static u32 scaled(u32 ns, u32 hz)
{
	return div_u64((u64)ns * RATED_HZ + hz - 1, hz);
}

void textlcd_times_init(struct textlcd_times *times, u32 oscillator_hz, u32 flag_ns)
{
	u32 rated_or_less = min(oscillator_hz, (u32)RATED_HZ);

	*times = (struct textlcd_times){
		.instruction = scaled(INSTRUCTION_NS, oscillator_hz),
		.data = scaled(DATA_NS, oscillator_hz),
		.clear = scaled(CLEAR_NS, oscillator_hz),
		.half_clock = scaled(HALF_CLOCK_NS, oscillator_hz),
		.address = scaled(ADDRESS_VALID_NS, oscillator_hz),
		.flag = flag_ns,
		.power_on = scaled(POWER_ON_NS, rated_or_less),
		.wake = {
			scaled(FIRST_WAKE_NS, rated_or_less),
			scaled(SECOND_WAKE_NS, rated_or_less),
			scaled(INSTRUCTION_NS, rated_or_less),
		},
		.fastest_data = scaled(DATA_NS, max(oscillator_hz, (u32)FASTEST_HZ)),
	};
}

void textlcd_controller_init(struct textlcd_controller *controller, struct textlcd_bus *bus,
			     unsigned int index, const struct textlcd_times *times)
{
	*controller = (struct textlcd_controller){
		.bus = bus,
		.index = index,
		.times = *times,
		.pace_ns = times->fastest_data,
	};
}

static void begin_busy(struct textlcd_controller *controller, enum textlcd_register reg, u32 ns)
{
	controller->executing = true;
	controller->moved_data = reg == TEXTLCD_DATA;
	controller->sent_at = controller->bus->fell_at;
	controller->free_at = controller->sent_at + ns;
}

static bool asks_flag(const struct textlcd_controller *controller)
{
	const struct textlcd_bus *bus = controller->bus;

	return controller->executing && controller->answers && !bus->slow && !bus->unhurried;
}

/* An instruction takes about a tenth less than a byte of data. */
u64 textlcd_controller_due(const struct textlcd_controller *controller)
{
	u32 ns = controller->pace_ns;

	if (!asks_flag(controller))
		return controller->free_at;

	return controller->sent_at +
	       max(controller->moved_data ? ns : ns - ns / 10, controller->times.flag);
}

static void learn_pace(struct textlcd_controller *controller, bool busy)
{
	const struct textlcd_times *times = &controller->times;
	u32 ns = busy ? controller->pace_ns + PACE_UP_NS : controller->pace_ns - PACE_DOWN_NS;

	controller->pace_ns = clamp(ns, times->fastest_data, SLOWEST_PACE * times->data);
}

/* Asleep until the flag is about to clear, so that the first read nearly always finds it so. */
static void poll_busy_flag(struct textlcd_controller *controller)
{
	u64 due = textlcd_controller_due(controller), next = due;
	struct textlcd_bus *bus = controller->bus;
	bool busy;

	textlcd_bus_set_reading(bus, true);
	do {
		bus->ops->wait_until(bus, next);
		busy = textlcd_bus_is_busy(bus, controller->index);
		if (controller->moved_data && next == due)
			learn_pace(controller, busy);

		if (busy && next > controller->free_at + BUSY_TIMEOUT_NS) {
			controller->answers = false;
			controller->timed_out = true;
		}
		next = bus->fell_at + (next - controller->sent_at) / 16;
	} while (busy && controller->answers);

	/* No datasheet says that the flag is frozen as E rises, so it is dated after the read. */
	controller->free_at = bus->fell_at;
}

/* Make @controller->free_at as exact as it can be known. */
static void settle(struct textlcd_controller *controller)
{
	if (asks_flag(controller))
		poll_busy_flag(controller);
	controller->executing = false;
}

static void wait_until(struct textlcd_bus *bus, u64 time)
{
	if (!bus->error)
		bus->ops->wait_until(bus, time);
}

void textlcd_controller_wait(struct textlcd_controller *controller)
{
	settle(controller);
	wait_until(controller->bus, controller->free_at + controller->times.half_clock);
}

/* E rises once the controller is free, and falls no sooner than half a clock after that. */
static void approach(struct textlcd_controller *controller, enum textlcd_register reg, u8 value)
{
	struct textlcd_bus *bus = controller->bus;

	settle(controller);
	if (!bus->slow)
		textlcd_bus_prepare(bus, reg, value);

	wait_until(bus, controller->free_at);
	if (!bus->error)
		bus->not_before = controller->free_at + controller->times.half_clock;
}

static void write_byte(struct textlcd_controller *controller, enum textlcd_register reg, u8 value,
		       u32 ns)
{
	approach(controller, reg, value);
	textlcd_bus_write(controller->bus, controller->index, reg, value);
	begin_busy(controller, reg, ns);
}

static u8 with_width(const struct textlcd_controller *controller, u8 function)
{
	return controller->bus->width == 8 ? function | HD44780_FUNCTION_8_BIT : function;
}

void textlcd_controller_command(struct textlcd_controller *controller, u8 instruction)
{
	const struct textlcd_times *times = &controller->times;

	if (instruction >= HD44780_FUNCTION && instruction < HD44780_SET_CGRAM)
		instruction = with_width(controller, instruction);

	write_byte(controller, TEXTLCD_INSTRUCTION, instruction,
		   instruction < HD44780_ENTRY ? times->clear : times->instruction);
}

void textlcd_controller_write(struct textlcd_controller *controller, u8 value)
{
	write_byte(controller, TEXTLCD_DATA, value, controller->times.data);
}

u8 textlcd_controller_read(struct textlcd_controller *controller)
{
	u8 value;

	textlcd_controller_wait(controller);
	value = textlcd_bus_read(controller->bus, controller->index, TEXTLCD_DATA);
	begin_busy(controller, TEXTLCD_DATA, controller->times.data);

	return value;
}

u8 textlcd_controller_status(struct textlcd_controller *controller)
{
	const struct textlcd_times *times = &controller->times;

	settle(controller);
	wait_until(controller->bus,
		   max(controller->free_at + times->address, controller->sent_at + times->flag));

	return textlcd_bus_read(controller->bus, controller->index, TEXTLCD_INSTRUCTION);
}

/* The interface may be out of step here, so the flag means nothing. */
static void pulse(struct textlcd_controller *controller, enum textlcd_register reg, u8 value,
		  u32 ns)
{
	approach(controller, reg, value);
	textlcd_bus_pulse(controller->bus, controller->index, reg, value);
	begin_busy(controller, reg, ns);
	controller->executing = false;
}

void textlcd_controller_pulse(struct textlcd_controller *controller, enum textlcd_register reg,
			      u8 value)
{
	pulse(controller, reg, value, controller->times.data);
}

void textlcd_controller_start(struct textlcd_controller *controller, u8 function)
{
	const struct textlcd_times *times = &controller->times;
	u8 wake = HD44780_FUNCTION | HD44780_FUNCTION_8_BIT;

	controller->answers = false;

	/* The first may complete a half-sent byte, and make it Home. */
	pulse(controller, TEXTLCD_INSTRUCTION, wake, max(times->wake[0], times->clear));
	pulse(controller, TEXTLCD_INSTRUCTION, wake, times->wake[1]);
	pulse(controller, TEXTLCD_INSTRUCTION, wake, times->wake[2]);
	if (controller->bus->width == 4)
		textlcd_controller_pulse(controller, TEXTLCD_INSTRUCTION, HD44780_FUNCTION);

	textlcd_controller_command(controller, function);
	textlcd_controller_command(controller, HD44780_CONTROL);
	textlcd_controller_command(controller, HD44780_CLEAR);
	textlcd_controller_command(controller, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

/*
 * The datasheets' 3, 3, 3, 2 would put a healthy panel into one-line mode for a
 * moment. So on a 4-bit bus each of those nibbles, with its wait, follows an 8:
 *
 *	in step		83 83 83 82		addresses are set, nothing else
 *	a nibble out	x8 38 3 8 3 8 2		38 selects 8 bits, and 2 selects 4 again
 *	8-bit mode	8 3 8 3 8 3 8 2		the same
 *
 * On an 8-bit bus it sends 8, 3, 3, 3, so that a controller that has fallen into
 * 4-bit mode sees 33 in either phase. x8 is never Home or Clear.
 */
void textlcd_controller_resync(struct textlcd_controller *controller, u8 function)
{
	const struct textlcd_times *times = &controller->times;
	bool narrow = controller->bus->width == 4;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(times->wake); i++) {
		if (narrow || !i)
			textlcd_controller_pulse(controller, TEXTLCD_INSTRUCTION,
						 HD44780_SET_DDRAM);
		pulse(controller, TEXTLCD_INSTRUCTION, function | HD44780_FUNCTION_8_BIT,
		      times->wake[i]);
	}
	if (narrow) {
		textlcd_controller_pulse(controller, TEXTLCD_INSTRUCTION, HD44780_SET_DDRAM);
		textlcd_controller_pulse(controller, TEXTLCD_INSTRUCTION, function);
	}
}
