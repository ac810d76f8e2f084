/* SPDX-License-Identifier: GPL-2.0-only */
/* The glyphs that users have defined. */
#ifndef TEXTLCD_GLYPHS_H
#define TEXTLCD_GLYPHS_H

#include "../base.h"

#define TEXTLCD_CLASSIC_GLYPHS	8	/* U+0000 to U+0007 */
#define TEXTLCD_OTHER_GLYPHS	64

struct textlcd_user_glyph {
	u32 code;
	u8 rows[TEXTLCD_GLYPH_ROWS];
};

/* Sorted by code. The classic eight always have room, since ESC[LG cannot report an error. */
struct textlcd_glyphs {
	unsigned int count;
	struct textlcd_user_glyph glyph[TEXTLCD_CLASSIC_GLYPHS + TEXTLCD_OTHER_GLYPHS];
};

/* The rows of a glyph, or NULL. */
const u8 *textlcd_glyphs_find(const struct textlcd_glyphs *glyphs, u32 code);

/* Replace the top @count rows; a new glyph is blank below them. Returns 0 or -ENOSPC. */
int textlcd_glyphs_set(struct textlcd_glyphs *glyphs, u32 code, const u8 *rows,
		       unsigned int count);

/* Returns 0 or -ENOENT. */
int textlcd_glyphs_drop(struct textlcd_glyphs *glyphs, u32 code);

#endif
