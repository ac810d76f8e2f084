/* SPDX-License-Identifier: GPL-2.0-only */
/* Which part of the screen each position of the glass shows. */
#ifndef TEXTLCD_WINDOW_H
#define TEXTLCD_WINDOW_H

#include "screen.h"

/* False for the positions that one-line mode leaves dark. */
bool textlcd_window_is_lit(const struct textlcd_screen *screen, unsigned int row,
			   unsigned int column);

/* The cell seen at a position. */
u32 textlcd_window_cell(const struct textlcd_screen *screen, unsigned int row,
			unsigned int column);

/* The position at which the cursor is seen; false if it is out of view. */
bool textlcd_window_cursor(const struct textlcd_screen *screen, unsigned int *row,
			   unsigned int *column);

#endif
