// SPDX-License-Identifier: GPL-2.0-only
/* What the fuzz targets for the terminal share. */
#include <stdio.h>

#include "writer.h"

void fuzz_require(const char *problem)
{
	if (!problem)
		return;

	fprintf(stderr, "%s\n", problem);
	abort();
}

void fuzz_screen(struct textlcd_screen *screen, u8 shape, u8 modes)
{
	static const u8 widths[] = { 1, 2, 8, 16, 20, 21, 39, 40 };

	screen_setup(screen, widths[shape % 8], 1 + shape / 8 % 4);
	textlcd_geometry_set_buffer_width(&screen->geometry, shape & 0x20 ? 8 : 20);
	textlcd_screen_reset(screen);
	screen->rom = shape / 64;
	screen->modes ^= modes;
}

static bool is_valid(u32 cell)
{
	if (cell & TEXTLCD_CELL_RAW)
		return cell >= (TEXTLCD_CELL_RAW | 0x10) && cell <= (TEXTLCD_CELL_RAW | 0xff);

	return cell < 8 || (textlcd_is_scalar(cell) && !textlcd_is_control(cell));
}

void fuzz_check_screen(const struct textlcd_screen *screen)
{
	const struct textlcd_geometry *geometry = &screen->geometry;

	if (screen->cursor.row > geometry->rows || screen->cursor.column >= geometry->columns)
		fuzz_require("the cursor is off the screen");

	for (unsigned int row = 0; row <= TEXTLCD_MAX_ROWS; row++) {
		for (unsigned int column = 0; column < TEXTLCD_MAX_COLUMNS; column++) {
			u32 cell = screen->cells[row][column];

			if (row < geometry->rows && column < geometry->columns)
				fuzz_require(is_valid(cell) ? NULL : "a cell holds no character");
			else if (cell && cell != ' ')
				fuzz_require("something was written outside the screen");
		}
	}
}

void fuzz_parser(enum textlcd_dialect dialect, const u8 *data, size_t size)
{
	struct textlcd_terminal at_once = { .dialect = dialect }, bytewise = at_once;
	static struct textlcd_screen whole, singly;
	bool utf16;

	if (size < 2)
		return;

	fuzz_screen(&whole, data[0], data[1]);
	fuzz_screen(&singly, data[0], data[1]);
	textlcd_terminal_write(&at_once, &whole, data + 2, size - 2);
	for (size_t i = 2; i < size; i++)
		textlcd_terminal_write(&bytewise, &singly, data + i, 1);

	fuzz_check_screen(&whole);
	fuzz_require(screens_equal(&whole, &singly) ? NULL : "the split changed the result");

	utf16 = dialect == TEXTLCD_DIALECT_TEXT && size > 2 && data[2] >= 0xfe;
	textlcd_terminal_write(&at_once, &whole, (const u8 *)"\n\033cA", 4);
	if (!utf16 && (u8)whole.cells[0][0] != 'A')
		fuzz_require("a newline and a reset did not bring the terminal back");
}
