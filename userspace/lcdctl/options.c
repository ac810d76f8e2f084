// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's options. Each means the same to every command that takes it. */
#include <ctype.h>
#include <getopt.h>
#include <limits.h>

#include "lcdctl.h"

#define INTERVAL_MAX_MS	3600000
#define SCALE_MIN	3
#define SCALE_MAX	24
#define OPERAND		1	/* from getopt_long(), when its list starts with '-' */

static const struct option_spec {
	char key;
	const char *name;
	const char *value;
	const char *help;
} specs[] = {
	{ 'd', "device", "NAME", "0, lcd0, a path or a label (default: the first display)" },
	{ 'h', "help", NULL, "print this help" },
	{ 'V', "version", NULL, "print the version" },
	{ 'r', "row", "N", "the top row (default: 0)" },
	{ 'c', "column", "N", "the left column (default: 0)" },
	{ 'w', "width", "N", "how many columns to use (default: up to the edge)" },
	{ 'H', "height", "N", "how many rows to use" },
	{ 'a', "align", "left|center|right", "where to sit within the width" },
	{ 'W', "wrap", NULL, "break long lines between words" },
	{ 'v', "vertical", NULL, "grow upwards, one column for each value" },
	{ 'm', "max", "NUMBER", "the value of a full bar (default: 100)" },
	{ 'b', "base", "2|10|16", "the base of numbers that have no prefix" },
	{ 'i', "interval", "MS", "the time between steps" },
	{ 'n', "count", "N", "stop after N rounds (default: never)" },
	{ 'j', "json", NULL, "print JSON" },
	{ 'k', "keep", NULL, "keep the text and the modes" },
	{ 's', "style", "text|braille|dots", "how to draw (default: the finest that fits)" },
	{ 'C', "colour", "green|blue", "the kind of glass" },
	{ 'S', "scale", "N", "pixels from one dot to the next (default: 7)" },
};

static const char *const alignments[] = {
	[TEXTLCD_ALIGN_LEFT] = "left",
	[TEXTLCD_ALIGN_CENTER] = "center",
	[TEXTLCD_ALIGN_RIGHT] = "right",
};

static const struct option_spec *find_spec(int key)
{
	for (size_t i = 0; i < ARRAY_SIZE(specs); i++) {
		if (specs[i].key == key)
			return &specs[i];
	}
	return NULL;
}

void print_options(const char *keys)
{
	for (; *keys; keys++) {
		const struct option_spec *spec = find_spec(*keys);
		char form[64];

		snprintf(form, sizeof(form), "--%s %s", spec->name, spec->value ?: "");
		printf("  -%c, %-26s%s\n", spec->key, form, spec->help);
	}
}

static void store_option(struct command_line *line, int key, const char *value)
{
	struct request *request = &line->request;

	switch (key) {
	case 'd':
		request->device = value;
		break;
	case 'h':
		line->help = true;
		break;
	case 'V':
		line->version = true;
		break;
	case 'r':
		request->row = parse_number("--row", value, 0, TEXTLCD_MAX_ROWS - 1);
		break;
	case 'c':
		request->column = parse_number("--column", value, 0, TEXTLCD_MAX_COLUMNS - 1);
		break;
	case 'w':
		request->width = parse_number("--width", value, 1, TEXTLCD_MAX_COLUMNS);
		break;
	case 'H':
		request->height = parse_number("--height", value, 1, TEXTLCD_MAX_ROWS);
		break;
	case 'a':
		request->align = parse_name("--align", strcmp(value, "centre") ? value : "center",
					    alignments, ARRAY_SIZE(alignments));
		break;
	case 'W':
		request->wrap = true;
		break;
	case 'v':
		request->vertical = true;
		break;
	case 'm':
		request->max = value;
		break;
	case 'b':
		request->base = value;
		break;
	case 'i':
		request->interval_ms = parse_number("--interval", value, 1, INTERVAL_MAX_MS);
		break;
	case 'n':
		request->count = parse_number("--count", value, 1, INT_MAX);
		break;
	case 'j':
		request->json = true;
		break;
	case 'k':
		request->keep = true;
		break;
	case 's':
		request->style = value;
		break;
	case 'C':
		request->colour = value;
		break;
	case 'S':
		request->scale = parse_number("--scale", value, SCALE_MIN, SCALE_MAX);
		break;
	}
}

static void describe_for_getopt(char *shorts, struct option *longs)
{
	shorts = stpcpy(shorts, "-:");
	for (size_t i = 0; i < ARRAY_SIZE(specs); i++) {
		*shorts++ = specs[i].key;
		if (specs[i].value)
			*shorts++ = ':';
		longs[i] = (struct option){ specs[i].name, !!specs[i].value, NULL, specs[i].key };
	}
	longs[ARRAY_SIZE(specs)] = (struct option){ "color", required_argument, NULL, 'C' };
}

/* "-5°C" is text to show. No option is a digit. */
static bool is_negative_number(const char *argument)
{
	return argument[0] == '-' && isdigit((unsigned char)argument[1]);
}

void parse_command_line(struct command_line *line, int argc, char **argv)
{
	struct option longs[ARRAY_SIZE(specs) + 2] = {};
	char shorts[2 * ARRAY_SIZE(specs) + sizeof("-:")] = "";
	struct request *request = &line->request;

	/* The operands gather in the part of argv that has been read. */
	*line = (struct command_line){ .request.operands = argv + 1 };
	describe_for_getopt(shorts, longs);

	while (optind < argc) {
		char *argument = argv[optind];
		int key = OPERAND;

		if (is_negative_number(argument))
			optind++;
		else
			key = getopt_long(argc, argv, shorts, longs, NULL);

		if (key == -1)
			break;
		if (key == OPERAND) {
			request->operands[request->operand_count++] = argument;
			continue;
		}
		if (!find_spec(key))
			die_bad_option(key, argument);
		line->options_given |= BIT(find_spec(key) - specs);
		store_option(line, key, optarg);
	}
	while (optind < argc)
		request->operands[request->operand_count++] = argv[optind++];
}

void refuse_other_options(const struct command_line *line, const struct command *command)
{
	for (size_t i = 0; i < ARRAY_SIZE(specs); i++) {
		if ((line->options_given & BIT(i)) && specs[i].key != 'd' &&
		    !strchr(command->options, specs[i].key))
			die_usage("%s does not take --%s", command->name, specs[i].name);
	}
}
