/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting for deadlines that are only nanoseconds or microseconds away. */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/types.h>

/**
 * struct textlcd_waiter - what has been learnt about this machine
 * @lead_ns: how late a sleeper usually wakes
 */
struct textlcd_waiter {
	u32 lead_ns;
};

/* Times are those of ktime_get_raw_ns(): NTP may run the usual clock a tenth fast. */
void textlcd_spin_until(u64 time);

/* The same, asleep where that is worth while. To be @punctual costs a little spinning. */
void textlcd_wait_until(struct textlcd_waiter *waiter, u64 time, bool punctual);

#endif
