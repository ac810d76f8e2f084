// SPDX-License-Identifier: GPL-2.0-only
/* The glyphs that users have defined. */
#include "glyphs.h"

/* How many glyphs have a lower code: where this one is, or belongs. */
static unsigned int rank(const struct textlcd_glyphs *glyphs, u32 code)
{
	unsigned int low = 0, high = glyphs->count;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (glyphs->glyph[middle].code < code)
			low = middle + 1;
		else
			high = middle;
	}

	return low;
}

static bool is_at(const struct textlcd_glyphs *glyphs, unsigned int i, u32 code)
{
	return i < glyphs->count && glyphs->glyph[i].code == code;
}

const u8 *textlcd_glyphs_find(const struct textlcd_glyphs *glyphs, u32 code)
{
	unsigned int i = rank(glyphs, code);

	return is_at(glyphs, i, code) ? glyphs->glyph[i].rows : NULL;
}

int textlcd_glyphs_set(struct textlcd_glyphs *glyphs, u32 code, const u8 *rows,
		       unsigned int count)
{
	unsigned int others = glyphs->count - rank(glyphs, TEXTLCD_CLASSIC_GLYPHS);
	unsigned int i = rank(glyphs, code);
	struct textlcd_user_glyph *glyph = glyphs->glyph + i;

	if (!is_at(glyphs, i, code)) {
		if (code >= TEXTLCD_CLASSIC_GLYPHS && others == TEXTLCD_OTHER_GLYPHS)
			return -ENOSPC;

		memmove(glyph + 1, glyph, (glyphs->count - i) * sizeof(*glyph));
		*glyph = (struct textlcd_user_glyph){ .code = code };
		glyphs->count++;
	}

	memcpy(glyph->rows, rows, count);

	return 0;
}

int textlcd_glyphs_drop(struct textlcd_glyphs *glyphs, u32 code)
{
	unsigned int i = rank(glyphs, code);
	struct textlcd_user_glyph *glyph = glyphs->glyph + i;

	if (!is_at(glyphs, i, code))
		return -ENOENT;

	glyphs->count--;
	memmove(glyph, glyph + 1, (glyphs->count - i) * sizeof(*glyph));

	return 0;
}
