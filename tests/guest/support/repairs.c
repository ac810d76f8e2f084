// SPDX-License-Identifier: GPL-2.0-only
/* Starting, stopping and waiting for a display's self-repair. */
#include "repairs.h"

#define LOOK_MS 50

void display_set_interval(struct panel *panel, unsigned int ms)
{
	struct stream text = { };

	stream_add(&text, "%u", ms);
	assert_int_equal(panel_set_attribute(panel, "refresh_interval_ms", text.bytes), 0);
}

void display_await_repairs(struct panel *panel, unsigned int count)
{
	uint64_t homes = panel_get_counters(panel).homes;

	/* Each repair sends one Home to each controller, near its beginning. */
	homes += (count + 1) * display_state(panel)->controllers;
	for (int i = 0; i < 1000 && panel_get_counters(panel).homes < homes; i++)
		kernel_sleep_ms(LOOK_MS);
	assert_true(panel_get_counters(panel).homes >= homes);
}
