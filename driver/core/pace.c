// SPDX-License-Identifier: GPL-2.0-only
/*
 * How fast a controller really is, as learnt from its busy flag.
 *
 * Reading the flag and turning the bus round take a fifth of the time of a
 * character. But a controller counts clocks, and its clock only drifts. So the
 * estimate rises from the fastest possible until the flag is always clear by
 * then, and from there on a sample of reads is enough to keep it true. A single
 * miss brings back a read after every transfer.
 */
#include "pace.h"

#define FASTEST_OSCILLATOR_HZ	350000

#define WHOLE			1024
#define STEP			4
#define MOST			(4 * WHOLE)

/* Enough to find the top of a time that varies by a clock with the phase of E. */
#define HITS_TO_TRUST		32
#define TRANSFERS_PER_READ	32

/* A later read proves nothing about the estimate. */
#define PUNCTUAL_NS		1000

void textlcd_pace_reset(struct textlcd_pace *pace, u32 oscillator_hz)
{
	*pace = (struct textlcd_pace){ .share = WHOLE * oscillator_hz / FASTEST_OSCILLATOR_HZ };
}

u32 textlcd_pace_expected_ns(const struct textlcd_pace *pace, u32 busy_ns)
{
	return (u64)busy_ns * pace->share / WHOLE;
}

/* The latest that any of the reads that were counted found the flag clear. */
u32 textlcd_pace_safe_ns(const struct textlcd_pace *pace, u32 busy_ns)
{
	return textlcd_pace_expected_ns(pace, busy_ns) + PUNCTUAL_NS;
}

void textlcd_pace_learn(struct textlcd_pace *pace, bool busy, u64 late_ns)
{
	if (busy) {
		pace->share = min(pace->share + STEP, MOST);
		pace->hits = 0;
	} else if (late_ns <= PUNCTUAL_NS && pace->hits < HITS_TO_TRUST) {
		pace->hits++;
	} else if (late_ns <= PUNCTUAL_NS) {
		pace->credit = TRANSFERS_PER_READ - 1;
	}
}
