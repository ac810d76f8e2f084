/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to write to a display, and random ones to fill them with. */
#ifndef TESTS_STREAM_H
#define TESTS_STREAM_H

#include <stdarg.h>
#include <stddef.h>

#include "random.h"

struct stream {
	size_t length;
	char bytes[4096];
};

/* %c may add a NUL. Both abort if there is no room. */
void text_append(char *text, size_t size, size_t *length, const char *format, va_list arguments)
	__attribute__((format(printf, 4, 0)));
void stream_add(struct stream *stream, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* Up to @most printable characters that every ROM has. */
void stream_add_letters(struct stream *stream, struct random *random, unsigned int most);

/* One of the ECMA-48 sequences that the terminal knows, or one that must vanish. */
void stream_add_sequence(struct stream *stream, struct random *random);

/* A mix of those, of controls and of any ASCII byte at all, but for classic glyphs. */
void stream_add_anything(struct stream *stream, struct random *random, unsigned int pieces);

/* Prints it as a C string, to reproduce a failure. */
void stream_print(const struct stream *stream);

#endif
