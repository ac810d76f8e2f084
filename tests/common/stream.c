// SPDX-License-Identifier: GPL-2.0-only
/* Bytes to write to a display, and random ones to fill them with. */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "stream.h"

void text_append(char *text, size_t size, size_t *length, const char *format, va_list arguments)
{
	int added = vsnprintf(text + *length, size - *length, format, arguments);

	if (added < 0 || (size_t)added >= size - *length)
		abort();
	*length += added;
}

void stream_add(struct stream *stream, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	text_append(stream->bytes, sizeof(stream->bytes), &stream->length, format, arguments);
	va_end(arguments);
}

void stream_add_letters(struct stream *stream, struct random *random, unsigned int most)
{
	unsigned int count = 1 + random_below(random, most);

	while (count--)
		stream_add(stream, "%c", random_one_in(random, 4) ? '0' + random_below(random, 10) :
								    'a' + random_below(random, 26));
}

static void add_parameter(struct stream *stream, struct random *random)
{
	static const unsigned int limits[] = { 3, 3, 6, 45, 1000 };

	if (!random_one_in(random, 4))
		stream_add(stream, "%u", random_below(random, random_pick(random, limits)));
}

void stream_add_sequence(struct stream *stream, struct random *random)
{
	static const char *const fixed[] = {
		"[K", "[0K", "[1K", "[2K", "[J", "[0J", "[1J", "[2J", "7", "8",
		"[?25h", "[?25l", "[?12h", "[?12l", "[?7h", "[?7l", "[?7h", "[?25;12h",
		"[0m", "[1;38;5;208m", "[38:2::1:2:3m", "]0;title\a", "]2;title\033\\",
		"(B", "[?2004h", "[>c", "[6n", "=", "Pdevice\033\\",
	};
	static const char finals[] = "ABCDEFGdHf@PXLMST";
	char final = finals[random_below(random, strlen(finals))];

	if (random_one_in(random, 100)) {
		stream_add(stream, "\033c");
	} else if (random_one_in(random, 2)) {
		stream_add(stream, "\033%s", random_pick(random, fixed));
	} else {
		/* Without a parameter, L begins a charlcd sequence. */
		stream_add(stream, final == 'L' ? "\033[0" : "\033[");
		add_parameter(stream, random);
		if (final == 'H' || final == 'f') {
			stream_add(stream, ";");
			add_parameter(stream, random);
		}
		stream_add(stream, "%c", final);
	}
}

void stream_add_anything(struct stream *stream, struct random *random, unsigned int pieces)
{
	static const char *const controls[] = { "\n", "\n", "\r\n", "\r", "\b", "\t" };

	while (pieces--) {
		unsigned int kind = random_below(random, 20);

		if (kind < 8)
			stream_add_letters(stream, random, 24);
		else if (kind < 12)
			stream_add(stream, "%s", random_pick(random, controls));
		else if (kind < 19)
			stream_add_sequence(stream, random);
		else
			stream_add(stream, "%c", '\b' + random_below(random, 'Z' - '\b'));
	}
}

void stream_print(const struct stream *stream)
{
	size_t i;

	printf("# \"");
	for (i = 0; i < stream->length; i++) {
		unsigned char byte = stream->bytes[i];

		printf(isprint(byte) && byte != '"' && byte != '\\' ? "%c" : "\\%03o", byte);
	}
	printf("\"\n");
}
