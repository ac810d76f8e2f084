/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting for deadlines that are only nanoseconds or microseconds away. */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/types.h>

/**
 * struct textlcd_waiter - what has been learnt about this machine
 * @step_ns: by how much a reading of the clock may lag the truth
 * @lead_ns: how late a sleeper usually wakes
 */
struct textlcd_waiter {
	u32 step_ns;
	u32 lead_ns;
};

void textlcd_waiter_init(struct textlcd_waiter *waiter);

/* @time is a reading of ktime_get_ns() plus a wait, and that whole wait is sure to pass. */
void textlcd_spin_until(const struct textlcd_waiter *waiter, u64 time);

/* The same, asleep where that is worth while. To be @punctual costs a little spinning. */
void textlcd_wait_until(struct textlcd_waiter *waiter, u64 time, bool punctual);

#endif
