/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting for deadlines that are only nanoseconds or microseconds away. */
#ifndef TEXTLCD_WAIT_H
#define TEXTLCD_WAIT_H

#include <linux/types.h>

struct textlcd_waiter {
	u32 lead_ns;	/* how late a sleeper usually wakes on this machine */
};

/*
 * @time is on the raw clock, since NTP may run the usual one a tenth fast.
 * To be @punctual costs a little spinning.
 */
void textlcd_wait_until(struct textlcd_waiter *waiter, u64 time, bool punctual);

#endif
