// SPDX-License-Identifier: GPL-2.0-only
/* Many users at once, some of whom die. */
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/wait.h>

#include "support/display.h"

#define WRITERS		8
#define WRITES		400
#define FIELD		20	/* half a row of the 40x4 for each writer */

static struct panel *panel;
static atomic_int writing, problems, screens_read, calls_made;

/* A writer's field is its own letter, then one digit over and over. */
static void *write_field(void *argument)
{
	int writer = (intptr_t)argument, fd = open(panel->path, O_WRONLY);

	for (int i = 1; i <= WRITES; i++) {
		char text[64];
		int length = sprintf(text, "\033[%d;%dH%c", writer / 2 + 1, writer % 2 * FIELD + 1,
				     'A' + writer);

		memset(text + length, '0' + i % 10, FIELD - 1);
		length += FIELD - 1;
		problems += write(fd, text, length) != length;
		if (i % 50 == 0)
			problems += fsync(fd) != 0;
	}
	problems += close(fd) != 0;
	writing--;

	return NULL;
}

static bool is_whole(const char *field, int writer)
{
	return (field[0] == 'A' + writer || (field[0] == ' ' && field[1] == ' ')) &&
	       !memcmp(field + 1, field + 2, FIELD - 2);
}

static void *read_screens(void *polls)
{
	struct pollfd entry = { .fd = open(panel->path, O_RDONLY), .events = POLLPRI };
	char text[4 * 41];

	while (writing) {
		problems += polls && poll(&entry, 1, 100) < 0;
		problems += pread(entry.fd, text, sizeof(text), 0) != sizeof(text);
		for (int writer = 0; writer < WRITERS; writer++)
			problems += !is_whole(text + writer / 2 * 41 + writer % 2 * FIELD, writer);
		screens_read++;
	}
	close(entry.fd);

	return NULL;
}

/* Moving the cursor between any two writes does no harm if each write stays whole. */
static void *make_calls(void *heavy)
{
	struct textlcd_view_cell cells[160];
	struct textlcd_view view = { .cells = (uintptr_t)cells, .count = 160 };
	int fd = open(panel->path, O_RDWR);

	for (unsigned int i = 0; writing; i++, calls_made++) {
		struct textlcd_cursor cursor = { .row = i % 4, .column = i % 40 };
		struct textlcd_backlight level = { .brightness = i % 2 };
		struct textlcd_glyph glyph = display_glyph('5', i % 64);
		struct textlcd_ram ram = { .controller = i % 2 };

		problems += ioctl(fd, TEXTLCD_IOC_SET_CURSOR, &cursor) ||
			    ioctl(fd, TEXTLCD_IOC_SET_BACKLIGHT, &level) ||
			    ioctl(fd, TEXTLCD_IOC_SET_GLYPH, &glyph);
		problems += heavy && (ioctl(fd, TEXTLCD_IOC_READ_RAM, &ram) ||
				      ioctl(fd, TEXTLCD_IOC_GET_VIEW, &view) ||
				      (i % 4 == 0 && ioctl(fd, TEXTLCD_IOC_REINIT)));
	}
	close(fd);

	return NULL;
}

static void eight_writers_stay_whole_among_readers_pollers_and_ioctls(void **state)
{
	void *(*const others[])(void *) = { read_screens, read_screens, make_calls, make_calls };
	pthread_t threads[WRITERS + ARRAY_SIZE(others)];

	panel = panel_open("ac-404a-4bit-read");
	assert_int_equal(panel_set_attribute(panel, "refresh_interval_ms", "100"), 0);

	writing = WRITERS;
	for (uintptr_t i = 0; i < ARRAY_SIZE(threads); i++)
		assert_int_equal(pthread_create(&threads[i], NULL,
						i < WRITERS ? write_field : others[i - WRITERS],
						(void *)(i < WRITERS ? i : i % 2)), 0);
	for (unsigned int i = 0; i < ARRAY_SIZE(threads); i++)
		pthread_join(threads[i], NULL);

	printf("# %d screens read and %d rounds of ioctls made\n", screens_read, calls_made);
	assert_int_equal(problems, 0);
	assert_true(screens_read > 10 && calls_made > 10);
	panel_sync(panel);
	panel_assert_glass(panel, "A0000000000000000000B0000000000000000000",
			   "C0000000000000000000D0000000000000000000",
			   "E0000000000000000000F0000000000000000000",
			   "G0000000000000000000H0000000000000000000");
	assert_int_equal(display_number(panel, "repairs"), 0);
	panel_close(panel);
}

/* The child says when it has written @text, then dies in fsync() or while it waits. */
static void kill_a_writer(const char *text, bool syncs, unsigned int after_ms)
{
	int ready[2], status;
	pid_t child;
	char byte;

	assert_errno(pipe(ready), 0);
	child = fork();
	assert_errno(child, 0);
	if (!child) {
		int fd = open(panel->path, O_WRONLY);

		if (write(fd, text, strlen(text)) < 0 || write(ready[1], "", 1) < 0)
			_exit(1);
		while (syncs && !fsync(fd))
			dprintf(fd, "\r%08lx%08lx", random(), random());
		pause();
	}

	close(ready[1]);
	assert_int_equal(read(ready[0], &byte, 1), 1);
	close(ready[0]);
	kernel_sleep_ms(after_ms);
	kill(child, SIGKILL);
	assert_int_equal(waitpid(child, &status, 0), child);
	assert_true(WIFSIGNALED(status));
}

static void a_writer_killed_in_a_sequence_leaves_none_of_it_behind(void **state)
{
	static const char *const halves[] = {
		"\033", "\033[2;", "\033]0;ti", "\033[Lx1", "\033[LG01",
	};

	panel = panel_open("ac-162b-4bit");
	for (unsigned int i = 0; i < ARRAY_SIZE(halves); i++) {
		kill_a_writer(halves[i], false, 0);
		panel_print(panel, "1H;");
	}
	panel_assert_glass(panel, "1H;1H;1H;1H;1H;");
	panel_close(panel);
}

/* On this slow bus the child spends nearly all its time in fsync(). */
static void a_writer_killed_in_fsync_leaves_the_display_working(void **state)
{
	panel = panel_open("i2c-ac-164a");
	for (unsigned int round = 0; round < 20; round++) {
		kill_a_writer("\f", true, 3 * round);
		display_fill(panel, round);
	}
	panel_close(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(eight_writers_stay_whole_among_readers_pollers_and_ioctls),
		panel_test(a_writer_killed_in_a_sequence_leaves_none_of_it_behind),
		panel_test(a_writer_killed_in_fsync_leaves_the_display_working),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
