// SPDX-License-Identifier: GPL-2.0-only
/* The overlays' parameters: reading them, checking them, and printing them for config.txt. */
#include "common/cli.h"
#include "core/font/charset.h"
#include "core/panel/controller.h"
#include "wiring.h"

#define CONFIG_LINE_MAX	98	/* the firmware ignores the rest */
#define PIN_MAX		511
#define BACKPACK_PINS	8
#define GENERIC_MODULE	"hd44780"
#define MODELS_MAX	32

enum kind { NUMBER, FLAG, MODULE, ROM, ADDRESS };

#define PIN(name, signal, direct, backpack) \
	{ "pin_" name, NUMBER, { direct, backpack }, 0, PIN_MAX, signal }

static const struct spec {
	const char *name;
	enum kind kind;
	int defaults[2];	/* in textlcd, and in textlcd-i2c */
	unsigned int low, high;
	const char *signal;
} specs[PARAMETERS] = {
	PIN("d0", "DB0", ABSENT, ABSENT),
	PIN("d1", "DB1", ABSENT, ABSENT),
	PIN("d2", "DB2", ABSENT, ABSENT),
	PIN("d3", "DB3", ABSENT, ABSENT),
	PIN("d4", "DB4", 6, 4),
	PIN("d5", "DB5", 13, 5),
	PIN("d6", "DB6", 19, 6),
	PIN("d7", "DB7", 26, 7),
	[TEXTLCD_LINE_RS] = PIN("rs", "RS", 20, 0),
	[TEXTLCD_LINE_RW] = PIN("rw", "R/W", ABSENT, 1),
	[TEXTLCD_LINE_E1] = PIN("en", "E1", 21, 2),
	[TEXTLCD_LINE_E2] = PIN("en2", "E2", ABSENT, ABSENT),
	[PIN_BACKLIGHT] = PIN("bl", "backlight", ABSENT, 3),
	[PARAMETER_MODULE] = { "module", MODULE, { ABSENT, ABSENT } },
	[PARAMETER_WIDTH] = { "display_width", NUMBER, { 16, 16 }, 1, TEXTLCD_MAX_COLUMNS },
	[PARAMETER_HEIGHT] = { "display_height", NUMBER, { 2, 2 }, 1, TEXTLCD_MAX_ROWS },
	[PARAMETER_BUFFER_WIDTH] = { "buffer_width", NUMBER, { ABSENT, ABSENT }, 1,
				     TEXTLCD_MAX_COLUMNS },
	[PARAMETER_ROM] = { "rom", ROM, { ABSENT, ABSENT } },
	[PARAMETER_OSCILLATOR_HZ] = { "oscillator_hz", NUMBER, { ABSENT, ABSENT },
				      TEXTLCD_MIN_OSCILLATOR_HZ, TEXTLCD_MAX_OSCILLATOR_HZ },
	[PARAMETER_PULSE_NS] = { "pulse_ns", NUMBER,
				 { TEXTLCD_DEFAULT_PULSE_NS, TEXTLCD_DEFAULT_PULSE_NS },
				 TEXTLCD_MIN_PULSE_NS, TEXTLCD_MAX_PULSE_NS },
	[PARAMETER_READABLE] = { "readable", FLAG },
	[PARAMETER_BACKLIGHT_LOW] = { "bl_active_low", FLAG },
	[PARAMETER_ADDRESS] = { "addr", ADDRESS, { ABSENT, 0x27 }, 0x08, 0x77 },
};

static int parse_module(const char *text)
{
	const char *names[MODELS_MAX];
	size_t count;

	for (count = 0; count < MODELS_MAX && textlcd_models[count].name; count++)
		names[count] = textlcd_models[count].name;
	return parse_name("module", strcmp(text, "generic") ? text : GENERIC_MODULE, names, count);
}

static int parse_value(const struct spec *spec, const char *text)
{
	static const char *const flags[] = { "off", "on", "0", "1", "no", "yes", "false", "true" };
	unsigned long address;
	char *end;

	if (!text && spec->kind != FLAG)
		die_usage("%s needs a value", spec->name);

	switch (spec->kind) {
	case FLAG:
		return parse_name(spec->name, text ?: "on", flags, ARRAY_SIZE(flags)) % 2;
	case MODULE:
		return parse_module(text);
	case ROM:
		return parse_name(spec->name, text, textlcd_rom_names, TEXTLCD_ROMS);
	case ADDRESS:
		address = strtoul(text, &end, 0);
		if (*end || address < spec->low || address > spec->high)
			die_usage("addr must be an I2C address such as 0x27, not '%s'", text);
		return address;
	default:
		return parse_number(spec->name, text, spec->low, spec->high);
	}
}

static void parse_parameter(struct wiring *wiring, char *value)
{
	static const char *const overlays[] = { "textlcd", "textlcd-i2c" };
	const char *name = strsep(&value, "=");

	/* So that the lines of config.txt can be pasted in. */
	if (value && !strcmp(name, "dtparam"))
		name = strsep(&value, "=");
	if (!strcmp(name, "dtoverlay")) {
		wiring->backpack = parse_name(name, value ?: "", overlays, ARRAY_SIZE(overlays));
		return;
	}

	for (size_t i = 0; i < PARAMETERS; i++) {
		if (!strcmp(name, specs[i].name)) {
			wiring->values[i] = parse_value(&specs[i], value);
			return;
		}
	}
	die_usage("'%s' is not a parameter of the wiring", name);
}

static void take_size(struct wiring *wiring, enum parameter parameter, int size)
{
	if (!size)
		return;
	if (wiring->values[parameter] != ABSENT && wiring->values[parameter] != size)
		die_usage("the %s of the %s is %d", specs[parameter].name, wiring->model->name,
			  size);
	wiring->values[parameter] = size;
}

static void apply_defaults(struct wiring *wiring)
{
	int *values = wiring->values;

	if (values[PARAMETER_MODULE] == ABSENT)
		values[PARAMETER_MODULE] = parse_module(GENERIC_MODULE);
	wiring->model = &textlcd_models[values[PARAMETER_MODULE]];
	take_size(wiring, PARAMETER_WIDTH, wiring->model->columns);
	take_size(wiring, PARAMETER_HEIGHT, wiring->model->rows);
	if (values[PARAMETER_OSCILLATOR_HZ] == ABSENT)
		values[PARAMETER_OSCILLATOR_HZ] = wiring->model->oscillator_hz;

	wiring->backpack |= values[PARAMETER_ADDRESS] != ABSENT;
	for (size_t i = 0; i < PARAMETERS; i++) {
		/* A backpack has no pin to spare, so E2 takes the place of R/W. */
		if (i == TEXTLCD_LINE_RW && values[TEXTLCD_LINE_E2] != ABSENT)
			continue;
		if (values[i] == ABSENT)
			values[i] = specs[i].defaults[wiring->backpack];
	}
}

static void check_pins(const struct wiring *wiring)
{
	const int *values = wiring->values;
	bool eight_bit = values[TEXTLCD_LINE_DB0] != ABSENT;

	for (unsigned int i = 0; i < PINS; i++) {
		bool wired = values[i] != ABSENT;

		if (i < TEXTLCD_LINE_DB4 && wired != eight_bit)
			die_usage("an 8-bit bus needs all of pin_d0 to pin_d3");
		if (wiring->backpack && values[i] >= BACKPACK_PINS)
			die_usage("%s must be one of the backpack's pins, 0 to %d", specs[i].name,
				  BACKPACK_PINS - 1);
		for (unsigned int j = 0; j < i; j++) {
			if (wired && values[i] == values[j])
				die_usage("%s and %s are both on line %d", specs[j].name,
					  specs[i].name, values[i]);
		}
	}
	if (values[PARAMETER_READABLE] && values[TEXTLCD_LINE_RW] == ABSENT)
		die_usage("readable needs pin_rw");
	if (values[PARAMETER_BACKLIGHT_LOW] && values[PIN_BACKLIGHT] == ABSENT)
		die_usage("bl_active_low needs pin_bl");
}

static void make_geometry(struct wiring *wiring)
{
	int columns = wiring->values[PARAMETER_WIDTH], rows = wiring->values[PARAMETER_HEIGHT];
	int buffer_width = wiring->values[PARAMETER_BUFFER_WIDTH];
	unsigned int controllers = wiring->values[TEXTLCD_LINE_E2] == ABSENT ? 1 : 2;

	if (controllers < textlcd_controllers_needed(rows, columns))
		die_usage("a %dx%d has two controllers, so it needs pin_en2", columns, rows);
	if (controllers == 2 && rows != TEXTLCD_MAX_ROWS)
		die_usage("only a panel of four rows has a pin_en2");

	textlcd_geometry_init(&wiring->geometry, rows, columns, controllers);
	if (buffer_width != ABSENT &&
	    textlcd_geometry_set_buffer_width(&wiring->geometry, buffer_width))
		die_usage("a %dx%d cannot have a buffer_width of %d", columns, rows, buffer_width);
}

void wiring_parse(struct wiring *wiring, char **words, unsigned int count)
{
	wiring->backpack = false;
	for (size_t i = 0; i < PARAMETERS; i++)
		wiring->values[i] = ABSENT;

	for (unsigned int i = 0; i < count; i++) {
		char *rest = words[i], *parameter;

		while ((parameter = strsep(&rest, ","))) {
			if (*parameter)
				parse_parameter(wiring, parameter);
		}
	}
	apply_defaults(wiring);
	check_pins(wiring);
	make_geometry(wiring);
}

static bool needs_saying(const struct wiring *wiring, enum parameter parameter)
{
	bool named = wiring->model->rows;
	int value = wiring->values[parameter];

	if (parameter == PARAMETER_MODULE)
		return named;
	if (parameter == PARAMETER_OSCILLATOR_HZ)
		return value != (int)wiring->model->oscillator_hz;
	if (named && (parameter == PARAMETER_WIDTH || parameter == PARAMETER_HEIGHT))
		return false;
	return value != ABSENT && value != specs[parameter].defaults[wiring->backpack];
}

static int format_parameter(char text[CONFIG_LINE_MAX], const struct spec *spec, int value)
{
	switch (spec->kind) {
	case FLAG:
		return snprintf(text, CONFIG_LINE_MAX, "%s", spec->name);
	case MODULE:
		return snprintf(text, CONFIG_LINE_MAX, "%s=%s", spec->name,
				textlcd_models[value].name);
	case ROM:
		return snprintf(text, CONFIG_LINE_MAX, "%s=%s", spec->name,
				textlcd_rom_names[value]);
	case ADDRESS:
		return snprintf(text, CONFIG_LINE_MAX, "%s=%#x", spec->name, value);
	default:
		return snprintf(text, CONFIG_LINE_MAX, "%s=%d", spec->name, value);
	}
}

void wiring_print_overlay(const struct wiring *wiring)
{
	int used = printf("dtoverlay=textlcd%s", wiring->backpack ? "-i2c" : "");

	/* Starting from the module, which people look for first. */
	for (size_t n = 0; n < PARAMETERS; n++) {
		size_t i = (PARAMETER_MODULE + n) % PARAMETERS;
		char text[CONFIG_LINE_MAX];

		if (!needs_saying(wiring, i))
			continue;
		if (used + 1 + format_parameter(text, &specs[i], wiring->values[i]) >
		    CONFIG_LINE_MAX)
			used = printf("\ndtparam=%s", text) - 1;
		else
			used += printf(",%s", text);
	}
	putchar('\n');
}

const char *wiring_signal_name(const struct wiring *wiring, unsigned int pin)
{
	if (pin == TEXTLCD_LINE_E1 && wiring->geometry.controllers == 1)
		return "E";
	return specs[pin].signal;
}
