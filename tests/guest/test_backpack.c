// SPDX-License-Identifier: GPL-2.0-only
/* A panel on a PCF8574, through the kernel's own driver for that chip. */
#include "support/display.h"

static void text_glyphs_and_backlight_work(void **state)
{
	static const char *const names[] = { "i2c-16x4", "i2c-ac-164a", "i2c-ac-164a-read" };

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		struct textlcd_glyph glyph = display_glyph(1, i);
		struct panel *panel = panel_open(names[i]);

		display_fill(panel, i);
		assert_int_equal(display_state(panel)->backlight, 1);
		display_call(panel, TEXTLCD_IOC_SET_GLYPH, &glyph);
		panel_print(panel, "\033[L-\r\1");
		panel_assert_dots(panel, 3, 0, glyph.rows);
		assert_int_equal(display_state(panel)->backlight, 0);
		panel_close(panel);
	}
}

static void an_unplugged_backpack_is_reported_and_the_screen_returns_with_it(void **state)
{
	static const char *const rows[] = { "before while", "", "", "" };
	struct panel *panel = panel_open("i2c-ac-164a");
	int other = display_open(panel, O_WRONLY | O_SYNC), third = display_open(panel, O_WRONLY);
	char log[1024];

	panel_print(panel, "before");
	kernel_log_skip();
	panel_control(panel, "backpack off");

	display_put(panel->fd, " wh");
	assert_errno(fsync(panel->fd), ENXIO);
	assert_errno(write(other, "i", 1), ENXIO);
	display_put(third, "le");
	assert_errno(close(third), ENXIO);
	kernel_sleep_ms(1000);
	assert_errno(fsync(panel->fd), ENXIO);
	kernel_log_read(log, sizeof(log));
	assert_contains(log, "bus transfer failed");

	panel_control(panel, "backpack on");
	display_await(panel, rows);
	assert_int_equal(display_state(panel)->backlight, 1);

	/* A file hears of an error once more at most, and a new one not at all. */
	fsync(panel->fd);
	panel_control(panel, "zero");
	display_fill(panel, 0);
	close(other);
	panel_close(panel);
}

static void probe_fails_without_the_backpack(void **state)
{
	struct panel *panel = panel_prepare("i2c-ac-164a", NULL);

	panel_control(panel, "backpack off");
	assert_int_equal(panel_bind(panel), ENXIO);
	assert_false(kernel_has("/dev/lcd0"));
	panel_discard(panel);
}

static void repair_mends_a_lost_transfer_that_no_kernel_need_report(void **state)
{
	struct panel *panel = panel_open("i2c-ac-164a");
	struct pattern pattern;

	for (unsigned int after = 20; after < 28; after++) {
		assert_int_equal(panel_set_attribute(panel, "refresh_interval_ms", "0"), 0);
		pattern_make(&pattern, panel, after);
		panel_control(panel, "zero; fail 1 %u", after);
		display_put(panel->fd, pattern.stream.bytes);
		fsync(panel->fd);
		assert_int_equal(panel_get_counters(panel).i2c_failures, 1);
		assert_int_equal(panel_set_attribute(panel, "refresh_interval_ms", "500"), 0);
		display_await(panel, pattern.rows);
	}
	panel_discard(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(text_glyphs_and_backlight_work),
		panel_test(an_unplugged_backpack_is_reported_and_the_screen_returns_with_it),
		panel_test(probe_fails_without_the_backpack),
		panel_test(repair_mends_a_lost_transfer_that_no_kernel_need_report),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
