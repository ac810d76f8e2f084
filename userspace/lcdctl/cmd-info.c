// SPDX-License-Identifier: GPL-2.0-only
/* list and info: which displays there are, and their state. */
#include "lcdctl.h"
#include "report.h"

#define LIST_FORMAT	"%-7s%-10s%-7s%-10s"

static const struct {
	uint32_t bit;
	const char *name;
} mode_names[] = {
	{ TEXTLCD_MODE_DISPLAY, "display" },
	{ TEXTLCD_MODE_CURSOR, "cursor" },
	{ TEXTLCD_MODE_BLINK, "blink" },
	{ TEXTLCD_MODE_WRAP, "wrap" },
	{ TEXTLCD_MODE_SCROLL, "scroll" },
	{ TEXTLCD_MODE_RIGHT_TO_LEFT, "right_to_left" },
	{ TEXTLCD_MODE_SHIFT_ON_WRITE, "shift_on_write" },
	{ TEXTLCD_MODE_TALL_FONT, "tall_font" },
};

/* What sysfs tells anybody, without access to the device. */
struct identity {
	char name[16];
	char path[24];
	char *label;
	char *model;
	char *rom;
	long long rows;
	long long columns;
};

static long long get_number(unsigned int number, const char *attribute)
{
	char *text = textlcd_get_attribute(number, attribute);
	long long value = text ? atoll(text) : -1;

	free(text);
	return value;
}

static struct identity identify(unsigned int number)
{
	struct identity identity = {
		.label = textlcd_get_attribute(number, "label"),
		.model = textlcd_get_attribute(number, "model"),
		.rom = textlcd_get_attribute(number, "rom"),
		.rows = get_number(number, "rows"),
		.columns = get_number(number, "columns"),
	};

	snprintf(identity.name, sizeof(identity.name), "lcd%u", number);
	snprintf(identity.path, sizeof(identity.path), "/dev/%s", identity.name);
	return identity;
}

static void forget(struct identity *identity)
{
	free(identity->label);
	free(identity->model);
	free(identity->rom);
}

static void report_identity(struct report *report, unsigned int number)
{
	struct identity identity = identify(number);

	report_text(report, "name", identity.name);
	report_text(report, "path", identity.path);
	report_text(report, "label", identity.label);
	report_text(report, "model", identity.model);
	report_text(report, "rom", identity.rom);
	report_number(report, "rows", identity.rows);
	report_number(report, "columns", identity.columns);
	forget(&identity);
}

static void list_as_json(const unsigned int *numbers, int count)
{
	putchar('[');
	for (int i = 0; i < count; i++) {
		struct report report = { .json = true };

		fputs(i ? ",\n " : "", stdout);
		report_identity(&report, numbers[i]);
		report_end(&report);
	}
	puts("]");
}

static void list_as_table(const unsigned int *numbers, int count)
{
	if (!count) {
		fputs("lcdctl: no display found. Is the overlay loaded?\n", stderr);
		return;
	}

	printf(LIST_FORMAT "LABEL\n", "NAME", "MODEL", "SIZE", "ROM");
	for (int i = 0; i < count; i++) {
		struct identity identity = identify(numbers[i]);
		char size[48];

		snprintf(size, sizeof(size), "%lldx%lld", identity.columns, identity.rows);
		printf(LIST_FORMAT, identity.name, identity.model ?: "-", size,
		       identity.rom ?: "-");
		print_plain(stdout, identity.label && *identity.label ? identity.label : "-");
		putchar('\n');
		forget(&identity);
	}
}

void cmd_list(const struct request *request)
{
	unsigned int *numbers;
	int count = textlcd_list(&numbers);

	if (count < 0)
		die("cannot list the displays: %m");
	if (request->json)
		list_as_json(numbers, count);
	else
		list_as_table(numbers, count);
	free(numbers);
}

struct state {
	struct textlcd_info info;
	unsigned int row, column;
	unsigned int brightness, max_brightness;
	uint32_t modes;
};

static void report_state(struct report *report, const struct state *state)
{
	const struct textlcd_info *info = &state->info;
	bool backlight = info->features & TEXTLCD_FEATURE_BACKLIGHT;

	report_number(report, "controllers", info->controllers);
	report_number(report, "bus_width", info->bus_width);
	report_flag(report, "bus_readable", info->features & TEXTLCD_FEATURE_READ_BACK);
	report_number(report, "glyph_width", info->glyph_width);
	report_number(report, "glyph_height", info->glyph_height);
	report_number(report, "glyph_slots", info->glyph_slots);
	report_number(report, "user_glyphs", info->user_glyphs);
	report_number(report, "backlight", backlight ? state->brightness : -1LL);
	report_number(report, "max_backlight", backlight ? state->max_brightness : -1LL);
	report_number(report, "cursor_row", state->row);
	report_number(report, "cursor_column", state->column);
	for (size_t i = 0; i < ARRAY_SIZE(mode_names); i++)
		report_flag(report, mode_names[i].name, state->modes & mode_names[i].bit);
}

void cmd_info(const struct request *request)
{
	struct textlcd *lcd = open_display_read_only(request);
	struct report report = { .json = request->json };
	int number = textlcd_get_number(lcd);
	struct state state = {};

	if (number < 0)
		die("sysfs does not know this node; name the display as lcdN");
	check(textlcd_get_info(lcd, &state.info));
	check(textlcd_get_cursor(lcd, &state.row, &state.column));
	check(textlcd_get_modes(lcd, &state.modes, NULL));
	if (state.info.features & TEXTLCD_FEATURE_BACKLIGHT)
		check(textlcd_get_backlight(lcd, &state.brightness, &state.max_brightness));
	/* The state is worth having even when the bus is failing. */
	textlcd_close(lcd);

	report_identity(&report, number);
	report_state(&report, &state);
	report_number(&report, "refresh_interval_ms", get_number(number, "refresh_interval_ms"));
	report_number(&report, "repairs", get_number(number, "repairs"));
	report_end(&report);
	putchar('\n');
}
