/* SPDX-License-Identifier: GPL-2.0-only */
/* Sleeping until a deadline that is only microseconds away. */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/types.h>

/**
 * struct textlcd_waiter - what has been learnt about sleeping; starts as zero
 * @lead_ns: how late a sleeper usually wakes on this machine
 */
struct textlcd_waiter {
	u32 lead_ns;
};

/* @time is on the monotonic clock. To be @punctual costs a little spinning. */
void textlcd_wait_until(struct textlcd_waiter *waiter, u64 time, bool punctual);

#endif
