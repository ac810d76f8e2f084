// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the way from bytes to shapes: decoder, clusters, ROMs and font. */

#include <assert.h>

#include "core/font/charset.h"
#include "core/text/cluster.h"
#include "core/text/decoder.h"

static const u8 utf8_mark[] = { 0xef, 0xbb, 0xbf };

/* @codes has room for @size, as no byte gives more than one. Returns their number. */
static size_t decode(const u8 *data, size_t size, u32 *codes)
{
	struct textlcd_decoder decoder = { 0 };
	u32 out[TEXTLCD_DECODE_MAX];
	size_t total = 0;

	for (size_t i = 0; i <= size; i++) {
		unsigned int count = i < size ? textlcd_decode(&decoder, data[i], out) :
						textlcd_decode_end(&decoder, out);

		assert(count <= TEXTLCD_DECODE_MAX && total + count <= size);
		memcpy(codes + total, out, count * sizeof(*out));
		total += count;
	}
	assert(textlcd_decode_end(&decoder, out) == 0);
	return total;
}

static void check_round_trip(const u32 *codes, size_t count)
{
	u8 *bytes = malloc(count * TEXTLCD_UTF8_MAX + 1);
	u32 *again = calloc(count * TEXTLCD_UTF8_MAX + 1, sizeof(*again));
	size_t size = 0;

	for (size_t i = 0; i < count; i++) {
		assert(textlcd_is_scalar(codes[i]) && codes[i] != 0xfeff);
		size += textlcd_encode_utf8(codes[i], bytes + size);
	}
	assert(decode(bytes, size, again) == count);
	assert(!memcmp(again, codes, count * sizeof(*codes)));
	free(again);
	free(bytes);
}

/* Outside UTF-16, each code point stands for its UTF-8 or for one high byte, in order. */
static void check_nothing_is_lost(const u8 *data, size_t size, const u32 *codes, size_t count)
{
	const u8 *end = data + size;

	if (size >= 2 && data[0] >= 0xfe && (data[0] ^ data[1]) == 1)
		return;

	while (data < end) {
		u8 bytes[TEXTLCD_UTF8_MAX];
		size_t length;

		if (end - data >= 3 && !memcmp(data, utf8_mark, sizeof(utf8_mark))) {
			data += sizeof(utf8_mark);
			continue;
		}
		assert(count);
		length = textlcd_encode_utf8(*codes, bytes);
		if (length > (size_t)(end - data) || memcmp(data, bytes, length)) {
			assert(*data >= 0xa0 ? *codes == *data : *data >= 0x80 && *codes >= 0x80);
			length = 1;
		}
		data += length;
		codes++;
		count--;
	}
	assert(!count);
}

static void check_cell(u32 cell)
{
	const struct textlcd_font_glyph *glyph = textlcd_font_find(cell);

	assert(textlcd_is_scalar(cell) && !textlcd_is_control(cell));
	assert(!glyph || textlcd_font_find(glyph->code) == glyph);

	for (unsigned int rom = 0; rom < TEXTLCD_ROMS; rom++) {
		int found = textlcd_rom_find(rom, cell), nearest = textlcd_rom_nearest(rom, cell);

		assert(found <= 0xff && nearest <= 0xff);
		assert(found < 0 || textlcd_rom_character(rom, found) != TEXTLCD_REPLACEMENT);
		assert(nearest < 0 || textlcd_rom_character(rom, nearest) <= '~');
	}
}

static void check_clusters(const u32 *codes, size_t count)
{
	struct textlcd_cluster cluster = { 0 };
	u32 last, *previous = NULL;

	for (size_t i = 0; i < count; i++) {
		u32 cells[TEXTLCD_CLUSTER_MAX];
		unsigned int added;

		if (textlcd_is_control(codes[i])) {
			cluster = (struct textlcd_cluster){ 0 };
			previous = NULL;
			continue;
		}
		added = textlcd_cluster(&cluster, codes[i], previous, cells);
		assert(added <= TEXTLCD_CLUSTER_MAX);
		assert(codes[i] >= 0x80 || (added == 1 && cells[0] == codes[i]));
		if (previous && !added)
			check_cell(last);
		for (unsigned int cell = 0; cell < added; cell++) {
			last = cells[cell];
			previous = &last;
			check_cell(last);
		}
	}
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	u32 *codes = calloc(size + 1, sizeof(*codes));
	size_t count = decode(data, size, codes);

	check_round_trip(codes, count);
	check_nothing_is_lost(data, size, codes, count);
	check_clusters(codes, count);
	free(codes);
	return 0;
}
