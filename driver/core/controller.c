// SPDX-License-Identifier: GPL-2.0-only
/* One controller on the bus: starting it, and never sending while it is busy. */
#include "controller.h"
#include "hd44780.h"

/* Times at TEXTLCD_SLOWEST_OSCILLATOR_HZ, for the slowest of the five modules. */
#define INSTRUCTION_NS		56000
#define DATA_NS			62000
#define HOME_NS			2180000
#define CLEAR_NS		8900000	/* some clones take 6.2 ms at 270 kHz */
#define FIRST_WAKE_NS		4100000
#define SECOND_WAKE_NS		100000
#define HALF_CLOCK_NS		2700
#define ADDRESS_VALID_NS	(10 * HALF_CLOCK_NS)	/* on the SED1278; others need less */

#define FASTEST_OSCILLATOR_HZ	350000
#define BUSY_TIMEOUT_NS		20000000

#define PACE_WHOLE		1024
#define PACE_LEAST		(PACE_WHOLE / 4)
#define PACE_PENALTY		12

void textlcd_controller_init(struct textlcd_controller *controller, struct textlcd_bus *bus,
			     unsigned int index, u32 oscillator_hz)
{
	u32 pace = PACE_WHOLE * oscillator_hz / FASTEST_OSCILLATOR_HZ;

	*controller = (struct textlcd_controller){
		.bus = bus,
		.index = index,
		.oscillator_hz = oscillator_hz,
		.pace = min(pace, (u32)PACE_WHOLE),
	};
}

static u32 scaled(const struct textlcd_controller *controller, u32 ns)
{
	u32 hz = controller->oscillator_hz;

	return div_u64((u64)ns * TEXTLCD_SLOWEST_OSCILLATOR_HZ + hz - 1, hz);
}

static void begin_busy(struct textlcd_controller *controller, u64 now, u32 busy_ns)
{
	controller->sent_at = now;
	controller->busy_ns = busy_ns;
	controller->ready_at = now + busy_ns;
}

static bool is_polled(const struct textlcd_controller *controller)
{
	return controller->busy_ns && controller->answers && !controller->bus->slow;
}

u64 textlcd_controller_due(const struct textlcd_controller *controller)
{
	if (!is_polled(controller))
		return controller->ready_at;

	return controller->sent_at + (u64)controller->busy_ns * controller->pace / PACE_WHOLE;
}

/* After the flag is seen clear, E must not fall for half a clock. It may rise sooner. */
static u8 read_status(struct textlcd_controller *controller)
{
	struct textlcd_bus *bus = controller->bus;
	u8 status = textlcd_bus_read(bus, controller->index, TEXTLCD_INSTRUCTION);

	controller->ready_at = bus->latched_at + scaled(controller, HALF_CLOCK_NS) -
			       TEXTLCD_E_PULSE_NS;

	return status;
}

/*
 * Asleep until the flag is about to clear, so that the first read nearly always
 * finds it so. That moment is learnt: a little earlier after each hit, and a
 * good deal later after each miss.
 */
static void poll_busy_flag(struct textlcd_controller *controller)
{
	struct textlcd_bus *bus = controller->bus;
	u32 data_ns = scaled(controller, DATA_NS);
	u64 next = textlcd_controller_due(controller);

	for (;;) {
		u64 now, elapsed;

		bus->ops->wait_until(bus, next);
		now = bus->ops->now(bus);
		if (!(read_status(controller) & HD44780_STATUS_BUSY))
			break;

		elapsed = now - controller->sent_at;
		if (elapsed > controller->busy_ns + BUSY_TIMEOUT_NS) {
			controller->answers = false;
			controller->timed_out = true;
			return;
		}

		if (elapsed < data_ns)
			controller->pace = min(controller->pace + PACE_PENALTY, (u32)PACE_WHOLE);
		else
			next = now + elapsed / 16;
	}

	if (controller->pace > PACE_LEAST)
		controller->pace--;
}

static void settle(struct textlcd_controller *controller)
{
	if (is_polled(controller))
		poll_busy_flag(controller);
	controller->busy_ns = 0;
}

void textlcd_controller_wait(struct textlcd_controller *controller)
{
	struct textlcd_bus *bus = controller->bus;

	settle(controller);
	if (!bus->error)
		bus->ops->wait_until(bus, controller->ready_at);
}

/* The bus turns round while the half clock after a status read runs out. */
static void wait_to_write(struct textlcd_controller *controller)
{
	settle(controller);
	textlcd_bus_end_read(controller->bus);
	textlcd_controller_wait(controller);
}

static void write_byte(struct textlcd_controller *controller, enum textlcd_register reg, u8 value,
		       u32 ns)
{
	wait_to_write(controller);
	textlcd_bus_write(controller->bus, controller->index, reg, value);
	begin_busy(controller, controller->bus->latched_at, scaled(controller, ns));
}

static u8 with_width(const struct textlcd_controller *controller, u8 function)
{
	return controller->bus->width == 8 ? function | HD44780_FUNCTION_8_BIT : function;
}

void textlcd_controller_command(struct textlcd_controller *controller, u8 instruction)
{
	u32 ns = INSTRUCTION_NS;

	if (instruction == HD44780_CLEAR)
		ns = CLEAR_NS;
	else if (instruction == HD44780_HOME)
		ns = HOME_NS;
	else if (instruction >= HD44780_FUNCTION && instruction < HD44780_SET_CGRAM)
		instruction = with_width(controller, instruction);

	write_byte(controller, TEXTLCD_INSTRUCTION, instruction, ns);
}

void textlcd_controller_write(struct textlcd_controller *controller, u8 value)
{
	write_byte(controller, TEXTLCD_DATA, value, DATA_NS);
}

u8 textlcd_controller_read(struct textlcd_controller *controller)
{
	struct textlcd_bus *bus = controller->bus;
	u8 value;

	textlcd_controller_wait(controller);
	value = textlcd_bus_read(bus, controller->index, TEXTLCD_DATA);
	begin_busy(controller, bus->ops->now(bus), scaled(controller, DATA_NS));

	return value;
}

u8 textlcd_controller_status(struct textlcd_controller *controller)
{
	settle(controller);
	controller->ready_at += scaled(controller, ADDRESS_VALID_NS);
	textlcd_controller_wait(controller);

	return read_status(controller);
}

/* The interface may be out of step here, so the busy flag is left alone. */
static void pulse(struct textlcd_controller *controller, enum textlcd_register reg, u8 value,
		  u32 ns)
{
	wait_to_write(controller);
	textlcd_bus_pulse(controller->bus, controller->index, reg, value);
	controller->ready_at = controller->bus->latched_at + ns;
}

void textlcd_controller_pulse(struct textlcd_controller *controller, enum textlcd_register reg,
			      u8 value)
{
	pulse(controller, reg, value, scaled(controller, DATA_NS));
}

void textlcd_controller_start(struct textlcd_controller *controller, u8 function)
{
	static const u32 wake_ns[] = { FIRST_WAKE_NS, SECOND_WAKE_NS, INSTRUCTION_NS };
	unsigned int i;

	controller->answers = false;

	/* The datasheets give these waits whatever the clock, so they are never shortened. */
	for (i = 0; i < ARRAY_SIZE(wake_ns); i++)
		pulse(controller, TEXTLCD_INSTRUCTION, HD44780_FUNCTION | HD44780_FUNCTION_8_BIT,
		      max(wake_ns[i], scaled(controller, wake_ns[i])));
	if (controller->bus->width == 4)
		textlcd_controller_pulse(controller, TEXTLCD_INSTRUCTION, HD44780_FUNCTION);

	textlcd_controller_command(controller, function);
	textlcd_controller_command(controller, HD44780_CONTROL);
	textlcd_controller_command(controller, HD44780_CLEAR);
	textlcd_controller_command(controller, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

/*
 * The datasheets' 3, 3, 3, 2 would put a healthy panel into one-line mode for a
 * moment. On a 4-bit bus this sends the nibbles 8, 3, 8, 2 instead:
 *
 *	in step		83 82		two addresses are set, nothing else
 *	a nibble out	x8 38 2	38 selects 8 bits, and 2 selects 4 again
 *	8-bit mode	8 3 8 2		the same
 *
 * On an 8-bit bus it sends 8, 3, 3, 3, so that a controller that has fallen into
 * 4-bit mode sees 33 in either phase. Since x8 is never Home or Clear, no long
 * wait is needed.
 */
void textlcd_controller_resync(struct textlcd_controller *controller, u8 function)
{
	u8 wide = function | HD44780_FUNCTION_8_BIT;
	bool narrow = controller->bus->width == 4;
	const u8 values[] = {
		HD44780_SET_DDRAM, wide,
		narrow ? HD44780_SET_DDRAM : wide, narrow ? function : wide,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(values); i++)
		textlcd_controller_pulse(controller, TEXTLCD_INSTRUCTION, values[i]);
}
