// SPDX-License-Identifier: GPL-2.0-only
/* The assertions that other tests rely on fail when the panel is wrong. */

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/pins.h"

/* Runs @statement in a child, which cmocka aborts at the first failure. */
#define assert_fails(statement) \
	do { \
		pid_t child = fork(); \
		if (!child) { \
			setenv("CMOCKA_TEST_ABORT", "1", 1); \
			close(STDOUT_FILENO); \
			close(STDERR_FILENO); \
			statement; \
			_exit(0); \
		} \
		assert_true(aborted(child)); \
	} while (0)

static bool aborted(pid_t child)
{
	int status;

	assert_int_equal(waitpid(child, &status, 0), child);
	return WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT;
}

static void the_glass_must_match_in_every_cell(void **state)
{
	struct pins *pins = pins_ready("8x1", 8);

	pins_print(pins, "a\xe1");
	pins_assert_glass(pins, "aä ");
	assert_fails(panel_assert_glass(pins->panel, "a"));
	assert_fails(panel_assert_glass(pins->panel, "aö"));
	assert_fails(panel_assert_glass(pins->panel, "a" PANEL_DRAWN));
	assert_fails(panel_assert_glass(pins->panel, "aä      x"));
	assert_fails(panel_assert_glass(pins->panel, "aä", "below"));
	assert_fails(panel_assert_glass(pins->panel, NULL));
}

static void dots_must_match_and_be_drawn(void **state)
{
	static const uint8_t blank[8], underline[8] = { [7] = 0x1f };
	struct pins *pins = pins_ready("8x1", 8);

	pins_instruct(pins, 0x40);
	pins_write(pins, underline, sizeof(underline));
	pins_add(pins, "ddram 0 0 0");
	pins_run(pins);

	panel_assert_dots(pins->panel, 0, 0, underline);
	assert_fails(panel_assert_dots(pins->panel, 0, 0, blank));
	assert_fails(panel_assert_dots(pins->panel, 0, 1, blank));
}

static void a_violation_fails_the_close(void **state)
{
	struct pins *pins = pins_cold("8x1");

	pins_instruct(pins, 0x30);
	pins_run(pins);
	assert_fails(panel_close(pins->panel));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(the_glass_must_match_in_every_cell),
		panel_test(dots_must_match_and_be_drawn),
		panel_test(a_violation_fails_the_close),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
