// SPDX-License-Identifier: GPL-2.0-only
/* Mainline's hd44780 driver, proven on real panels, shows the right text on the simulated one. */

#include "support/panel.h"

static struct panel *open_mainline(const char *name)
{
	return panel_open_with(name, &(struct panel_options){ .driver = PANEL_MAINLINE });
}

static void text_lands_on_every_row(void **state)
{
	static const char *const names[] = { "16x4", "20x4" };

	for (size_t i = 0; i < sizeof(names) / sizeof(*names); i++) {
		struct panel *panel = open_mainline(names[i]);

		panel_print(panel, "one\ntwo\nthree\n0123456789abcdef");
		panel_assert_glass(panel, "one", "two", "three", "0123456789abcdef");
		panel_close(panel);
	}
}

static void glyph_cursor_shift_and_backlight_work(void **state)
{
	static const uint8_t heart[] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00 };
	struct panel *panel = open_mainline("16x2");
	struct panel_state now;

	panel_print(panel, "\033[LG3000a1f1f0e040000;\033[Lx2y1;\003\xe1\033[LR\033[LC\033[L+");
	panel_assert_glass(panel, "", "   " PANEL_DRAWN "ä");
	panel_assert_dots(panel, 1, 3, heart);

	panel_get_state(panel, &now);
	assert_int_equal(now.backlight, 1);
	assert_int_equal(now.cursor_count, 1);
	assert_int_equal(now.cursor[0].column, 5);
	panel_close(panel);
}

/*
 * Mainline's probe pulls the data lines low first, while the expander's power-on
 * state still has the controller driving them.
 */
static void a_backpack_works_after_one_clash_at_probe(void **state)
{
	struct panel *panel = open_mainline("i2c-16x4");

	assert_int_equal(panel_get_counters(panel).host_contention, 1);
	assert_int_equal(panel_get_counters(panel).violations, 1);

	panel_control(panel, "zero");
	panel_print(panel, "over\nthe\nI2C\nbus");
	panel_assert_glass(panel, "over", "the", "I2C", "bus");
	panel_close(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(text_lands_on_every_row),
		panel_test(glyph_cursor_shift_and_backlight_work),
		panel_test(a_backpack_works_after_one_clash_at_probe),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
