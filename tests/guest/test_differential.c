// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mainline's driver and this one get the same streams on /dev/lcd, and must leave the same dots,
 * cursor and backlight after each.
 *
 * Mainline's driver spins, which is very slow on the instruction clock. So this runs in real
 * time: briefly here, and at greater length from tests/boot/test_differential.sh.
 *
 * Kernels: debug
 */
#include "common/charlcd_stream.h"
#include "support/display.h"

#define BRIEF_STREAMS	40
#define SLOWEST_HZ	190000

/*
 * After Clear, mainline's driver sleeps until the next tick, which may come at once. Its panel
 * is made too fast to lose a byte that way, so that the reference is what it meant to show.
 */
#define REFERENCE_HZ	10000000

static void send_stream(struct panel *panel, unsigned int seed)
{
	struct random random = random_seeded(seed);
	struct stream stream = { };
	size_t done, piece;
	int fd = open("/dev/lcd", O_WRONLY);

	assert_errno(fd, 0);
	charlcd_stream(&stream, seed, panel->columns, panel->rows);
	for (done = 0; done < stream.length; done += piece) {
		piece = 1 + random_below(&random, stream.length - done);
		assert_int_equal(write(fd, stream.bytes + done, piece), piece);
	}
	assert_errno(close(fd), 0);
}

static struct panel *open_closed(const char *name, const char *driver, unsigned int hz)
{
	struct panel_options options = { .driver = driver, .oscillator_hz = hz };
	struct panel *panel = panel_open_with(name, &options);

	/* Mainline's driver allows one opener at a time. */
	close(panel->fd);
	panel->fd = -1;

	return panel;
}

static void compare(const char *name)
{
	unsigned int streams = atoi(getenv("STREAMS") ?: "0") ?: BRIEF_STREAMS;
	struct panel_state *expected = calloc(streams, sizeof(*expected));
	struct panel *panel = open_closed(name, PANEL_MAINLINE, REFERENCE_HZ);
	unsigned int distinct = 0;

	assert_non_null(expected);
	for (unsigned int seed = 0; seed < streams; seed++) {
		send_stream(panel, seed);
		panel_get_state(panel, &expected[seed]);
		distinct += seed && !states_look_alike(&expected[seed], &expected[seed - 1]);
	}
	/* A comparison of screens that never change would prove nothing. */
	assert_true(distinct > streams / 2);
	panel_close(panel);

	panel = open_closed(name, PANEL_TEXTLCD, SLOWEST_HZ);
	for (unsigned int seed = 0; seed < streams; seed++) {
		struct stream stream = { };

		send_stream(panel, seed);
		if (states_look_alike(&expected[seed], display_state(panel)))
			continue;

		charlcd_stream(&stream, seed, panel->columns, panel->rows);
		stream_print(&stream);
		fail_msg("stream %u on %s leaves something else than under mainline", seed, name);
	}
	printf("# %u streams agree on %s\n", streams, name);
	panel_close(panel);
	free(expected);
}

static void both_drivers_leave_the_same_16x2(void **state)
{
	compare("16x2");
}

static void both_drivers_leave_the_same_20x4(void **state)
{
	compare("20x4");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(both_drivers_leave_the_same_16x2),
		panel_test(both_drivers_leave_the_same_20x4),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
