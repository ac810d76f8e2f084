// SPDX-License-Identifier: GPL-2.0-only
/* A host that drives a simulated panel through a pin script. */

#include <string.h>

#include "common/stream.h"
#include "pins.h"

#define ADDRESS_SETUP_NS	60
#define READ_DELAY_NS		360
#define ORDINARY_NS		100000
#define HOME_NS			2300000
#define FIRST_WAKE_NS		4100000

void pins_add(struct pins *pins, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	text_append(pins->script, sizeof(pins->script) - 1, &pins->length, format, arguments);
	va_end(arguments);

	pins->script[pins->length++] = ';';
	pins->script[pins->length] = '\0';
}

const struct panel_state *pins_run(struct pins *pins)
{
	if (pins->length)
		panel_control(pins->panel, "%s", pins->script);
	pins->length = 0;
	panel_get_state(pins->panel, &pins->state);
	return &pins->state;
}

struct panel *pins_finish(struct pins *pins)
{
	pins_run(pins);
	return pins->panel;
}

void pins_close(struct pins *pins)
{
	panel_close(pins_finish(pins));
}

void pins_pulse(struct pins *pins, unsigned int levels)
{
	unsigned int data = pins->four_bit ? 0xf0 : PINS_DATA;
	bool reading = levels & PINS_RW;

	if (reading)
		pins_add(pins, "release %u", PINS_DATA);
	pins_add(pins, "drive %u %u;wait %u;drive %u %u", PINS_RS | PINS_RW | (reading ? 0 : data),
		 levels, ADDRESS_SETUP_NS, pins->enable, pins->enable);

	if (reading)
		pins_add(pins, "wait %u;sample;wait %u", READ_DELAY_NS,
			 PINS_E_HIGH_NS - READ_DELAY_NS);
	else
		pins_add(pins, "wait %u", PINS_E_HIGH_NS);

	pins_add(pins, "drive %u 0;wait %u", pins->enable,
		 PINS_CYCLE_NS - PINS_E_HIGH_NS - ADDRESS_SETUP_NS);
}

void pins_transfer(struct pins *pins, unsigned int levels)
{
	pins_pulse(pins, levels);
	if (pins->four_bit)
		pins_pulse(pins, (levels & ~PINS_DATA) | (levels << 4 & PINS_DATA));
}

void pins_gap(struct pins *pins, unsigned int ns)
{
	pins_add(pins, "wait %u", ns - PINS_CYCLE_NS);
}

void pins_instruct(struct pins *pins, uint8_t instruction)
{
	pins_transfer(pins, instruction);
	pins_gap(pins, instruction < 0x04 ? HOME_NS : ORDINARY_NS);
}

void pins_write(struct pins *pins, const void *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		pins_transfer(pins, PINS_RS | ((const uint8_t *)bytes)[i]);
		pins_gap(pins, ORDINARY_NS);
	}
}

void pins_print(struct pins *pins, const char *text)
{
	pins_write(pins, text, strlen(text));
}

uint8_t pins_read(struct pins *pins, unsigned int rs)
{
	const struct panel_state *state;
	const uint8_t *last;

	pins_transfer(pins, PINS_RW | rs);
	pins_gap(pins, ORDINARY_NS);
	state = pins_run(pins);

	last = &state->sample[state->sample_count - 1];
	return pins->four_bit ? (last[-1] & 0xf0) | *last >> 4 : *last;
}

struct pins *pins_cold(const char *name)
{
	static struct pins pins;

	pins = (struct pins){ .panel = panel_prepare(name, NULL), .enable = PINS_E1 };
	pins_add(&pins, "reset");
	return &pins;
}

struct pins *pins_ready(const char *name, unsigned int bus_width)
{
	struct pins *pins = pins_cold(name);

	pins->enable = PINS_E1 | PINS_E2;
	pins_add(pins, "wait %u", PINS_POWER_NS);
	pins_pulse(pins, 0x30);
	pins_gap(pins, FIRST_WAKE_NS);
	pins_instruct(pins, 0x30);
	pins_instruct(pins, 0x30);
	if (bus_width == 4) {
		pins_instruct(pins, 0x20);
		pins_add(pins, "release 0x0f");
		pins->four_bit = true;
	}
	pins_instruct(pins, bus_width == 4 ? 0x28 : 0x38);
	pins_instruct(pins, 0x0c);

	assert_int_equal(pins_run(pins)->count.violations, 0);
	pins->enable = PINS_E1;
	pins_add(pins, "zero");
	return pins;
}
