// SPDX-License-Identifier: GPL-2.0-only
/* An open file: reading, seeking, polling, waiting for the glass, and sharing with others. */
#include <poll.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "support/display.h"

static void read_gives_the_rows_as_lines_then_the_end(void **state)
{
	struct panel *panel = panel_open("ac-162b-4bit");
	char text[64] = "";

	panel_print(panel, "21°C           .\n€ 😀            .");
	assert_int_equal(read(panel->fd, text, sizeof(text)), 40);
	assert_string_equal(text, "21°C           .\n€ 😀            .\n");
	assert_int_equal(read(panel->fd, text, sizeof(text)), 0);

	panel_print(panel, "\fnew");
	assert_int_equal(lseek(panel->fd, 0, SEEK_SET), 0);
	assert_int_equal(read(panel->fd, text, sizeof(text)), 34);
	assert_memory_equal(text, "new ", 4);
	panel_close(panel);
}

static void short_reads_come_from_one_moment(void **state)
{
	struct panel *panel = panel_open("8x1");
	char text[16] = "";

	panel_print(panel, "ééé    .");
	assert_int_equal(read(panel->fd, text, 3), 3);
	panel_print(panel, "\fother");
	assert_int_equal(read(panel->fd, text + 3, 12), 9);
	assert_string_equal(text, "ééé    .\n");
	panel_close(panel);
}

static void the_end_is_that_of_the_newest_text(void **state)
{
	struct panel *panel = panel_open("8x1");
	char text[16] = "";

	assert_int_equal(read(panel->fd, text, 1), 1);
	panel_print(panel, "ééé   ab");
	assert_int_equal(lseek(panel->fd, 0, SEEK_END), 12);
	assert_int_equal(read(panel->fd, text, sizeof(text)), 0);
	assert_int_equal(lseek(panel->fd, -3, SEEK_END), 9);
	assert_int_equal(read(panel->fd, text, sizeof(text)), 3);
	assert_string_equal(text, "ab\n");
	assert_errno(lseek(panel->fd, -13, SEEK_END), EINVAL);

	assert_int_equal(panel_unbind(panel), 0);
	assert_errno(lseek(panel->fd, 0, SEEK_END), ENODEV);
	panel_close(panel);
}

static void other_seeks_keep_the_moment_and_may_pass_the_end(void **state)
{
	struct panel *panel = panel_open("8x1");
	char text[16] = "";

	panel_print(panel, "abcdefgh");
	assert_int_equal(read(panel->fd, text, 1), 1);
	panel_print(panel, "\fother");
	assert_int_equal(lseek(panel->fd, 1LL << 62, SEEK_SET), 1LL << 62);
	assert_int_equal(lseek(panel->fd, 5 - (1LL << 62), SEEK_CUR), 5);
	assert_int_equal(read(panel->fd, text, sizeof(text)), 4);
	assert_string_equal(text, "fgh\n");
	panel_close(panel);
}

static void a_file_that_cannot_read_ends_at_its_start(void **state)
{
	struct panel *panel = panel_open("8x1");
	int fd = display_open(panel, O_WRONLY | O_APPEND);

	display_put(fd, "text");
	assert_int_equal(lseek(fd, 0, SEEK_END), 0);
	close(fd);
	panel_close(panel);
}

static int events(int fd, int timeout_ms)
{
	struct pollfd entry = { .fd = fd, .events = POLLPRI };

	assert_errno(poll(&entry, 1, timeout_ms), 0);

	return entry.revents;
}

static void poll_signals_a_change_until_it_is_read(void **state)
{
	const char *later = "(sleep 0.1; echo late >/dev/lcd0) &";
	struct panel *panel = panel_open("ac-162b-4bit");
	int watcher = display_open(panel, O_RDONLY);
	char text[64];

	assert_int_equal(events(watcher, 0), 0);
	panel_print(panel, "a");
	assert_int_equal(events(watcher, 0), POLLPRI);
	assert_int_equal(events(watcher, 0), POLLPRI);
	assert_true(pread(watcher, text, sizeof(text), 0) > 0);
	assert_int_equal(events(watcher, 0), 0);

	assert_int_equal(kernel_run((const char *[]){ "sh", "-c", later, NULL }), 0);
	assert_int_equal(events(watcher, 60000), POLLPRI);
	panel_sync(panel);
	panel_assert_glass(panel, "alate");
	close(watcher);
	panel_close(panel);
}

static void close_and_synchronous_writes_wait_for_the_glass(void **state)
{
	struct panel *panel = panel_open("ac-404a-4bit");
	struct pattern pattern;
	int fd;

	fd = display_open(panel, O_WRONLY);
	pattern_make(&pattern, panel, 1);
	display_put(fd, pattern.stream.bytes);
	assert_errno(close(fd), 0);
	panel_assert_rows(panel, pattern.rows);

	fd = display_open(panel, O_WRONLY | O_SYNC);
	pattern_make(&pattern, panel, 2);
	display_put(fd, pattern.stream.bytes);
	assert_true(panel_get_counters(panel).done_ns <= kernel_now_ns());
	panel_assert_rows(panel, pattern.rows);
	close(fd);
	panel_close(panel);
}

static void opening_changes_nothing(void **state)
{
	struct panel *panel = panel_open("ac-162b-4bit");

	panel_print(panel, "kept");
	panel_control(panel, "zero");
	close(display_open(panel, O_WRONLY | O_TRUNC));
	panel_sync(panel);
	assert_int_equal(panel_get_counters(panel).e_pulses, 0);
	panel_assert_glass(panel, "kept");
	panel_close(panel);
}

static void files_share_the_cursor_but_not_unfinished_input(void **state)
{
	struct panel *panel = panel_open("ac-162b-4bit");
	int other = display_open(panel, O_WRONLY);

	display_put(other, "a\303");
	panel_print(panel, "b\033[2;");
	close(dup(other));
	display_put(other, "\244");
	panel_print(panel, "3Hc");
	panel_assert_glass(panel, "abä", "  c");
	close(other);
	panel_close(panel);
}

static void a_whole_write_never_shows_in_part(void **state)
{
	struct panel *panel = panel_open("ac-162b-4bit");
	const struct panel_change *changes;
	static char filler[4096 - 5];
	struct iovec parts[] = { { filler, sizeof(filler) }, { "\fdone", 5 } };

	memset(filler, '#', sizeof(filler));
	panel_watch(panel);
	assert_int_equal(writev(panel->fd, parts, 2), 4096);
	panel_sync(panel);
	assert_int_equal(panel_get_changes(panel, &changes), 4);
	panel_assert_glass(panel, "done");
	panel_close(panel);
}

static void a_long_write_is_taken_up_to_its_first_bad_page(void **state)
{
	char *pages = mmap(NULL, 3 * 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
	struct panel *panel = panel_open("ac-162b-4bit");

	memset(pages, '\n', 2 * 4096);
	memcpy(pages + 2 * 4096 - 3, "end", 3);
	assert_errno(mprotect(pages + 2 * 4096, 4096, PROT_NONE), 0);

	assert_errno(write(panel->fd, pages + 2 * 4096 - 3, 4), EFAULT);
	assert_errno(read(panel->fd, pages + 2 * 4096, 4), EFAULT);
	panel_sync(panel);
	panel_assert_glass(panel, "");

	assert_int_equal(write(panel->fd, pages, 3 * 4096), 2 * 4096);
	panel_sync(panel);
	panel_assert_glass(panel, "", "end");
	munmap(pages, 3 * 4096);
	panel_close(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(read_gives_the_rows_as_lines_then_the_end),
		panel_test(short_reads_come_from_one_moment),
		panel_test(the_end_is_that_of_the_newest_text),
		panel_test(other_seeks_keep_the_moment_and_may_pass_the_end),
		panel_test(a_file_that_cannot_read_ends_at_its_start),
		panel_test(poll_signals_a_change_until_it_is_read),
		panel_test(close_and_synchronous_writes_wait_for_the_glass),
		panel_test(opening_changes_nothing),
		panel_test(files_share_the_cursor_but_not_unfinished_input),
		panel_test(a_whole_write_never_shows_in_part),
		panel_test(a_long_write_is_taken_up_to_its_first_bad_page),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
