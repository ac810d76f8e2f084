// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Bars, made of the block elements in the driver's font. So they take no user
 * glyph, and still look like bars in what read() gives.
 */
#include <math.h>

#include "internal.h"

/* Each is indexed by the number of dots that are lit. */
static const uint32_t rightward_steps[] = U" ▏▍▌▉█";
static const uint32_t upward_steps[] = U" ▁▂▃▄▅▆▇█";

#define DOTS_PER_CELL(steps)	(ARRAY_SIZE(steps) - 2)	/* less the blank and the NUL */

/* Fill @cells, starting from the bar's foot. */
static int build_bar(uint32_t *cells, unsigned int count, double fraction, const uint32_t *steps,
		     unsigned int dots_per_cell)
{
	unsigned int dots;

	if (isnan(fraction))
		return fail(EINVAL);
	dots = clamp(fraction, 0.0, 1.0) * count * dots_per_cell + 0.5;

	for (unsigned int i = 0; i < count; i++) {
		unsigned int lit = min(dots, dots_per_cell);

		cells[i] = steps[lit];
		dots -= lit;
	}
	return 0;
}

int textlcd_draw_hbar(struct textlcd *lcd, unsigned int row, unsigned int column,
		      unsigned int width, double fraction)
{
	uint32_t cells[TEXTLCD_MAX_COLUMNS];

	if (fit_span(column, &width, lcd->columns) ||
	    build_bar(cells, width, fraction, rightward_steps, DOTS_PER_CELL(rightward_steps)))
		return -1;
	return textlcd_set_frame(lcd, row, column, 1, width, cells);
}

int textlcd_draw_vbar(struct textlcd *lcd, unsigned int row, unsigned int column,
		      unsigned int height, double fraction)
{
	uint32_t from_foot[TEXTLCD_MAX_ROWS], cells[TEXTLCD_MAX_ROWS];

	if (fit_span(row, &height, lcd->rows) ||
	    build_bar(from_foot, height, fraction, upward_steps, DOTS_PER_CELL(upward_steps)))
		return -1;
	for (unsigned int i = 0; i < height; i++)
		cells[i] = from_foot[height - 1 - i];
	return textlcd_set_frame(lcd, row, column, height, 1, cells);
}
