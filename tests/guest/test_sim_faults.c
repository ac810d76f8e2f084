// SPDX-License-Identifier: GPL-2.0-only
/* Each fault of the simulator does its damage, and to the controller that it names. */

#include <string.h>

#include "support/pins.h"

static void a_lost_pulse_pairs_the_wrong_nibbles(void **state)
{
	struct pins *pins = pins_ready("16x2", 4);

	pins_add(pins, "lose 0 2");
	pins_print(pins, "A\x14");
	pins_pulse(pins, PINS_RS | 0x50);
	pins_assert_glass(pins, "AE");
	assert_int_equal(pins->state.count.e_pulses, 5);
	pins_close(pins);
}

static void a_lost_read_finds_nobody_driving(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "lose 0");
	assert_int_equal(pins_read(pins, 0), 0xff);
	assert_int_equal(pins_read(pins, 0), 0x00);
	pins_close(pins);
}

static void an_extra_nibble_begins_a_byte(void **state)
{
	struct pins *pins = pins_ready("16x2", 4);

	pins_add(pins, "nibble 0 4 1");
	assert_true(pins_run(pins)->controller[0].half_sent);
	pins_pulse(pins, 0x30);
	pins_assert_glass(pins, "C");
	pins_close(pins);
}

static void three_wakes_recover_from_any_half_sent_byte(void **state)
{
	struct pins *pins = pins_ready("16x2", 4);

	for (unsigned int first = 0; first < 32; first++) {
		pins_add(pins, "nibble 0 %u %u", first % 16, first / 16);
		for (int i = 0; i < 4; i++) {
			pins_pulse(pins, i < 3 ? 0x30 : 0x20);
			pins_gap(pins, 2200000);
		}
		pins_instruct(pins, 0x28);
		pins_instruct(pins, 0x01);
		pins_print(pins, "ok");
		pins_assert_glass(pins, "ok");
	}
	pins_close(pins);
}

static void strays_and_corruption_hit_one_controller(void **state)
{
	struct pins *pins = pins_ready("40x4", 8);

	pins_add(pins, "ddram all 0 0x41; ddram 1 0x41 0x42; stray 0 0x1c; cgram 1 63 0x15");
	pins_assert_glass(pins, " A", "", "A", " B");
	assert_int_equal(pins->state.controller[1].cgram[63], 0x15);
	assert_int_equal(pins->state.count.instructions, 0);
	pins_close(pins);
}

static void a_dip_resets_and_is_busy_for_10_ms(void **state)
{
	struct pins *pins = pins_ready("40x4", 4);
	struct panel_controller before;

	pins_add(pins, "ddram all 0 0x41");
	before = pins_run(pins)->controller[0];

	pins->four_bit = false;
	pins_add(pins, "dip 0; wait %u", 10000000 - PINS_CYCLE_NS);
	pins_pulse(pins, 0x0f);
	pins_instruct(pins, 0x38);
	pins_instruct(pins, 0x0c);
	pins_assert_glass(pins, "", "", "A");

	assert_int_equal(pins->state.count.busy_write, 1);
	assert_int_equal(pins->state.count.violations, 1);
	assert_int_equal(pins->state.count.display_offs, 1);
	assert_true(pins->state.controller[0].two_lines && pins->state.controller[0].display);
	assert_memory_not_equal(pins->state.controller[0].cgram, before.cgram,
				sizeof(before.cgram));
}

static void power_comes_back_cold(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_print(pins, "gone");
	pins_add(pins, "power 0 off");
	pins_print(pins, "x");
	assert_int_equal(pins_read(pins, PINS_RS), 0x00);
	assert_int_equal(pins->state.count.unpowered_pulses, 2);
	pins_assert_glass(pins, "");

	pins_add(pins, "power 0 on; wait 39000000");
	pins_instruct(pins, 0x0c);
	assert_int_equal(pins_run(pins)->count.power_on_wait, 1);
	assert_int_equal(pins->state.count.power_ons, 1);
	assert_int_equal(pins->state.controller[0].ddram[0], ' ');
}

static void a_switched_supply_follows_its_line(void **state)
{
	struct pins *pins = pins_cold("regulator");

	assert_false(pins_run(pins)->controller[0].powered);
	pins_add(pins, "drive 0x2000 0x2000");
	assert_true(pins_run(pins)->controller[0].powered);
	pins_add(pins, "drive 0x2000 0");
	assert_false(pins_run(pins)->controller[0].powered);
	pins_close(pins);
}

static void the_lines_of_an_absent_panel_float(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "absent 0 on");
	pins_print(pins, "Z");
	assert_int_equal(pins_read(pins, 0), 0xff);
	pins_add(pins, "float low");
	assert_int_equal(pins_read(pins, 0), 0x00);
	pins_add(pins, "float last");
	assert_int_equal(pins_read(pins, 0), 'Z');

	pins_add(pins, "absent 0 off");
	assert_int_equal(pins_read(pins, 0), 0x80);
	pins_close(pins);
}

static void a_stuck_line_spoils_writes_and_reads(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "stuck 5 high");
	pins_print(pins, "A");
	assert_int_equal(pins_read(pins, 0), 0x21);

	pins_add(pins, "stuck 5 off; stuck 1 low");
	pins_print(pins, "C");
	assert_int_equal(pins_read(pins, 0), 0x00);

	pins_add(pins, "stuck 1 off");
	pins_print(pins, "C");
	pins_assert_glass(pins, "aAC");
	pins_close(pins);
}

static void a_stuck_flag_lies_while_the_controller_works(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "flag 0 high");
	pins_print(pins, "on");
	assert_int_equal(pins_read(pins, 0), 0x82);

	pins_add(pins, "flag 0 low");
	pins_transfer(pins, 0x02);
	assert_int_equal(pins_read(pins, 0), 0x02);
	pins_assert_glass(pins, "on");
	pins_close(pins);
}

static void reset_ends_every_fault_and_setting(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "stuck 4 high; flag 0 high; lose 0; absent 0 on; oscillator 10000; rom a02");
	pins_close(pins);

	pins = pins_ready("16x2", 8);
	pins_print(pins, "A\\");
	assert_int_equal(pins_read(pins, 0), 0x02);
	pins_assert_glass(pins, "A¥");
	pins_close(pins);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(a_lost_pulse_pairs_the_wrong_nibbles),
		panel_test(a_lost_read_finds_nobody_driving),
		panel_test(an_extra_nibble_begins_a_byte),
		panel_test(three_wakes_recover_from_any_half_sent_byte),
		panel_test(strays_and_corruption_hit_one_controller),
		panel_test(a_dip_resets_and_is_busy_for_10_ms),
		panel_test(power_comes_back_cold),
		panel_test(a_switched_supply_follows_its_line),
		panel_test(the_lines_of_an_absent_panel_float),
		panel_test(a_stuck_line_spoils_writes_and_reads),
		panel_test(a_stuck_flag_lies_while_the_controller_works),
		panel_test(reset_ends_every_fault_and_setting),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
