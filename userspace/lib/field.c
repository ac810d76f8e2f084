// SPDX-License-Identifier: LGPL-2.1-or-later
/* Formatted text, at a position or aligned in a field. */
#include <stdio.h>

#include "internal.h"

int fit_span(unsigned int start, unsigned int *length, unsigned int limit)
{
	if (start >= limit || *length > limit - start)
		return fail(EINVAL);
	if (*length == TEXTLCD_TO_EDGE)
		*length = limit - start;
	return 0;
}

int left_padding(enum textlcd_align align, unsigned int spare)
{
	switch (align) {
	case TEXTLCD_ALIGN_LEFT:
		return 0;
	case TEXTLCD_ALIGN_CENTER:
		return spare / 2;
	case TEXTLCD_ALIGN_RIGHT:
		return spare;
	}
	return fail(EINVAL);
}

void blank_cells(uint32_t *cells, size_t count)
{
	while (count--)
		*cells++ = ' ';
}

/* Returns the number of cells stored, at most @room. */
TEXTLCD_PRINTF(3, 0)
static int format_cells(uint32_t *cells, size_t room, const char *format, va_list args)
{
	char *text;
	int length = vasprintf(&text, format, args);
	size_t count;

	if (length < 0)
		return -1;
	count = textlcd_text_to_cells(text, length, cells, room);
	free(text);
	return min(count, room);
}

int textlcd_vprintf(struct textlcd *lcd, unsigned int row, unsigned int column,
		    const char *format, va_list args)
{
	uint32_t cells[TEXTLCD_MAX_COLUMNS];
	int count;

	if (row >= lcd->rows || column >= lcd->columns)
		return fail(EINVAL);
	count = format_cells(cells, lcd->columns - column, format, args);
	if (count > 0 && textlcd_set_frame(lcd, row, column, 1, count, cells))
		return -1;
	return count;
}

int textlcd_printf(struct textlcd *lcd, unsigned int row, unsigned int column,
		   const char *format, ...)
{
	va_list args;
	int count;

	va_start(args, format);
	count = textlcd_vprintf(lcd, row, column, format, args);
	va_end(args);
	return count;
}

int textlcd_vprint_field(struct textlcd *lcd, unsigned int row, unsigned int column,
			 unsigned int width, enum textlcd_align align, const char *format,
			 va_list args)
{
	uint32_t text[TEXTLCD_MAX_COLUMNS], field[TEXTLCD_MAX_COLUMNS];
	int count, padding;

	if (fit_span(column, &width, lcd->columns))
		return -1;
	count = format_cells(text, width, format, args);
	if (count < 0)
		return -1;
	padding = left_padding(align, width - count);
	if (padding < 0)
		return -1;

	blank_cells(field, width);
	memcpy(field + padding, text, count * sizeof(*text));
	return textlcd_set_frame(lcd, row, column, 1, width, field) ? -1 : count;
}

int textlcd_print_field(struct textlcd *lcd, unsigned int row, unsigned int column,
			unsigned int width, enum textlcd_align align, const char *format, ...)
{
	va_list args;
	int count;

	va_start(args, format);
	count = textlcd_vprint_field(lcd, row, column, width, align, format, args);
	va_end(args);
	return count;
}
