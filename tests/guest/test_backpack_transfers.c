// SPDX-License-Identifier: GPL-2.0-only
/*
 * Single transfers to a PCF8574. In 6.1 its driver sets one line at a time and drops errors.
 *
 * Kernels: 6.12 latest debug
 */
#include "support/display.h"

static uint64_t transfers_for(struct panel *panel, const char *text)
{
	panel_control(panel, "zero");
	panel_print(panel, text);
	panel_assert_no_violations(panel);

	return panel_get_counters(panel).i2c_transfers;
}

static void a_character_takes_four_transfers(void **state)
{
	struct panel *panel = panel_open("i2c-ac-164a");

	/* An address is 4 too, each change of RS is 1, and 1 ends the frame. */
	transfers_for(panel, "a");
	assert_int_equal(transfers_for(panel, "0123456789"), 10 * 4 + 1);
	assert_int_equal(transfers_for(panel, "\nUz"), 1 + 4 + 1 + 2 * 4 + 1);
	panel_assert_glass(panel, "a0123456789", "Uz");
	panel_close(panel);
}

static void one_failed_transfer_reaches_fsync_and_is_made_good(void **state)
{
	struct panel *panel = panel_open("i2c-ac-164a");
	struct pattern pattern;

	for (unsigned int after = 0; after < 12; after++) {
		pattern_make(&pattern, panel, after);
		panel_control(panel, "fail 1 %u", after);
		display_put(panel->fd, pattern.stream.bytes);

		/* Also when it is asked only after the retry has succeeded. */
		if (after % 2)
			display_await(panel, pattern.rows);
		assert_errno(fsync(panel->fd), EIO);

		display_await(panel, pattern.rows);
		panel_print(panel, "\r");
	}
	panel_discard(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(a_character_takes_four_transfers),
		panel_test(one_failed_transfer_reaches_fsync_and_is_made_good),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
