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

#define BUSY_TIMEOUT_NS		20000000

/* A write is taken as E falls, so its pulse can begin before the controller is due. */
#define EARLY_RISE_NS		1500

/* After a pause this long the clock may have drifted, so the flag is read again. */
#define PACE_LASTS_NS		1000000

void textlcd_controller_init(struct textlcd_controller *controller, struct textlcd_bus *bus,
			     unsigned int index, u32 oscillator_hz)
{
	*controller = (struct textlcd_controller){
		.bus = bus,
		.index = index,
		.oscillator_hz = oscillator_hz,
	};
}

static u32 scaled(const struct textlcd_controller *controller, u32 ns)
{
	u32 hz = controller->oscillator_hz;

	return div_u64((u64)ns * TEXTLCD_SLOWEST_OSCILLATOR_HZ + hz - 1, hz);
}

/*
 * Setting a line takes a time that varies, and the edge is somewhere within it.
 * So what is learnt counts from before the edge, and what is waited from after.
 */
static void begin_busy(struct textlcd_controller *controller, enum textlcd_register reg, u32 ns)
{
	const struct textlcd_bus *bus = controller->bus;

	if (bus->fell_at - controller->sent_at > PACE_LASTS_NS)
		controller->pace.credit = 0;

	controller->moved_data = reg == TEXTLCD_DATA;
	controller->sent_at = bus->falling_at;
	controller->busy_ns = scaled(controller, ns);
	controller->ready_at = bus->fell_at + controller->busy_ns;
}

static bool is_paced(const struct textlcd_controller *controller)
{
	const struct textlcd_bus *bus = controller->bus;

	return controller->busy_ns && controller->answers && !bus->slow && !bus->unhurried;
}

u64 textlcd_controller_due(const struct textlcd_controller *controller)
{
	if (!is_paced(controller))
		return controller->ready_at;

	return controller->sent_at +
	       textlcd_pace_expected_ns(&controller->pace, controller->busy_ns);
}

/* Asleep until the flag is about to clear, so that the first read nearly always finds it so. */
static void poll_busy_flag(struct textlcd_controller *controller)
{
	u64 due = textlcd_controller_due(controller), next = due, read_at;
	struct textlcd_bus *bus = controller->bus;
	bool busy;

	textlcd_bus_set_reading(bus, true);
	do {
		u64 elapsed = next - controller->sent_at;

		bus->ops->wait_until(bus, next);
		busy = textlcd_bus_is_busy(bus, controller->index, &read_at);
		if (controller->moved_data && next == due)
			textlcd_pace_learn(&controller->pace, busy, read_at - due);

		if (busy && elapsed > controller->busy_ns + BUSY_TIMEOUT_NS) {
			controller->answers = false;
			controller->timed_out = true;
		}
		next = read_at + elapsed / 16;
	} while (busy && controller->answers);

	/* After the flag is seen clear, E must not fall for half a clock. */
	controller->ready_at = read_at + scaled(controller, HALF_CLOCK_NS);
}

/* Work out @controller->ready_at as well as it can be known. */
static void settle(struct textlcd_controller *controller)
{
	struct textlcd_pace *pace = &controller->pace;

	if (is_paced(controller) && controller->moved_data && pace->credit) {
		pace->credit--;
		controller->ready_at -= controller->busy_ns;
		controller->ready_at += textlcd_pace_safe_ns(pace, controller->busy_ns);
	} else if (is_paced(controller)) {
		poll_busy_flag(controller);
	}
	controller->busy_ns = 0;
}

void textlcd_controller_wait(struct textlcd_controller *controller)
{
	struct textlcd_bus *bus = controller->bus;

	settle(controller);
	if (!bus->error)
		bus->ops->wait_until(bus, controller->ready_at);
}

/* Do all that can be done of a write while the controller is still busy. */
static void approach(struct textlcd_controller *controller, enum textlcd_register reg, u8 value)
{
	struct textlcd_bus *bus = controller->bus;

	settle(controller);
	if (!bus->slow)
		textlcd_bus_prepare(bus, reg, value);

	if (bus->error || controller->ready_at < EARLY_RISE_NS)
		return;

	bus->ops->wait_until(bus, controller->ready_at - EARLY_RISE_NS);
	bus->not_before = controller->ready_at;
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
	u8 value;

	textlcd_controller_wait(controller);
	value = textlcd_bus_read(controller->bus, controller->index, TEXTLCD_DATA);
	begin_busy(controller, TEXTLCD_DATA, DATA_NS);

	return value;
}

/* The flag has been clear for longer than half a clock, so a write may follow at once. */
u8 textlcd_controller_status(struct textlcd_controller *controller)
{
	settle(controller);
	controller->ready_at += scaled(controller, ADDRESS_VALID_NS);
	textlcd_controller_wait(controller);

	return textlcd_bus_read(controller->bus, controller->index, TEXTLCD_INSTRUCTION);
}

/* The interface may be out of step here: the flag means nothing, nor what it has taught. */
static void pulse(struct textlcd_controller *controller, enum textlcd_register reg, u8 value,
		  u32 ns)
{
	approach(controller, reg, value);
	textlcd_bus_pulse(controller->bus, controller->index, reg, value);
	controller->ready_at = controller->bus->fell_at + ns;
	textlcd_pace_reset(&controller->pace, controller->oscillator_hz);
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
