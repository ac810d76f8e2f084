/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What the library's files share. Only the calls of textlcd.h are visible outside. */
#ifndef TEXTLCD_INTERNAL_H
#define TEXTLCD_INTERNAL_H

#pragma GCC visibility push(default)
#include "textlcd.h"
#pragma GCC visibility pop

#include "core/base.h"

struct textlcd {
	int fd;
	unsigned int rows;
	unsigned int columns;
};

static inline int fail(int error)
{
	errno = error;
	return -1;
}

/* The N of "N" or "lcdN", else -1 with errno untouched. */
int parse_display_number(const char *name);

/* Resolve TEXTLCD_TO_EDGE in @length, and check that the span lies within @limit. */
int fit_span(unsigned int start, unsigned int *length, unsigned int limit);

/* The blank cells to the left of something that leaves @spare cells of its field. */
int left_padding(enum textlcd_align align, unsigned int spare);

void blank_cells(uint32_t *cells, size_t count);

#endif
