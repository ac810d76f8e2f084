// SPDX-License-Identifier: GPL-2.0-only
/* The decoder, judged by examples and by the C library's iconv. */

#include <iconv.h>
#include <setjmp.h>
#include <stdarg.h>
#include <uchar.h>

#include "core/text/decoder.h"

#include <cmocka.h>

#define MAX_BYTES	32
#define LAST_CODE	0x10ffff
#define BYTE_ORDER_MARK	0xfeff

struct text {
	size_t length;
	u32 codes[MAX_BYTES];
};

static struct {
	iconv_t from_utf8, from_windows, to_utf8, to_utf16le, to_utf16be;
} convert;

static struct text decode(const void *bytes, size_t length)
{
	struct textlcd_decoder decoder = { 0 };
	struct text text = { 0 };

	for (size_t i = 0; i <= length; i++) {
		u32 out[TEXTLCD_DECODE_MAX];
		unsigned int count = i < length ?
			textlcd_decode(&decoder, ((const u8 *)bytes)[i], out) :
			textlcd_decode_end(&decoder, out);

		memcpy(text.codes + text.length, out, count * sizeof(*out));
		text.length += count;
	}
	return text;
}

#define assert_decodes(bytes, expected) do { \
	struct text text = decode(bytes, sizeof(bytes) - 1); \
	assert_int_equal(text.length, ARRAY_SIZE(expected) - 1); \
	assert_memory_equal(text.codes, expected, sizeof(expected)); \
} while (0)

/* Converts as much as is valid and fits. Returns the bytes stored, and sets those read. */
static size_t run_iconv(iconv_t converter, const void *in, size_t *length, void *out, size_t size)
{
	size_t in_left = *length, out_left = size;
	char *from = (char *)in, *to = out;

	iconv(converter, &from, &in_left, &to, &out_left);
	*length -= in_left;
	return size - out_left;
}

/* One character of UTF-8 wherever iconv finds one, else one byte of Windows-1252. */
static struct text decode_by_iconv(const u8 *bytes, size_t length)
{
	struct text text = { 0 };
	size_t used;

	for (size_t i = 0; i < length; i += used) {
		u32 code = bytes[i];

		used = length - i;
		if (!run_iconv(convert.from_utf8, bytes + i, &used, &code, sizeof(code))) {
			used = 1;
			run_iconv(convert.from_windows, bytes + i, &used, &code, sizeof(code));
			used = 1;
		}
		if (code != BYTE_ORDER_MARK)
			text.codes[text.length++] = code;
	}
	return text;
}

static void assert_agrees_with_iconv(const u8 *bytes, size_t length)
{
	struct text ours = decode(bytes, length), theirs = decode_by_iconv(bytes, length);

	assert_int_equal(ours.length, theirs.length);
	assert_memory_equal(ours.codes, theirs.codes, sizeof(ours.codes));
}

static void assert_every_scalar_decodes(iconv_t encoder)
{
	for (u32 code = 0; code <= LAST_CODE; code++) {
		const u32 marked[] = { BYTE_ORDER_MARK, code };
		size_t length = sizeof(marked);
		struct text text;
		u8 bytes[8];

		if (!textlcd_is_scalar(code) || code == BYTE_ORDER_MARK)
			continue;
		text = decode(bytes, run_iconv(encoder, marked, &length, bytes, sizeof(bytes)));
		assert_int_equal(text.length, 1);
		assert_int_equal(text.codes[0], code);
	}
}

static void every_scalar_decodes_from_utf8(void **state)
{
	assert_every_scalar_decodes(convert.to_utf8);
}

static void every_scalar_decodes_from_utf16_of_either_order(void **state)
{
	assert_every_scalar_decodes(convert.to_utf16le);
	assert_every_scalar_decodes(convert.to_utf16be);
}

static void every_code_encodes_as_iconv_has_it_or_as_a_replacement(void **state)
{
	for (u32 code = 0; code <= LAST_CODE + 1; code++) {
		u8 ours[TEXTLCD_UTF8_MAX], theirs[TEXTLCD_UTF8_MAX] = "\xef\xbf\xbd";
		size_t length = sizeof(code);

		length = run_iconv(convert.to_utf8, &code, &length, theirs, sizeof(theirs)) ?: 3;
		assert_int_equal(textlcd_encode_utf8(code, ours), length);
		assert_memory_equal(ours, theirs, length);
	}
}

static void every_pair_of_bytes_agrees_with_iconv(void **state)
{
	for (u32 pair = 0; pair <= 0xffff; pair++) {
		const u8 bytes[] = { pair >> 8, pair };

		if (pair != 0xfeff && pair != 0xfffe)
			assert_agrees_with_iconv(bytes, sizeof(bytes));
	}
}

static void every_run_of_boundary_bytes_agrees_with_iconv(void **state)
{
	static const u8 edges[] = {
		0x00, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0, 0xc1, 0xc2,
		0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xfe, 0xff,
	};
	const size_t n = ARRAY_SIZE(edges);

	for (size_t i = 0; i < n * n * n * n; i++) {
		const u8 bytes[] = {
			'a', edges[i % n], edges[i / n % n], edges[i / n / n % n],
			edges[i / n / n / n], 0x80,
		};

		assert_agrees_with_iconv(bytes, sizeof(bytes) - 1);
		assert_agrees_with_iconv(bytes, sizeof(bytes));
	}
}

static void bytes_that_are_not_utf8_are_windows_1252(void **state)
{
	assert_decodes("30\260C", U"30°C");
	assert_decodes("\x80 \x93ok\x94", U"€ “ok”");
	assert_decodes("\xe4\xc3\xb6\xfc", U"äöü");
	assert_decodes("overlong \xc0\xaf", U"overlong À¯");
	assert_decodes("surrogate \xed\xa1\xa2", U"surrogate í¡¢");
	assert_decodes("cut \xf0\x9f\x98!", U"cut ðŸ˜!");
	assert_decodes("caf\xe9", U"café");
}

static void a_character_comes_out_with_its_last_byte(void **state)
{
	struct textlcd_decoder decoder = { 0 };
	u32 out[TEXTLCD_DECODE_MAX];

	assert_int_equal(textlcd_decode(&decoder, 0xe2, out), 0);
	assert_int_equal(textlcd_decode(&decoder, 0x82, out), 0);
	assert_int_equal(textlcd_decode(&decoder, 0xac, out), 1);
	assert_int_equal(out[0], U'€');
	assert_int_equal(textlcd_decode(&decoder, 0xff, out), 1);
	assert_int_equal(out[0], U'ÿ');
}

static void byte_order_marks_are_dropped_anywhere(void **state)
{
	assert_decodes("\xef\xbb\xbfx\xef\xbb\xbfy", U"xy");
	assert_decodes("\xff\xfex\0\xff\xfey\0", U"xy");
}

static void only_a_mark_at_the_start_selects_utf16(void **state)
{
	assert_decodes("x\xff\xfey", U"xÿþy");
	assert_decodes("\xff\xff\xfey", U"ÿÿþy");
	assert_decodes("\xfe\xb0", U"þ°");
	assert_decodes("\xff", U"ÿ");
}

static void broken_utf16_gives_replacements_and_loses_nothing_else(void **state)
{
	assert_decodes("\xfe\xff\xd8\x3d\0x", U"\ufffdx");
	assert_decodes("\xfe\xff\xde\x00\0x", U"\ufffdx");
	assert_decodes("\xff\xfe\x3d\xd8\x3d\xd8\x00\xde", U"\ufffd😀");
	assert_decodes("\xff\xfex\0\x3d\xd8", U"x\ufffd");
	assert_decodes("\xff\xfex\0y", U"x\ufffd");
}

static int open_converters(void **state)
{
	convert.from_utf8 = iconv_open("UTF-32LE", "UTF-8");
	convert.from_windows = iconv_open("UTF-32LE", "WINDOWS-1252");
	convert.to_utf8 = iconv_open("UTF-8", "UTF-32LE");
	convert.to_utf16le = iconv_open("UTF-16LE", "UTF-32LE");
	convert.to_utf16be = iconv_open("UTF-16BE", "UTF-32LE");
	return 0;
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(every_scalar_decodes_from_utf8),
		cmocka_unit_test(every_scalar_decodes_from_utf16_of_either_order),
		cmocka_unit_test(every_code_encodes_as_iconv_has_it_or_as_a_replacement),
		cmocka_unit_test(every_pair_of_bytes_agrees_with_iconv),
		cmocka_unit_test(every_run_of_boundary_bytes_agrees_with_iconv),
		cmocka_unit_test(bytes_that_are_not_utf8_are_windows_1252),
		cmocka_unit_test(a_character_comes_out_with_its_last_byte),
		cmocka_unit_test(byte_order_marks_are_dropped_anywhere),
		cmocka_unit_test(only_a_mark_at_the_start_selects_utf16),
		cmocka_unit_test(broken_utf16_gives_replacements_and_loses_nothing_else),
	};

	return cmocka_run_group_tests(tests, open_converters, NULL);
}
