// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting for deadlines that are only nanoseconds or microseconds away.
 *
 * Waking takes a good part of the time that the controller needs for a
 * character. So the alarm is set early by the usual lateness, and what little
 * may be left is spun away.
 */
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "wait.h"

#define SHORTEST_SLEEP_NS	(5 * NSEC_PER_USEC)
#define LONGEST_LEAD_NS		(15 * NSEC_PER_USEC)
#define LEAD_DECAY		32
#define STEP_SAMPLES		4

/* So that a second controller is ready too, and one wake-up serves both. */
#define LINGER_NS		(10 * NSEC_PER_USEC)

/* Without high-resolution timers any sleep lasts until the next tick. */
#define SHORTEST_TICK_SLEEP_NS	(200 * NSEC_PER_USEC)

/* The first Raspberry Pis count whole microseconds, and no interface tells. */
void textlcd_waiter_init(struct textlcd_waiter *waiter)
{
	unsigned int i;

	waiter->step_ns = U32_MAX;
	for (i = 0; i < STEP_SAMPLES; i++) {
		u64 before = ktime_get_ns(), after;

		do {
			after = ktime_get_ns();
		} while (after == before);
		waiter->step_ns = min_t(u64, waiter->step_ns, after - before);
	}
}

void textlcd_spin_until(const struct textlcd_waiter *waiter, u64 time)
{
	while (ktime_get_ns() < time + waiter->step_ns)
		cpu_relax();
}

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
	u64 now = ktime_get_ns(), alarm;

	if (now >= time + waiter->step_ns)
		return;

	alarm = punctual ? time - waiter->lead_ns : time + LINGER_NS;
	if (now + shortest < min(alarm, time)) {
		sleep_until(alarm);
		learn(waiter, min_t(u64, ktime_get_ns() - alarm, LONGEST_LEAD_NS));
	}

	textlcd_spin_until(waiter, time);
}
