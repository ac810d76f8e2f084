// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's time: the raw clock, since a chip knows nothing of what NTP does to the host. */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "panel.h"

s64 sim_now(void)
{
	return ktime_get_raw_ns();
}

void sim_sleep_until(s64 deadline)
{
	ktime_t left;

	might_sleep();
	while ((left = deadline - sim_now()) > 0) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&left, HRTIMER_MODE_REL);
	}
}
