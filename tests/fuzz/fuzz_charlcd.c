// SPDX-License-Identifier: GPL-2.0-only
/* The charlcd parser and the protocol of /dev/lcd. */
#include "writer.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	fuzz_parser(TEXTLCD_DIALECT_CHARLCD, data, size);

	return 0;
}
