// SPDX-License-Identifier: GPL-2.0-only
/* Where the datasheets leave a chip free, the simulator behaves in each of the ways. */

#include "common/random.h"
#include "support/pins.h"

#define FIRST_WAKE_NS	4100000
#define SECOND_WAKE_NS	100000

static void a_pulse_that_is_too_short_is_missed(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "drive 0x1ff 0x141; wait 60; drive 0x400 0x400; wait 449; drive 0x400 0");
	pins_add(pins, "wait 100000");
	pins_print(pins, "B");
	pins_assert_glass(pins, "B");
	assert_int_equal(pins->state.count.e_high, 1);
}

static void a_live_flag_clears_while_e_is_high_and_a_latched_one_does_not(void **state)
{
	for (int live = 0; live <= 1; live++) {
		struct pins *pins = pins_ready("16x2", 8);

		pins_add(pins, "flag-read %s", live ? "live" : "latched");
		pins_transfer(pins, 0x0c);
		pins_add(pins, "release 0xff; drive 0x200 0x200; wait 60; drive 0x400 0x400");
		pins_add(pins, "wait 360; sample; wait 100000; sample; drive 0x400 0");
		pins_close(pins);
		assert_int_equal(pins->state.sample[0], 0x80);
		assert_int_equal(pins->state.sample[1], live ? 0x00 : 0x80);
	}
}

static void a_first_nibble_while_busy_is_ignored_or_spoils_its_byte_or_is_kept(void **state)
{
	static const char *const cases[][2] = {
		{ "ignored", "a&" }, { "spoils", "ac" }, { "kept", "abc" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct pins *pins = pins_ready("16x2", 4);

		pins_add(pins, "busy-nibble %s", cases[i][0]);
		pins_transfer(pins, PINS_RS | 'a');
		pins_pulse(pins, PINS_RS | 0x60);
		pins_add(pins, "wait 100000");
		pins_pulse(pins, PINS_RS | 0x20);
		pins_add(pins, "wait 100000");
		pins_pulse(pins, PINS_RS | 0x60);
		pins_add(pins, "wait 100000");
		pins_pulse(pins, PINS_RS | 0x30);
		pins_assert_glass(pins, cases[i][1]);
		assert_int_equal(pins->state.count.busy_write, 1);
		panel_discard(pins->panel);
	}
}

static void a_drifting_clock_visits_both_ends_and_stays_between(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);
	uint64_t slowest = UINT64_MAX, fastest = 0;

	pins_add(pins, "drift 125000 350000");
	for (int round = 0; round < 40; round++) {
		uint64_t hz;

		for (int i = 0; i < 8; i++)
			pins_instruct(pins, 0x0c);
		hz = pins_run(pins)->oscillator_hz;
		slowest = hz < slowest ? hz : slowest;
		fastest = hz > fastest ? hz : fastest;
	}
	assert_in_range(slowest, 125000, 140000);
	assert_in_range(fastest, 335000, 350000);
	pins_close(pins);
}

static bool has_two_lines(struct pins *pins)
{
	return pins_run(pins)->controller[0].two_lines;
}

static void a_fixed_function_yields_only_to_a_new_start(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "fixed-function on");
	pins_instruct(pins, 0x30);
	pins_instruct(pins, 0x30);
	assert_true(has_two_lines(pins));
	pins_instruct(pins, 0x30);
	assert_false(has_two_lines(pins));

	pins_print(pins, "x");
	pins_instruct(pins, 0x38);
	assert_false(has_two_lines(pins));
	pins_instruct(pins, 0x28);
	assert_true(has_two_lines(pins));
	pins_close(pins);
}

static bool revives(const char *kind, unsigned int first_ns, unsigned int second_ns, bool between)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "brown-out 0 %s", kind);
	pins_pulse(pins, 0x30);
	pins_gap(pins, first_ns);
	if (between)
		pins_instruct(pins, 0x80);
	pins_pulse(pins, 0x30);
	pins_gap(pins, second_ns);
	pins_instruct(pins, 0x30);
	pins_instruct(pins, 0x0c);
	pins_close(pins);

	return pins->state.controller[0].display;
}

static void after_a_brown_out_only_the_initialisation_and_its_waits_help(void **state)
{
	assert_true(revives("strict", FIRST_WAKE_NS, SECOND_WAKE_NS, false));
	assert_false(revives("strict", FIRST_WAKE_NS, SECOND_WAKE_NS, true));
	assert_true(revives("patient", FIRST_WAKE_NS, SECOND_WAKE_NS, true));
	assert_false(revives("patient", FIRST_WAKE_NS - 1, SECOND_WAKE_NS, false));
	assert_false(revives("patient", FIRST_WAKE_NS, SECOND_WAKE_NS - 1, false));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(a_pulse_that_is_too_short_is_missed),
		panel_test(a_live_flag_clears_while_e_is_high_and_a_latched_one_does_not),
		panel_test(a_first_nibble_while_busy_is_ignored_or_spoils_its_byte_or_is_kept),
		panel_test(a_drifting_clock_visits_both_ends_and_stays_between),
		panel_test(a_fixed_function_yields_only_to_a_new_start),
		panel_test(after_a_brown_out_only_the_initialisation_and_its_waits_help),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
