// SPDX-License-Identifier: GPL-2.0-only
/* The test pattern, sent through the driver's own screen, planner and controller code. */
#include "checks.h"
#include "common/cli.h"
#include "core/panel/panel.h"

/* No ROM has it, so it tests CGRAM. */
#define CHEQUERS	0x2592
#define CHEQUERS_UTF8	"▒"

/* Every ROM has these. Each row goes on from the last, so that no two are alike. */
static const char filler[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

static void compose(struct textlcd_screen *screen)
{
	unsigned int last = screen->geometry.columns - 1, next = 0;

	for (unsigned int row = 0; row < screen->geometry.rows; row++) {
		char text[TEXTLCD_MAX_COLUMNS];
		unsigned int length = snprintf(text, sizeof(text), "Row %u ", row);

		while (length < last)
			text[length++] = filler[next++ % strlen(filler)];
		for (unsigned int column = 0; column < last; column++)
			screen->cells[row][column] = text[column];
		screen->cells[row][last] = CHEQUERS;
		printf("    %.*s" CHEQUERS_UTF8 "\n", last, text);
	}
}

static void name_stuck_lines(const struct wiring *wiring, u8 stuck, const char *level)
{
	for (unsigned int pin = 0; pin < TEXTLCD_DATA_LINES; pin++) {
		if (stuck & BIT(pin))
			fprintf(stderr, "%s (line %d) is stuck %s\n",
				wiring_signal_name(wiring, pin), wiring->values[pin], level);
	}
}

NO_RETURN static void explain_silence(const struct textlcd_section *section,
				      const struct wiring *wiring, const char *enable)
{
	u8 stuck = section->stuck.high | section->stuck.low;

	if (!stuck || stuck == textlcd_bus_data_lines(section->controller.bus))
		die("no answer on %s; check the power, and the RS, R/W and %s wires", enable,
		    enable);
	name_stuck_lines(wiring, section->stuck.high, "high");
	name_stuck_lines(wiring, section->stuck.low, "low");
	die("look there for a loose wire or a short, with --step");
}

static void verify(struct textlcd_panel *panel, const struct wiring *wiring, unsigned int index)
{
	const struct textlcd_section *section = &panel->sections[index];
	const char *enable = wiring_signal_name(wiring, TEXTLCD_LINE_E1 + index);
	struct textlcd_ram ram = { .controller = index };
	const struct textlcd_frame *sent = &section->sent;
	bool two_lines = sent->function & HD44780_FUNCTION_TWO_LINES;
	unsigned int wrong = 0;

	if (textlcd_panel_read_ram(panel, &ram))
		explain_silence(section, wiring, enable);

	for (unsigned int i = 0; i < HD44780_DDRAM_CELLS; i++) {
		u8 address = two_lines ? textlcd_ddram_address(i) & ~HD44780_SET_DDRAM : i;

		wrong += sent->codes[i] != TEXTLCD_NO_CODE && sent->codes[i] != ram.ddram[address];
	}
	if (wrong)
		die("%u cells on %s read back wrong; check each wire with --step", wrong, enable);
}

static void flush(struct textlcd_panel *panel)
{
	int error = textlcd_panel_flush(panel);

	if (error)
		die("cannot drive the lines: %s", strerror(-error));
}

void show_pattern(struct lines *lines, const struct wiring *wiring)
{
	int rom = wiring->values[PARAMETER_ROM];
	struct textlcd_screen screen;
	struct textlcd_times times;
	struct textlcd_panel panel;

	textlcd_screen_init(&screen, &wiring->geometry, rom == ABSENT ? wiring->model->rom : rom);
	puts("The panel should show this, with a chequerboard at the end of each row:\n");
	compose(&screen);
	putchar('\n');

	lines_drive(lines, BIT(PIN_BACKLIGHT), BIT(PIN_BACKLIGHT));
	textlcd_times_init(&times, wiring->values[PARAMETER_OSCILLATOR_HZ], wiring->model->flag_ns);
	textlcd_panel_init(&panel, &lines->pins.bus, wiring->geometry.controllers, &times);
	textlcd_panel_render(&panel, &screen);
	flush(&panel);

	if (lines->pins.bus.readable) {
		flush_output();
		for (unsigned int i = 0; i < panel.count; i++)
			verify(&panel, wiring, i);
		flush(&panel);
		puts("The panel's memory reads back correctly.");
	}
	puts("If the glass is blank or all dark, turn the contrast. If it shows one row of boxes,\n"
	     "or other characters, check each wire with --step.");
}
