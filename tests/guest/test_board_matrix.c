// SPDX-License-Identifier: GPL-2.0-only
/* Every module on every bus of every kind of board, with repairs running, and no violation. */
#include "support/repairs.h"

#define INTERVAL_MS	100
#define FRAMES		2

struct board {
	const char *settings;
	bool bare_only;		/* the chip is outside the named modules' datasheets */
};

static const struct board boards[] = {
	{ "oscillator 190000; slow-clone on; fixed-function on; busy-nibble spoils" },
	{ "drift 190000 350000; jitter on; flag-read live; busy-nibble kept" },
	{ "posted 2000 1500; oscillator 270000; flag-read live" },
	{ "slow-host 3000; jitter on" },
	{ "fast-host 400; st7066u on; oscillator 350000" },
	{ "edges 540; st7066u on" },
	{ "oscillator 125000; slow-clone on; fixed-function on", true },
	{ "drift 125000 350000; flag-read live; flag-delay 80000; st7066u on", true },
};

static void check_display(const struct board *board, const char *name, const char *sim,
			  unsigned int seed)
{
	struct panel_options options = { .sim = sim, .settings = board->settings };
	struct panel *panel = panel_open_with(name, &options);
	struct textlcd_glyph glyph = display_glyph(1, seed);
	struct random random = random_seeded(seed);
	uint64_t homes = panel_get_counters(panel).homes;
	struct pattern pattern;

	printf("# seed %u: %s, %s\n", seed, name, board->settings);
	display_set_interval(panel, INTERVAL_MS);
	assert_errno(ioctl(panel->fd, TEXTLCD_IOC_SET_GLYPH, &glyph), 0);
	for (unsigned int frame = 0; frame < FRAMES; frame++) {
		pattern_make(&pattern, panel, seed + frame);
		stream_add(&pattern.stream, "\b\1");
		kernel_sleep_ms(INTERVAL_MS / 4 + random_below(&random, INTERVAL_MS / 4));
		display_put(panel->fd, pattern.stream.bytes);
	}
	while (panel_get_counters(panel).homes == homes)
		kernel_sleep_ms(INTERVAL_MS / 4);
	display_set_interval(panel, 0);

	/* The glyph has served its turn, and gives its cell back. */
	panel_sync(panel);
	panel_assert_dots(panel, panel->rows - 1, panel->columns - 2, glyph.rows);
	panel_write(panel, pattern.stream.bytes, pattern.stream.length - strlen("\b\1"));
	panel_sync(panel);
	panel_assert_rows(panel, pattern.rows);
	assert_int_equal(display_number(panel, "repairs"), 0);
	panel_close(panel);
}

/* The times are the same on every kernel, so the others each take a share that covers all. */
static bool is_our_turn(unsigned int board, unsigned int module, unsigned int bus)
{
	return !strcmp(getenv("TEXTLCD_KERNEL"), "6.12") ||
	       (board + bus) % (PANEL_MODULE_COUNT + 1) == module;
}

static void every_display_is_right_on_every_board(void **state)
{
	unsigned int seed = 0;

	for (unsigned int b = 0; b < ARRAY_SIZE(boards); b++) {
		for (unsigned int bus = 0; bus < PANEL_BUS_COUNT; bus++) {
			for (unsigned int m = 0; m < PANEL_MODULE_COUNT; m++, seed++)
				if (!boards[b].bare_only && is_our_turn(b, m, bus))
					check_display(&boards[b], panel_name(panel_modules[m], bus),
						      NULL, seed);
			if (boards[b].bare_only || is_our_turn(b, PANEL_MODULE_COUNT, bus))
				check_display(&boards[b], panel_name("bare", bus), "16x4", seed);
		}
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(every_display_is_right_on_every_board),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
