// SPDX-License-Identifier: GPL-2.0-only
/* A readable bus: the busy flag, reading back, and what probe says of bad wiring. */
#include "support/display.h"

static char log_text[4096];

static unsigned int count_in_log(const char *text)
{
	unsigned int count = 0;

	for (const char *at = log_text; (at = strstr(at, text)); at++)
		count++;

	return count;
}

static void without_the_property_rw_never_leaves_write(void **state)
{
	struct panel *panel = panel_open("ac-404a-4bit");
	struct panel_counters count;

	assert_int_equal(panel_set_attribute(panel, "refresh_interval_ms", "100"), 0);
	display_fill(panel, 0);
	kernel_sleep_ms(300);
	display_call(panel, TEXTLCD_IOC_REINIT, NULL);
	assert_int_equal(panel_unbind(panel), 0);

	count = panel_get_counters(panel);
	assert_int_equal(count.rw_edges, 0);
	assert_int_equal(count.status_reads + count.data_reads, 0);
	panel_close(panel);
}

/* Fixed waits would be far too short for this clock. */
static void the_busy_flag_sets_the_pace(void **state)
{
	static const char *const names[] = { "ac-164a-4bit-read", "ac-404a-8bit-read" };

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *panel = panel_open(names[i]);

		for (unsigned int hz = 350000; hz > 100000; hz -= 40000) {
			panel_control(panel, "oscillator %u", hz);
			display_fill(panel, hz);
			assert_int_equal(panel_get_counters(panel).busy_write, 0);
			if (hz >= 190000)
				panel_assert_no_violations(panel);
		}
		panel_discard(panel);
	}
}

static void the_flag_is_read_before_every_byte_while_the_time_varies(void **state)
{
	for (unsigned int hz = 190000; hz <= 350000; hz += 40000) {
		struct panel_options options = { .oscillator_hz = hz };
		struct panel *panel = panel_open_with("ac-164a-4bit-read", &options);
		struct panel_counters count;

		panel_control(panel, "jitter on; flag-read live; zero");
		for (unsigned int round = 0; round < rounds_of(6); round++)
			display_fill(panel, round);

		count = panel_get_counters(panel);
		assert_true(count.status_reads >= count.data_writes + count.instructions);
		panel_close(panel);
	}
}

/* While the simulator watches the glass, each falling edge takes it microseconds longer. */
static void no_byte_is_lost_when_setting_a_line_gets_quicker(void **state)
{
	struct panel *panel = panel_open("ac-164a-8bit-read");

	for (unsigned int round = 0; round < 12; round++) {
		struct pattern pattern;

		pattern_make(&pattern, panel, round);
		panel_watch(panel);
		display_put(panel->fd, pattern.stream.bytes);
		if (round >= 6) {
			kernel_sleep_ms(1);
			panel_control(panel, "watch off");
		}
		panel_sync(panel);
		panel_assert_rows(panel, pattern.rows);
		kernel_sleep_ms(20);
	}
	panel_close(panel);
}

static void a_stuck_flag_warns_once_and_text_still_arrives(void **state)
{
	struct panel *panel = panel_open("ac-404a-4bit-read");

	kernel_log_skip();
	panel_control(panel, "flag all high");
	display_fill(panel, 0);
	panel_control(panel, "zero");
	display_fill(panel, 1);

	assert_int_equal(panel_get_counters(panel).status_reads, 0);
	assert_int_equal(kernel_log_read(log_text, sizeof(log_text)), 1);
	assert_contains(log_text, "the busy flag is stuck: using fixed waits");

	panel_control(panel, "flag all off");
	assert_int_equal(panel_set_attribute(panel, "refresh_interval_ms", "100"), 0);
	for (int i = 0; i < 600 && !display_number(panel, "repairs"); i++)
		kernel_sleep_ms(100);
	assert_int_equal(panel_set_attribute(panel, "refresh_interval_ms", "0"), 0);
	panel_control(panel, "zero");
	display_fill(panel, 2);
	assert_true(panel_get_counters(panel).status_reads >= 160);
	panel_close(panel);
}

static void read_back_gives_the_controllers_memory_and_not_a_copy(void **state)
{
	static const char *const names[] = {
		"ac-164a-4bit-read", "ac-404a-8bit-read", "active-low", "i2c-ac-164a-read",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *panel = panel_open(names[i]);
		struct panel_state before;

		display_fill(panel, i);
		panel_print(panel, "\033[2;3H€\033[?25h");
		panel_control(panel, "ddram all 0x27 0xa5; cgram all 63 0x0e");
		panel_get_state(panel, &before);

		for (unsigned int c = 0; c < before.controllers; c++) {
			const struct panel_controller *chip = &before.controller[c];
			struct textlcd_ram ram = { .controller = c };

			display_call(panel, TEXTLCD_IOC_READ_RAM, &ram);
			assert_int_equal(ram.address, chip->address);
			assert_memory_equal(ram.ddram, chip->ddram, 0x28);
			assert_memory_equal(ram.ddram + 0x40, chip->ddram + 0x40, 0x28);
			assert_memory_equal(ram.cgram, chip->cgram, sizeof(ram.cgram));
		}
		assert_true(states_look_alike(&before, display_state(panel)));
		panel_close(panel);
	}
}

static struct panel *probe_with(const char *name, const char *sim, const char *fault)
{
	struct panel *panel = panel_prepare(name, &(struct panel_options){ .sim = sim });

	panel_control(panel, "%s", fault);
	assert_int_equal(panel_bind(panel), 0);
	kernel_log_read(log_text, sizeof(log_text));

	return panel;
}

static void probe_says_when_no_panel_answers(void **state)
{
	static const char *const faults[] = {
		"absent all on", "absent all on; float low", "absent all on; float last",
		"power all off", "stuck 10 low", "stuck 9 low",
	};
	struct textlcd_ram ram = { };
	struct panel *panel;

	for (unsigned int i = 0; i < rounds_of(2 * ARRAY_SIZE(faults)); i++) {
		panel = probe_with(i % 2 ? "ac-162b-8bit-read" : "ac-162b-4bit-read", NULL,
				   faults[i / 2]);
		assert_contains(log_text, "no panel answers on E1");
		assert_int_equal(count_in_log("stuck"), 0);
		assert_errno(ioctl(panel->fd, TEXTLCD_IOC_READ_RAM, &ram), EIO);
		panel_discard(panel);
	}

	panel = probe_with("ac-404a-4bit-read", NULL, "absent 1 on");
	assert_int_equal(count_in_log("no panel answers on E2"), 1);
	assert_int_equal(count_in_log("on E1"), 0);
	panel_discard(panel);
}

static void a_panel_whose_rw_is_grounded_still_shows_text(void **state)
{
	struct panel *panel = probe_with("ac-162b-4bit-read", NULL, "stuck 9 low");

	panel_assert_glass(panel, "");
	display_fill(panel, 0);
	panel_discard(panel);
}

static void check_stuck_line(const char *name, unsigned int line, const char *level)
{
	struct stream fault = { }, message = { };
	struct panel *panel;

	stream_add(&fault, "stuck %u %s", line, level);
	stream_add(&message, "DB%u is stuck %s", line, level);
	panel = probe_with(name, NULL, fault.bytes);
	assert_contains(log_text, message.bytes);
	assert_int_equal(count_in_log("is stuck"), 1);
	panel_discard(panel);
}

static void probe_names_a_stuck_data_line(void **state)
{
	for (unsigned int i = 0; i < rounds_of(16); i++) {
		check_stuck_line("ac-162b-8bit-read", i / 2, i % 2 ? "high" : "low");
		if (i / 2 >= 4)
			check_stuck_line("ac-162b-4bit-read", i / 2, i % 2 ? "high" : "low");
	}
}

static void probe_tells_swapped_lines_from_stuck_ones(void **state)
{
	struct panel *panel = probe_with("swapped-data", "16x2", "zero");

	assert_contains(log_text, "answers wrongly: check the order of data-gpios");
	panel_discard(panel);
}

static void probe_finds_no_fault_with_a_healthy_panel(void **state)
{
	struct panel *panel = probe_with("ac-404a-4bit-read", NULL, "zero");

	assert_int_equal(count_in_log("\n"), 1);
	assert_contains(log_text, "lcd0: ac-404a, 40x4, 4-bit readable bus");
	panel_close(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(without_the_property_rw_never_leaves_write),
		panel_test(the_busy_flag_sets_the_pace),
		panel_test(the_flag_is_read_before_every_byte_while_the_time_varies),
		panel_test(no_byte_is_lost_when_setting_a_line_gets_quicker),
		panel_test(a_stuck_flag_warns_once_and_text_still_arrives),
		panel_test(read_back_gives_the_controllers_memory_and_not_a_copy),
		panel_test(probe_says_when_no_panel_answers),
		panel_test(a_panel_whose_rw_is_grounded_still_shows_text),
		panel_test(probe_names_a_stuck_data_line),
		panel_test(probe_tells_swapped_lines_from_stuck_ones),
		panel_test(probe_finds_no_fault_with_a_healthy_panel),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
