/* SPDX-License-Identifier: GPL-2.0-only */
/* Tables of input and the screen that it must leave. */
#ifndef TESTS_EXAMPLES_H
#define TESTS_EXAMPLES_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

#include "screen_text.h"

struct example {
	const char *input;
	const char *rows;	/* as screen_text() gives them */
};

/* Each example is written whole, and cut in two at every byte. */
static inline void check_examples(unsigned int columns, unsigned int rows,
				  enum textlcd_dialect dialect, const struct example *example)
{
	for (; example->input; example++) {
		const u8 *input = (const u8 *)example->input;
		size_t length = strlen(example->input);

		for (size_t cut = 0; cut <= length; cut++) {
			struct textlcd_terminal terminal = { .dialect = dialect };
			struct textlcd_screen screen;

			screen_setup(&screen, columns, rows);
			textlcd_terminal_write(&terminal, &screen, input, cut);
			textlcd_terminal_write(&terminal, &screen, input + cut, length - cut);
			textlcd_terminal_end(&terminal, &screen);
			assert_string_equal(screen_text(&screen), example->rows);
		}
	}
}

#define EXAMPLES(columns, rows, dialect, ...) \
	check_examples(columns, rows, TEXTLCD_DIALECT_##dialect, \
		       (const struct example[]){ __VA_ARGS__, { } })

#endif
