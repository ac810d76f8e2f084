/* SPDX-License-Identifier: GPL-2.0-only OR LGPL-2.1-or-later */
/* Writing and searching the constant tables of characters. */
#ifndef TEXTLCD_TABLE_H
#define TEXTLCD_TABLE_H

#include "base.h"

/* Readable text as an array of u16 code points. Sparse knows no u"", so gets a dummy. */
#ifdef __CHECKER__
#define UTF16(text)		{ sizeof(text) }
#define UTF16_AT(text, index)	((u8)(text)[index])
#else
#define UTF16(text)		u"" text
#define UTF16_AT(text, index)	((u"" text)[index])
#endif

struct textlcd_range {
	u16 first;
	u16 last;
};

static inline bool textlcd_between(u32 code, u32 first, u32 last)
{
	return code - first <= last - first;
}

/*
 * The last entry whose key is at most @code, else NULL. An entry begins with
 * its key, a u16, and the table is sorted by it. Unlike bsearch() this also
 * serves tables of ranges, and needs no call per step.
 */
static inline const void *textlcd_search(const void *table, size_t count, size_t size, u32 code)
{
	const u8 *found = NULL, *rest = table;

	while (count) {
		const u8 *middle = rest + count / 2 * size;

		if (*(const u16 *)middle <= code) {
			found = middle;
			rest = middle + size;
			count--;
		}
		count /= 2;
	}
	return found;
}

#define TEXTLCD_SEARCH(table, code) \
	textlcd_search(table, ARRAY_SIZE(table), sizeof(*(table)), code)

#endif
