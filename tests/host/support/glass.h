/* SPDX-License-Identifier: GPL-2.0-only */
/* Renders and plans a screen, and judges each step on a controller that knows only bytes. */
#ifndef TESTS_GLASS_H
#define TESTS_GLASS_H

#include "core/panel/planner.h"

struct chip {
	u8 ddram[128], cgram[64];
	u8 address;
	bool in_cgram, two_lines, tall, display, cursor, blink;
};

struct look {
	bool lit, drawn;
	u8 code;	/* 0 if drawn: the slot is no part of the look */
	u8 dots[TEXTLCD_GLYPH_ROWS];
};

struct glass {
	struct {
		struct chip chip;
		struct textlcd_picture want;
		struct textlcd_frame sent;
	} side[TEXTLCD_MAX_CONTROLLERS];
	u32 cells[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLUMNS];	/* as of the last update */
	unsigned int instructions, data;			/* in the last update */
};

void glass_init(struct glass *glass);

/* Returns NULL, or what went wrong on the way or at the end. */
const char *glass_update(struct glass *glass, const struct textlcd_screen *screen);

struct look glass_look(const struct glass *glass, const struct textlcd_screen *screen,
		       unsigned int row, unsigned int column);

#endif
