// SPDX-License-Identifier: GPL-2.0-only
/* Chips and boards that users have met, each with the one trait that could make it fail. */
#include <sys/timex.h>

#include "support/repairs.h"

#define NOMINAL_TICK_US	10000
#define INTERVAL_MS	1000
#define RESTART_MS	100

static struct panel *open_on(const char *name, const char *sim, const char *settings)
{
	return panel_open_with(name, &(struct panel_options){ .sim = sim, .settings = settings });
}

static void check_text(struct panel *panel)
{
	const char *const echo[] = { "sh", "-c", "echo abcdefgh >$0", panel->path, NULL };

	for (unsigned int round = 0; round < rounds_of(10); round++)
		display_fill(panel, round);
	panel_print(panel, "\f");
	assert_int_equal(kernel_run(echo), 0);
	panel_assert_glass(panel, "abcdefgh");
	panel_close(panel);
}

static void a_flag_that_follows_the_busy_state_while_e_is_high(void **state)
{
	check_text(open_on("ac-164a-4bit-read", NULL,
			   "oscillator 270000; flag-read live; busy-nibble spoils"));
}

static void writes_posted_over_a_link_that_sleeps(void **state)
{
	check_text(open_on("ac-164a-4bit", NULL, "posted 2000; half-clock after-flag"));
}

static void a_bare_hd44780_as_slow_as_mainline_allows(void **state)
{
	check_text(open_on("16x4", NULL, "oscillator 180000; busy-nibble spoils"));
	check_text(open_on("16x4", NULL, "oscillator 125000"));
}

static void a_slow_chip_behind_a_backpack_through_its_repairs(void **state)
{
	static const char *const settings[] = { "oscillator 140000", "oscillator 155000" };

	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++) {
		struct panel *panel = open_on("i2c-ac-164a", NULL, settings[i]);
		struct pattern pattern;

		pattern_make(&pattern, panel, i);
		display_fill(panel, i);
		display_set_interval(panel, 2000);
		display_await_repairs(panel, 1);
		display_set_interval(panel, 0);
		panel_assert_rows(panel, pattern.rows);
		panel_close(panel);
	}
}

static void half_a_clock_is_left_on_a_write_only_bus(void **state)
{
	check_text(open_on("ac-164a-4bit", NULL, "oscillator 190000; half-clock always"));
}

static void an_st7066u_behind_a_level_shifter(void **state)
{
	check_text(open_on("ac-164a-4bit", NULL,
			   "st7066u on; edges 500; fast-host 400; oscillator 270000"));
}

static void a_bare_hd44780_has_80_us_before_its_flag_is_read(void **state)
{
	check_text(open_on("bare-4bit-read", "16x4", "oscillator 270000; flag-delay 80000"));
	check_text(open_on("bare-fast-read", "16x4", "oscillator 350000; flag-delay 80000"));
}

static void the_pulse_property_makes_room_for_slow_edges(void **state)
{
	struct panel *panel;

	check_text(open_on("shortest-pulse", "16x2", "edges 0"));
	check_text(open_on("long-pulse", "16x2", "edges 20000; posted 0 3000"));

	panel = open_on("same-size", "16x2", "edges 20000");
	assert_true(panel_get_counters(panel).e_high || !clock_is_exact());
	panel_discard(panel);
}

static void a_chip_that_takes_lines_and_font_only_at_the_start(void **state)
{
	struct panel *panel = open_on("16x1", NULL, "fixed-function on");

	panel_print(panel, "tall\033[LF");
	assert_true(display_state(panel)->controller[0].tall_font);
	panel_print(panel, "\033[Lf");
	assert_false(display_state(panel)->controller[0].tall_font);
	panel_assert_glass(panel, "tall");
	panel_close(panel);

	panel = open_on("ac-162b-8bit", NULL, "fixed-function on");
	panel_print(panel, "one\ntwo\033[Ln");
	panel_assert_glass(panel, "one", "");
	panel_print(panel, "\033[LN");
	panel_assert_glass(panel, "one", "two");
	panel_close(panel);
}

static void brown_out(struct panel *panel, const char *kind)
{
	display_fill(panel, 0);
	panel_control(panel, "brown-out all %s", kind);
	panel_assert_glass(panel, "");
}

static void repair_revives_a_panel_after_a_partial_dip(void **state)
{
	for (unsigned int i = 0; i < 2 * PANEL_BUS_COUNT; i++) {
		struct panel *panel = open_on(panel_name("ac-404a", i / 2), NULL,
					      "fixed-function on; oscillator 270000");
		bool strict = i % 2;
		struct pattern pattern;

		pattern_make(&pattern, panel, 0);
		brown_out(panel, strict ? "strict" : "patient");

		/* The one case that docs/repair.md leaves to the user. */
		if (strict && !strcmp(panel->name, "ac-404a-4bit"))
			display_call(panel, TEXTLCD_IOC_REINIT, NULL);
		else
			display_set_interval(panel, INTERVAL_MS);
		kernel_sleep_ms(INTERVAL_MS + (strict ? RESTART_MS : 0));
		if (!clock_is_exact())
			display_await(panel, pattern.rows);
		panel_assert_rows(panel, pattern.rows);
		panel_close(panel);
	}
}

static int set_tick(long us)
{
	return adjtimex(&(struct timex){ .modes = ADJ_TICK, .tick = us }) < 0;
}

static int restore_tick(void **state)
{
	return set_tick(NOMINAL_TICK_US) | panel_teardown(state);
}

/* A Raspberry Pi has no clock of its own, and chrony catches up by running the host's 8% fast. */
static void a_host_whose_clock_is_being_slewed(void **state)
{
	assert_int_equal(set_tick(NOMINAL_TICK_US * 11 / 10), 0);
	check_text(open_on("ac-164a-8bit", NULL, "half-clock after-flag"));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(a_flag_that_follows_the_busy_state_while_e_is_high),
		panel_test(writes_posted_over_a_link_that_sleeps),
		panel_test(a_bare_hd44780_as_slow_as_mainline_allows),
		panel_test(a_slow_chip_behind_a_backpack_through_its_repairs),
		panel_test(half_a_clock_is_left_on_a_write_only_bus),
		panel_test(an_st7066u_behind_a_level_shifter),
		panel_test(a_bare_hd44780_has_80_us_before_its_flag_is_read),
		panel_test(the_pulse_property_makes_room_for_slow_edges),
		panel_test(a_chip_that_takes_lines_and_font_only_at_the_start),
		panel_test(repair_revives_a_panel_after_a_partial_dip),
		cmocka_unit_test_teardown(a_host_whose_clock_is_being_slewed, restore_tick),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
