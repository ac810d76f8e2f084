// SPDX-License-Identifier: GPL-2.0-only
/* The ECMA-48 parser, behind the decoder, and the terminal of /dev/lcdN. */
#include "writer.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	fuzz_parser(TEXTLCD_DIALECT_TEXT, data, size);

	return 0;
}
