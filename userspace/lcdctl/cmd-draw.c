// SPDX-License-Identifier: GPL-2.0-only
/* bar and big. */
#include <math.h>

#include "lcdctl.h"

#define DEFAULT_MAX	100

/* Gives the number, and in @suffix what follows it, which may only be @allowed. */
static double parse_real(const char *what, const char *text, const char *allowed, char **suffix)
{
	double value = strtod(text, suffix);

	if (*suffix == text || !isfinite(value) || (**suffix && strcmp(*suffix, allowed)))
		die_usage("%s must be a number such as 42 or 0.5, not '%s'", what, text);
	return value;
}

static void parse_fractions(double *fractions, const struct request *request)
{
	char *suffix;
	double full = request->max ? parse_real("--max", request->max, "", &suffix) : DEFAULT_MAX;

	if (full <= 0)
		die_usage("--max must be more than 0");
	if (request->operand_count > TEXTLCD_MAX_COLUMNS)
		die_usage("no display has room for %u bars", request->operand_count);

	for (unsigned int i = 0; i < request->operand_count; i++) {
		double value = parse_real("a bar's value", request->operands[i], "%", &suffix);

		fractions[i] = value / (*suffix ? 100 : full);
	}
}

void cmd_bar(const struct request *request)
{
	double fractions[TEXTLCD_MAX_COLUMNS];
	struct request area = *request;
	unsigned int *across = request->vertical ? &area.width : &area.height;
	struct textlcd *lcd;
	struct box box;

	parse_fractions(fractions, request);
	if (*across)
		die_usage("the length of this bar is its %s",
			  request->vertical ? "--height" : "--width");
	*across = request->operand_count;

	lcd = open_display(request);
	box = fit_box(lcd, &area);
	for (unsigned int i = 0; i < request->operand_count; i++) {
		if (request->vertical)
			check(textlcd_draw_vbar(lcd, box.row, box.column + i, box.height,
						fractions[i]));
		else
			check(textlcd_draw_hbar(lcd, box.row + i, box.column, box.width,
						fractions[i]));
	}
	close_display(lcd);
}

void cmd_big(const struct request *request)
{
	const char *text = request->operands[0];
	int needed = textlcd_measure_big(text);
	struct textlcd *lcd;
	struct box box;

	if (needed < 0)
		die_usage("big shows only digits, ':', '.', '-' and spaces, not '%s'", text);
	if (request->height % 2)
		die_usage("the --height of big digits is 2 or 4");

	lcd = open_display(request);
	box = fit_box(lcd, request);
	if (box.height < 2)
		die("big digits need two rows, and from row %u there is one", box.row);
	if ((unsigned int)needed > box.width)
		die("'%s' needs %d columns, and there are %u", text, needed, box.width);
	check(textlcd_draw_big(lcd, box.row, box.column, box.height < 4 ? 2 : 4, box.width,
			       request->align, text));
	close_display(lcd);
}
