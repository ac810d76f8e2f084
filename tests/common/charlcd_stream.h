/* SPDX-License-Identifier: GPL-2.0-only */
/* Random, well-formed input for mainline's /dev/lcd, with the habits of real clients. */
#ifndef TESTS_CHARLCD_STREAM_H
#define TESTS_CHARLCD_STREAM_H

#include "stream.h"

/*
 * One stream, for a display that has had only such streams. The first, with
 * seed 0, defines every glyph, since CGRAM starts as noise.
 */
void charlcd_stream(struct stream *stream, unsigned int seed, unsigned int columns,
		    unsigned int rows);

#endif
