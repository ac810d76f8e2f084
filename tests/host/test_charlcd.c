// SPDX-License-Identifier: GPL-2.0-only
/* The charlcd protocol, above all where it cannot be compared with mainline's driver. */
#include "support/examples.h"

static void text_neither_wraps_nor_scrolls(void **state)
{
	EXAMPLES(4, 2, CHARLCD,
		 { "abcdefg", "abcd|" },
		 { "abcd\nefgh\nx", "xbcd|efgh" },
		 { "abcd\rx\ny", "x|y" },
		 { "a\tb\341\13", "a bä|" },
		 { "\a\17", "##|" });
}

static void backspace_erases_the_last_character_even_of_a_full_row(void **state)
{
	EXAMPLES(4, 2, CHARLCD,
		 { "ab\b", "a|" },
		 { "ab\r\b", " b|" },
		 { "abcd\b", "abc|" },
		 { "abcd\bx", "abcx|" },
		 { "abcd\033[Llx", "abcx|" });
}

static void goto_takes_its_axes_in_any_order_or_alone(void **state)
{
	EXAMPLES(4, 2, CHARLCD,
		 { "\033[Lx2y1;a", "|  a" },
		 { "\033[Ly1x2;a", "|  a" },
		 { "a\033[Ly1;b", "a| b" },
		 { "\n\033[Lx003;b", "|   b" },
		 { "\033[Lx1y1x2;a", "|  a" },
		 { "\033[Lx4;a\033[Lx99999999;b\rc", "c|" },
		 { "\033[Ly3;a", "|a" });
}

static void a_malformed_sequence_changes_nothing(void **state)
{
	EXAMPLES(8, 2, CHARLCD,
		 { "a\033[Lx;b", "ab|" },
		 { "a\033[Lxy1;b", "ab|" },
		 { "a\033[Lx1z2;b", "ab|" },
		 { "a\033[LG;b", "ab|" },
		 { "a\033[LG81f;b", "ab|" },
		 { "a\033[LZb", "ab|" },
		 { "a\033[Lx0000000000000000000000000000005b", "ab|" });
}

static void shifting_turns_each_line_like_a_ring(void **state)
{
	EXAMPLES(16, 2, CHARLCD,
		 { "abc\ndef\033[LL", "bc|ef" },
		 { "abc\ndef\033[LL\033[LR\033[LR", " abc| def" },
		 { "abc\033[LR\033[Hx", " xbc|" },
		 { "abc\033[LR\fx", "x|" },
		 { "a\n\033[Lx15;z\033[Ln\033[LR", "za|" });
	EXAMPLES(20, 4, CHARLCD,
		 { "ab\n\ncd\033[LL", "b                  c||d                  a|" });
}

static void a_glyph_takes_only_the_rows_given_and_only_their_dots(void **state)
{
	static const u8 expected[TEXTLCD_GLYPH_ROWS] = { 0x1f, 0x0a, 3, 4, 5, 6, 7, 8 };
	struct textlcd_screen screen;

	screen_setup(&screen, 16, 2);
	screen_write(&screen, TEXTLCD_DIALECT_CHARLCD,
		     "\033[LG7010203040506070809;\033[LG7Ff eA1;\033[LG81f;");
	assert_memory_equal(textlcd_glyphs_find(&screen.glyphs, 7), expected, sizeof(expected));
	assert_int_equal(screen.glyphs.count, 1);
}

static void only_the_last_word_on_the_backlight_is_passed_on(void **state)
{
	struct textlcd_screen screen;

	screen_setup(&screen, 16, 2);
	assert_int_equal(screen_write(&screen, TEXTLCD_DIALECT_CHARLCD, "\033[L+\033[L*\033[L-"),
			 TEXTLCD_REQUEST_LIGHT_OFF | TEXTLCD_REQUEST_FLASH);
	assert_int_equal(screen_write(&screen, TEXTLCD_DIALECT_CHARLCD, "\033[LI\033[L+"),
			 TEXTLCD_REQUEST_LIGHT_ON | TEXTLCD_REQUEST_REPAIR);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(text_neither_wraps_nor_scrolls),
		cmocka_unit_test(backspace_erases_the_last_character_even_of_a_full_row),
		cmocka_unit_test(goto_takes_its_axes_in_any_order_or_alone),
		cmocka_unit_test(a_malformed_sequence_changes_nothing),
		cmocka_unit_test(shifting_turns_each_line_like_a_ring),
		cmocka_unit_test(a_glyph_takes_only_the_rows_given_and_only_their_dots),
		cmocka_unit_test(only_the_last_word_on_the_backlight_is_passed_on),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
