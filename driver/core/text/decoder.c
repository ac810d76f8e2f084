// SPDX-License-Identifier: GPL-2.0-only OR LGPL-2.1-or-later
/* Decodes a stream of UTF-8, Windows-1252 or UTF-16 a byte at a time, and encodes UTF-8. */

#include "decoder.h"

enum encoding {
	UNDECIDED,
	UTF8,
	UTF16_LE,
	UTF16_BE,
};

#define BYTE_ORDER_MARK		0xfeff
#define HIGH_SURROGATE		0xd800
#define LOW_SURROGATE		0xdc00
#define SURROGATE_BITS		10
#define FIRST_ASTRAL		0x10000

#define CONTINUATION		0x80
#define CONTINUATION_BITS	6
#define CONTINUATION_MASK	0x3f

/* Bytes 0x80 to 0x9f. The five that Windows leaves undefined stay C1 controls. */
static const u16 windows_1252[] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 from_windows_1252(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
}

/* The held bytes have turned out to be neither UTF-8 nor a byte-order mark. */
static unsigned int release_held(struct textlcd_decoder *decoder, u32 *out)
{
	unsigned int i, count = decoder->count;

	for (i = 0; i < count; i++)
		out[i] = from_windows_1252(decoder->held[i]);
	decoder->count = 0;
	return count;
}

/* Joining files leaves byte-order marks in the middle, so they are dropped anywhere. */
static unsigned int emit(u32 code, u32 *out)
{
	*out = code;
	return code != BYTE_ORDER_MARK;
}

/* The length of the sequence that @lead begins, or 0 if it begins none. */
static unsigned int utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

static bool continues_utf8(const struct textlcd_decoder *decoder, u8 byte)
{
	if ((byte & ~CONTINUATION_MASK) != CONTINUATION)
		return false;
	if (decoder->count > 1)
		return true;

	switch (decoder->held[0]) {
	case 0xe0:
		return byte >= 0xa0;	/* not overlong */
	case 0xed:
		return byte < 0xa0;	/* not a surrogate */
	case 0xf0:
		return byte >= 0x90;	/* not overlong */
	case 0xf4:
		return byte < 0x90;	/* not past U+10FFFF */
	default:
		return utf8_length(decoder->held[0]);
	}
}

static unsigned int continue_utf8(struct textlcd_decoder *decoder, u8 byte, u32 *out)
{
	unsigned int i, length = utf8_length(decoder->held[0]);
	u32 code = decoder->held[0] & (0x7f >> length);

	decoder->held[decoder->count++] = byte;
	if (decoder->count < length)
		return 0;

	for (i = 1; i < length; i++)
		code = code << CONTINUATION_BITS | (decoder->held[i] & CONTINUATION_MASK);
	decoder->count = 0;
	return emit(code, out);
}

static unsigned int decode_utf8(struct textlcd_decoder *decoder, u8 byte, u32 *out)
{
	unsigned int count;

	if (decoder->count && continues_utf8(decoder, byte))
		return continue_utf8(decoder, byte, out);

	count = release_held(decoder, out);
	if (utf8_length(byte))
		decoder->held[decoder->count++] = byte;
	else
		out[count++] = from_windows_1252(byte);
	return count;
}

static u32 held_unit(const struct textlcd_decoder *decoder, unsigned int index)
{
	const u8 *bytes = &decoder->held[2 * index];

	return decoder->encoding == UTF16_LE ? bytes[1] << 8 | bytes[0] : bytes[0] << 8 | bytes[1];
}

static bool is_surrogate(u32 unit, u32 kind)
{
	return unit >> SURROGATE_BITS == kind >> SURROGATE_BITS;
}

static unsigned int decode_utf16(struct textlcd_decoder *decoder, u8 byte, u32 *out)
{
	unsigned int count = 0;
	u32 unit;

	decoder->held[decoder->count++] = byte;
	if (decoder->count % 2)
		return 0;

	unit = held_unit(decoder, 0);
	if (decoder->count == 4) {
		u32 high = (unit - HIGH_SURROGATE) << SURROGATE_BITS;

		unit = held_unit(decoder, 1);
		if (is_surrogate(unit, LOW_SURROGATE)) {
			decoder->count = 0;
			return emit(FIRST_ASTRAL + high + (unit - LOW_SURROGATE), out);
		}
		out[count++] = TEXTLCD_REPLACEMENT;
		memcpy(decoder->held, decoder->held + 2, 2);
	}

	if (is_surrogate(unit, HIGH_SURROGATE)) {
		decoder->count = 2;
		return count;
	}
	decoder->count = 0;
	return count + emit(textlcd_is_scalar(unit) ? unit : TEXTLCD_REPLACEMENT, out + count);
}

/* Neither byte of a UTF-16 byte-order mark occurs in UTF-8, so waiting delays no valid text. */
static unsigned int decode_start(struct textlcd_decoder *decoder, u8 byte, u32 *out)
{
	bool part_of_mark = byte == 0xfe || byte == 0xff;

	if (part_of_mark && !decoder->count) {
		decoder->held[decoder->count++] = byte;
		return 0;
	}
	if (part_of_mark && byte != decoder->held[0]) {
		decoder->encoding = byte == 0xfe ? UTF16_LE : UTF16_BE;
		decoder->count = 0;
		return 0;
	}
	decoder->encoding = UTF8;
	return decode_utf8(decoder, byte, out);
}

unsigned int textlcd_decode(struct textlcd_decoder *decoder, u8 byte, u32 out[TEXTLCD_DECODE_MAX])
{
	if (decoder->encoding == UTF8) {
		if (byte >= 0x80 || decoder->count)
			return decode_utf8(decoder, byte, out);
		out[0] = byte;
		return 1;
	}
	if (decoder->encoding == UNDECIDED)
		return decode_start(decoder, byte, out);
	return decode_utf16(decoder, byte, out);
}

unsigned int textlcd_decode_end(struct textlcd_decoder *decoder, u32 out[TEXTLCD_DECODE_MAX])
{
	if (!decoder->count)
		return 0;
	if (decoder->encoding == UTF16_LE || decoder->encoding == UTF16_BE) {
		decoder->count = 0;
		return emit(TEXTLCD_REPLACEMENT, out);
	}
	decoder->encoding = UTF8;
	return release_held(decoder, out);
}

unsigned int textlcd_encode_utf8(u32 code, u8 out[TEXTLCD_UTF8_MAX])
{
	static const u8 lead[TEXTLCD_UTF8_MAX] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int i, last;

	if (!textlcd_is_scalar(code))
		code = TEXTLCD_REPLACEMENT;

	last = (code >= 0x80) + (code >= 0x800) + (code >= FIRST_ASTRAL);
	for (i = last; i; i--) {
		out[i] = CONTINUATION | (code & CONTINUATION_MASK);
		code >>= CONTINUATION_BITS;
	}
	out[0] = lead[last] | code;
	return last + 1;
}
