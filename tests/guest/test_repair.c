// SPDX-License-Identifier: GPL-2.0-only
/* Self-repair: faults heal by themselves, and a healthy panel shows no sign of it. */
#include "support/repairs.h"

#define FEW_FAULTS	64	/* tests/system/test_thousand_faults.sh asks for more */
#define INTERVAL_MS	200
#define POWER_ON_MS	40
#define LOOKS		4	/* in an interval, since one may fall within the next repair */

static const char *const names[] = {
	"ac-164a-4bit", "ac-164a-8bit", "ac-164a-4bit-read", "ac-164a-8bit-read",
	"ac-404a-4bit", "ac-404a-8bit", "ac-404a-4bit-read", "ac-404a-8bit-read",
};

/* Text and glyphs on each controller. Repair is not yet on. */
static struct panel *open_dressed(const char *name, const char *more, struct panel_state *healthy)
{
	struct panel *panel = panel_open(name);

	display_fill(panel, 0);
	panel_print(panel, "\033[1;3H€ł▃\033[3;5Hő€");
	panel_print(panel, more);
	panel_get_state(panel, healthy);

	return panel;
}

static bool have_same_modes(const struct panel_controller *a, const struct panel_controller *b)
{
	return a->eight_bit == b->eight_bit && a->half_sent == b->half_sent &&
	       a->two_lines == b->two_lines && a->tall_font == b->tall_font &&
	       a->display == b->display && a->cursor == b->cursor && a->blink == b->blink &&
	       a->increment == b->increment && a->shift_on_write == b->shift_on_write &&
	       a->shift == b->shift;
}

static bool is_healthy(struct panel *panel, const struct panel_state *healthy)
{
	const struct panel_state *now = display_state(panel);

	for (unsigned int i = 0; i < now->controllers; i++)
		if (!have_same_modes(&now->controller[i], &healthy->controller[i]))
			return false;

	return states_look_alike(now, healthy);
}

static bool heals_in_an_interval(struct panel *panel, const struct panel_state *healthy,
				 uint64_t struck)
{
	unsigned int looks = clock_is_exact() ? LOOKS : 100 * LOOKS;

	for (unsigned int look = 1; look <= looks; look++) {
		uint64_t at = struck + look * INTERVAL_MS * NS_PER_MS / LOOKS;
		uint64_t now = kernel_now_ns();

		if (at > now)
			kernel_sleep_ms((at - now) / NS_PER_MS);
		if (is_healthy(panel, healthy))
			return true;
	}

	return false;
}

static void choose_fault(struct stream *fault, struct random *random, unsigned int controller,
			 const struct panel_state *healthy)
{
	static const uint8_t strays[] = {
		0x0f, 0x0e, 0x08, 0x18, 0x1c, 0x04, 0x07, 0x01, 0x20, 0x30,
	};
	unsigned int glyph = controller ? healthy->cell[2][4].code : healthy->cell[0][2].code;
	unsigned int row = 8 * glyph + random_below(random, 8);

	switch (random_below(random, 7)) {
	case 0:
		stream_add(fault, "lose %u %u", controller, random_below(random, 2));
		break;
	case 1:
		stream_add(fault, "nibble %u %u %u", controller, random_below(random, 16),
			   random_below(random, 2));
		break;
	case 2:
		stream_add(fault, "stray %u %u", controller, random_pick(random, strays));
		break;
	case 3:
		stream_add(fault, "stray %u %u", controller, 1 + random_below(random, 255));
		break;
	case 4:
		stream_add(fault, "ddram %u %u 0x23", controller,
			   0x40 * random_below(random, 2) + random_below(random, 32));
		break;
	case 5:
		stream_add(fault, "cgram %u %u %u", controller, row,
			   healthy->controller[controller].cgram[row] ^
			   (1 + random_below(random, 31)));
		break;
	default:
		stream_add(fault, "dip %u", controller);
	}
}

/* Two frames that change a cell on each controller and then restore it. */
static void write_into_the_fault(struct panel *panel)
{
	panel_print(panel, "\0337\033[1;1H--\033[3;1H--\0338");
	panel_print(panel, "\0337\033[1;1H01\033[3;1HQR\0338");
}

static void seeded_faults_each_heal_within_an_interval(void **state)
{
	unsigned int faults = atoi(getenv("FAULTS") ?: "0") ?: FEW_FAULTS;
	unsigned int each = rounds_of(faults / ARRAY_SIZE(names)), seed = 0, seen = 0;

	for (unsigned int n = 0; n < ARRAY_SIZE(names); n++) {
		struct panel_state healthy;
		struct panel *panel = open_dressed(names[n], n % 3 ? "\033[?25h" : "", &healthy);

		display_set_interval(panel, INTERVAL_MS);
		for (unsigned int i = 0; i < each; i++, seed++) {
			struct random random = random_seeded(seed);
			struct stream fault = { };
			uint64_t struck;

			choose_fault(&fault, &random, random_below(&random, healthy.controllers),
				     &healthy);
			kernel_sleep_ms(random_below(&random, INTERVAL_MS));
			panel_control(panel, "%s", fault.bytes);
			struck = kernel_now_ns();
			if (!strncmp(fault.bytes, "lose", 4) || random_one_in(&random, 4))
				write_into_the_fault(panel);

			seen += !is_healthy(panel, &healthy);
			if (!heals_in_an_interval(panel, &healthy, struck))
				fail_msg("seed %u: \"%s\" on %s", seed, fault.bytes, names[n]);
		}

		assert_int_equal(panel_get_counters(panel).host_contention, 0);
		assert_int_equal(panel_get_counters(panel).controller_contention, 0);
		panel_discard(panel);
	}

	printf("# %u faults healed, %u of them seen to do harm first\n", seed, seen);
	assert_true(seen >= rounds_of(seed / 2));
}

/* Setting the interval waits for a repair that is under way. */
static void stop_repairs(struct panel *panel)
{
	display_set_interval(panel, 0);
}

static void check_quiet_repair(const char *name, const char *more)
{
	const struct panel_change *changes;
	struct panel_counters count;
	struct panel_state healthy;
	struct panel *panel = open_dressed(name, more, &healthy);

	panel_control(panel, "zero");
	panel_watch(panel);
	display_set_interval(panel, INTERVAL_MS);
	display_await_repairs(panel, 2);
	stop_repairs(panel);

	count = panel_get_counters(panel);
	assert_int_equal(panel_get_changes(panel, &changes), 0);
	assert_true(is_healthy(panel, &healthy));
	assert_int_equal(count.display_offs + count.clears + count.backlight_edges, 0);
	assert_true(strstr(name, "read") ? !count.data_writes : count.data_writes);
	assert_int_equal(display_number(panel, "repairs"), 0);
	panel_close(panel);
}

static void repair_leaves_no_trace_on_a_healthy_panel(void **state)
{
	for (unsigned int n = 0; n < ARRAY_SIZE(names); n++)
		check_quiet_repair(names[n], n % 2 ? "\033[?12h" : "\033[LL\033[LL");
	check_quiet_repair("16x1", "\033[LF");
	check_quiet_repair("16x1-split", "");
	check_quiet_repair("i2c-ac-164a", "");
	check_quiet_repair("i2c-ac-164a-read", "");
}

static void a_readable_bus_counts_each_repair_once(void **state)
{
	static const char *const faults[] = {
		"ddram 1 0x67 0x23", "cgram 0 0 0x15", "nibble 0 5 1", "stray 1 0x04",
		"stray 0 0x20", "stray 0 0x01", "dip all",
	};
	struct panel_state healthy;
	struct panel *panel = open_dressed("ac-404a-4bit-read", "", &healthy);

	for (unsigned int i = 0; i < ARRAY_SIZE(faults); i++) {
		panel_control(panel, "%s; wait 10000000", faults[i]);
		display_set_interval(panel, INTERVAL_MS);
		display_await_repairs(panel, 3);
		stop_repairs(panel);
		assert_true(is_healthy(panel, &healthy));
		assert_int_equal(display_number(panel, "repairs"), i + 1);
	}
	panel_discard(panel);
}

static void a_panel_that_was_unplugged_for_long_comes_back(void **state)
{
	for (unsigned int n = 4; n < ARRAY_SIZE(names); n++) {
		struct panel_state healthy;
		struct panel *panel = open_dressed(names[n], "", &healthy);

		display_set_interval(panel, INTERVAL_MS);
		panel_control(panel, "absent all on");
		kernel_sleep_ms(5 * INTERVAL_MS);
		panel_control(panel, "absent all off");
		kernel_sleep_ms(POWER_ON_MS);
		assert_true(heals_in_an_interval(panel, &healthy, kernel_now_ns()));
		panel_discard(panel);
	}
}

/* The bus is slow here, so that a repair lasts long enough to be caught at work. */
static void repair_gives_way_to_an_update(void **state)
{
	struct panel *panel = panel_open("i2c-ac-164a");
	uint64_t before;

	display_fill(panel, 0);
	kernel_sleep_ms(INTERVAL_MS);
	panel_control(panel, "zero");
	display_set_interval(panel, INTERVAL_MS);
	while (!(before = panel_get_counters(panel).data_writes))
		kernel_sleep_ms(1);

	panel_print(panel, "\033[4;16H!");
	if (clock_is_exact())
		assert_in_range(panel_get_counters(panel).data_writes - before, 1, 20);
	assert_int_equal(display_state(panel)->cell[3][15].character, '!');
	panel_close(panel);
}

static void a_stream_of_updates_does_not_starve_repair(void **state)
{
	struct panel *panel = panel_open("i2c-ac-164a");
	struct pattern pattern;
	int round;

	display_set_interval(panel, 1000);
	panel_control(panel, "ddram 0 0x5f 0x23");
	for (round = 0; round < 1000 && display_state(panel)->cell[3][15].code == 0x23; round++) {
		pattern_make(&pattern, panel, round);
		panel_write(panel, pattern.stream.bytes, pattern.stream.length - 1);
		kernel_sleep_ms(10);
	}
	assert_in_range(round, 1, 999);
	panel_close(panel);
}

static bool has_alarm(void)
{
	static const char *const grep[] = { "grep", "-q", "ring_alarm", "/proc/timer_list", NULL };

	return !kernel_run(grep);
}

static void with_the_interval_at_zero_nothing_runs(void **state)
{
	struct panel *panel = panel_open("defaults");

	display_fill(panel, 0);
	kernel_sleep_ms(100);
	assert_true(has_alarm());

	stop_repairs(panel);
	kernel_sleep_ms(100);
	panel_control(panel, "zero");
	assert_false(has_alarm());
	kernel_sleep_ms(2500);
	assert_int_equal(panel_get_counters(panel).e_pulses, 0);
	panel_close(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(seeded_faults_each_heal_within_an_interval),
		panel_test(repair_leaves_no_trace_on_a_healthy_panel),
		panel_test(a_readable_bus_counts_each_repair_once),
		panel_test(a_panel_that_was_unplugged_for_long_comes_back),
		panel_test(repair_gives_way_to_an_update),
		panel_test(a_stream_of_updates_does_not_starve_repair),
		panel_test(with_the_interval_at_zero_nothing_runs),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
