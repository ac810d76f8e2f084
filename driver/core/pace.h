/* SPDX-License-Identifier: GPL-2.0-only */
/* How fast a controller really is, as learnt from its busy flag. */
#ifndef TEXTLCD_PACE_H
#define TEXTLCD_PACE_H

#include "base.h"

/**
 * struct textlcd_pace - one controller's measured speed
 * @share: the part of the allowed time, in 1024ths, that it seems to need
 * @hits: reads in a row, made after exactly that time, that found the flag clear
 * @credit: data transfers that may go by before the flag is read again
 */
struct textlcd_pace {
	u16 share;
	u8 hits;
	u8 credit;
};

/* Forget all that was learnt. The allowed times are those for @oscillator_hz. */
void textlcd_pace_reset(struct textlcd_pace *pace, u32 oscillator_hz);

/* When to read the flag, after a transfer that is allowed @busy_ns. */
u32 textlcd_pace_expected_ns(const struct textlcd_pace *pace, u32 busy_ns);

/* When to go on without reading it, while there is credit. */
u32 textlcd_pace_safe_ns(const struct textlcd_pace *pace, u32 busy_ns);

/* The first read of the flag after a data transfer, at most @late_ns after the expected time. */
void textlcd_pace_learn(struct textlcd_pace *pace, bool busy, u64 late_ns);

#endif
