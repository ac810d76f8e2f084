// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd as a node: whose it is, and how it gets along with others. */
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "support/display.h"

static void put_charlcd(const char *text)
{
	int fd = open("/dev/lcd", O_WRONLY);

	assert_errno(fd, 0);
	display_put(fd, text);
	assert_errno(close(fd), 0);
}

static void it_has_mainlines_number_and_belongs_to_the_lowest_display(void **state)
{
	struct panel *first = panel_open("16x2"), *second = panel_open("20x4");
	struct stat node;

	assert_errno(stat("/dev/lcd", &node), 0);
	assert_int_equal(node.st_rdev, makedev(10, 156));

	put_charlcd("one\\");
	panel_assert_glass(first, "one¥");
	panel_close(first);
	put_charlcd("two");
	panel_assert_glass(second, "two");
	panel_close(second);
	assert_false(kernel_has("/dev/lcd"));
}

static void it_shares_the_screen_with_other_openers(void **state)
{
	struct textlcd_modes not_raw = { .mask = TEXTLCD_MODE_RAW };
	struct panel *panel = panel_open("16x2");
	int held = open("/dev/lcd", O_RDWR);
	char text[64] = "";

	panel_print(panel, "ö");
	put_charlcd("\341");
	display_put(held, "\n\033[Lx2");
	panel_print(panel, "b");
	display_put(held, ";c");
	assert_errno(ioctl(held, TEXTLCD_IOC_SET_MODES, &not_raw), EOPNOTSUPP);
	assert_true(read(held, text, sizeof(text)) > 0);
	close(held);

	panel_assert_glass(panel, "öä", "b c");
	assert_contains(text, "öä ");
	assert_contains(text, "\nb c ");
	panel_close(panel);
}

static void a_name_that_another_driver_holds_is_logged_and_left(void **state)
{
	struct panel_options options = { .driver = PANEL_MAINLINE };
	struct panel *theirs = panel_open_with("16x2", &options), *ours = panel_open("20x4");
	char log[1024];

	kernel_log_read(log, sizeof(log));
	assert_contains(log, "without /dev/lcd: another driver has it");
	display_fill(ours, 0);
	panel_close(ours);
	display_fill(theirs, 1);
	panel_discard(theirs);
}

static void reinitialising_mends_the_panel_without_a_flicker(void **state)
{
	struct panel *panel = panel_open("16x2");
	const char *frame = "\033[LI\033[Lc\033[Lb\033[L+same";
	const struct panel_change *changes;

	put_charlcd(frame);
	panel_watch(panel);
	put_charlcd(frame);
	assert_int_equal(panel_get_changes(panel, &changes), 0);

	panel_control(panel, "ddram 0 0x41 0x21; nibble 0 1 0");
	put_charlcd(frame);
	panel_assert_glass(panel, "same");
	assert_int_equal(panel_get_counters(panel).backlight_edges, 1);
	panel_close(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(it_has_mainlines_number_and_belongs_to_the_lowest_display),
		panel_test(it_shares_the_screen_with_other_openers),
		panel_test(a_name_that_another_driver_holds_is_logged_and_left),
		panel_test(reinitialising_mends_the_panel_without_a_flicker),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
