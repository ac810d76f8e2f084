/* SPDX-License-Identifier: GPL-2.0-only OR LGPL-2.1-or-later */
/* Bytes to code points, and back. */
#ifndef TEXTLCD_DECODER_H
#define TEXTLCD_DECODER_H

#include "../unicode.h"

#define TEXTLCD_DECODE_MAX	4
#define TEXTLCD_UTF8_MAX	4

/* All zero at the start of a stream. */
struct textlcd_decoder {
	u8 encoding;
	u8 count;
	u8 held[4];
};

/*
 * Both store the code points that are now complete, always scalar values, and
 * return how many. Ending gives up on an unfinished character; the stream may
 * carry on afterwards, in the same encoding.
 */
unsigned int textlcd_decode(struct textlcd_decoder *decoder, u8 byte, u32 out[TEXTLCD_DECODE_MAX]);
unsigned int textlcd_decode_end(struct textlcd_decoder *decoder, u32 out[TEXTLCD_DECODE_MAX]);

/* Returns the number of bytes stored. What is not a scalar value becomes U+FFFD. */
unsigned int textlcd_encode_utf8(u32 code, u8 out[TEXTLCD_UTF8_MAX]);

#endif
