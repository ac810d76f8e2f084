// SPDX-License-Identifier: GPL-2.0-only
/* Sleeping by the simulator's clock, which no timer of the kernel follows. */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "panel.h"

void sim_sleep_until(s64 deadline)
{
	ktime_t left;

	might_sleep();
	while ((left = deadline - sim_now()) > 0) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&left, HRTIMER_MODE_REL);
	}
}
