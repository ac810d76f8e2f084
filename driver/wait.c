// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sleeping until a deadline that is only microseconds away.
 *
 * Waking takes a good part of the time that the controller needs for a
 * character. So the alarm is set early by the usual lateness, and what little
 * may be left is spun away.
 */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "wait.h"

#define SHORTEST_SLEEP_NS	(5 * NSEC_PER_USEC)
#define LONGEST_LEAD_NS		(15 * NSEC_PER_USEC)
#define LEAD_DECAY		32

/* Without high-resolution timers any sleep lasts until the next tick. */
#define SHORTEST_TICK_SLEEP_NS	(200 * NSEC_PER_USEC)

static void sleep_until(u64 time)
{
	ktime_t expires = ns_to_ktime(time);

	do {
		set_current_state(TASK_IDLE);
	} while (schedule_hrtimeout(&expires, HRTIMER_MODE_ABS));
}

/* Being early costs only CPU time, so the lead rises quickly and falls slowly. */
static void learn(struct textlcd_waiter *waiter, u32 late_ns)
{
	if (late_ns > waiter->lead_ns)
		waiter->lead_ns += (late_ns - waiter->lead_ns) / 2;
	else
		waiter->lead_ns -= (waiter->lead_ns - late_ns) / LEAD_DECAY;
}

void textlcd_wait_until(struct textlcd_waiter *waiter, u64 time, bool punctual)
{
	u32 shortest = hrtimer_resolution > NSEC_PER_USEC ? SHORTEST_TICK_SLEEP_NS :
							    SHORTEST_SLEEP_NS;
	u32 lead = punctual ? waiter->lead_ns : 0;
	u64 now = ktime_get_ns();

	if (now + lead + shortest < time) {
		sleep_until(time - lead);
		now = ktime_get_ns();
		learn(waiter, min_t(u64, now - (time - lead), LONGEST_LEAD_NS));
	}

	if (now < time)
		ndelay((u32)(time - now));
}
