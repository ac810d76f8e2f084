// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ways in which the C library and system calls open, seek and copy. Each must show its text
 * on both of textlcd's nodes. Mainline's driver runs them too, as the measure of what to accept.
 */
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/uio.h>

#include "support/display.h"

/* After Clear, mainline's driver may not wait at all. This panel is too fast to mind. */
#define MAINLINE_HZ	10000000

/* Each way writes its own number over the last one's: "\r07". */
#define TEXT_BYTES	3

struct way {
	const char *name;
	/* One of these two. Each gives a negative number, and errno, on failure. */
	int (*to_fd)(int fd, const char *text);
	int (*to_path)(const char *path, const char *mode, const char *text);
	int flags;		/* for @to_fd, beside O_WRONLY */
	const char *mode;	/* for @to_path */
	int mainline_error;
};

static int by_write(int fd, const char *text)
{
	return write(fd, text, TEXT_BYTES);
}

static int by_empty_write(int fd, const char *text)
{
	return write(fd, text, 0) < 0 ? -1 : by_write(fd, text);
}

static int by_writev(int fd, const char *text)
{
	struct iovec parts[] = { { (char *)text, 1 }, { }, { (char *)text + 1, TEXT_BYTES - 1 } };

	return writev(fd, parts, 3);
}

static int by_pwrite(int fd, const char *text)
{
	return pwrite(fd, text, TEXT_BYTES, 1000);
}

static int by_dprintf(int fd, const char *text)
{
	return dprintf(fd, "%s", text);
}

static int then_fsync(int fd, const char *text)
{
	return by_write(fd, text) < 0 ? -1 : fsync(fd);
}

static int after_seek_set(int fd, const char *text)
{
	return lseek(fd, 1000, SEEK_SET) < 0 ? -1 : by_write(fd, text);
}

static int after_seek_cur(int fd, const char *text)
{
	return lseek(fd, 0, SEEK_CUR) < 0 ? -1 : by_write(fd, text);
}

static int after_seek_end(int fd, const char *text)
{
	return lseek(fd, 0, SEEK_END) < 0 ? -1 : by_write(fd, text);
}

static int by_sendfile(int fd, const char *text)
{
	int source = memfd_create("text", 0), result;

	display_put(source, text);
	result = sendfile(fd, source, &(off_t){ 0 }, TEXT_BYTES);
	close(source);

	return result;
}

static int by_splice(int fd, const char *text)
{
	int ends[2], result;

	assert_errno(pipe(ends), 0);
	display_put(ends[1], text);
	result = splice(ends[0], NULL, fd, NULL, TEXT_BYTES, 0);
	close(ends[0]);
	close(ends[1]);

	return result;
}

static int put_and_close(FILE *file, const char *text)
{
	if (!file)
		return -1;
	assert_int_not_equal(fputs(text, file), EOF);

	return fclose(file);
}

static int by_fopen(const char *path, const char *mode, const char *text)
{
	return put_and_close(fopen(path, mode), text);
}

static int by_freopen(const char *path, const char *mode, const char *text)
{
	return put_and_close(freopen(path, mode, fopen("/dev/null", "w")), text);
}

static int by_fdopen(const char *path, const char *mode, const char *text)
{
	int fd = open(path, O_WRONLY);
	FILE *file = fdopen(fd, mode);

	if (!file)
		close(fd);

	return put_and_close(file, text);
}

static int after_fseek_end(const char *path, const char *mode, const char *text)
{
	FILE *file = fopen(path, mode);

	if (file && fseek(file, 0, SEEK_END)) {
		fclose(file);
		return -1;
	}

	return put_and_close(file, text);
}

static const struct way ways[] = {
	{ "write", by_write },
	{ "O_APPEND", by_write, .flags = O_APPEND },
	{ "O_CREAT | O_TRUNC", by_write, .flags = O_CREAT | O_TRUNC },
	{ "O_NONBLOCK", by_write, .flags = O_NONBLOCK },
	{ "O_SYNC", by_write, .flags = O_SYNC },
	{ "an empty write", by_empty_write },
	{ "writev", by_writev },
	{ "dprintf", by_dprintf },
	{ "dprintf, O_APPEND", by_dprintf, .flags = O_APPEND },
	{ "fsync", then_fsync, .mainline_error = EINVAL },
	{ "pwrite", by_pwrite, .mainline_error = ESPIPE },
	{ "SEEK_SET", after_seek_set, .mainline_error = ESPIPE },
	{ "SEEK_CUR", after_seek_cur, .mainline_error = ESPIPE },
	{ "SEEK_END", after_seek_end, .mainline_error = ESPIPE },
	{ "sendfile", by_sendfile, .mainline_error = EINVAL },
	{ "splice", by_splice, .mainline_error = EINVAL },
	{ "fopen w", .to_path = by_fopen, .mode = "w" },
	{ "fopen a", .to_path = by_fopen, .mode = "a" },
	{ "fopen r+", .to_path = by_fopen, .mode = "r+", .mainline_error = EPERM },
	{ "fopen w+", .to_path = by_fopen, .mode = "w+", .mainline_error = EPERM },
	{ "fopen a+", .to_path = by_fopen, .mode = "a+", .mainline_error = EPERM },
	{ "freopen w", .to_path = by_freopen, .mode = "w" },
	{ "freopen a", .to_path = by_freopen, .mode = "a" },
	{ "fdopen w", .to_path = by_fdopen, .mode = "w" },
	{ "fdopen a", .to_path = by_fdopen, .mode = "a" },
	{ "fseek to the end", .to_path = after_fseek_end, .mode = "w", .mainline_error = ESPIPE },
};

/* Gives 0 or an errno. Closing has waited for the glass. */
static int try_way(const struct way *way, const char *path, const char *text)
{
	int fd, error;

	if (way->to_path)
		return way->to_path(path, way->mode, text) < 0 ? errno : 0;

	fd = open(path, O_WRONLY | way->flags, 0600);
	if (fd < 0)
		return errno;
	error = way->to_fd(fd, text) < 0 ? errno : 0;
	assert_errno(close(fd), 0);

	return error;
}

static void try_all_ways(const struct panel_options *options, const char *path)
{
	struct panel *panel = panel_open_with("16x2", options);
	bool mainline = !strcmp(panel->driver, PANEL_MAINLINE);
	unsigned int wrong = 0;

	/* Mainline's driver allows one opener at a time. */
	close(panel->fd);
	panel->fd = -1;

	for (unsigned int i = 0; i < sizeof(ways) / sizeof(*ways); i++) {
		char text[TEXT_BYTES + 1];
		int error;

		snprintf(text, sizeof(text), "\r%02u", i);
		error = try_way(&ways[i], path, text);
		if (error != (mainline ? ways[i].mainline_error : 0)) {
			printf("# %s on %s: %s\n", ways[i].name, path, strerror(error));
			wrong++;
		} else if (!error) {
			panel_assert_glass(panel, text + 1);
		}
	}
	assert_int_equal(wrong, 0);
	panel_close(panel);
}

static void mainline_takes_only_some(void **state)
{
	struct panel_options options = { .driver = PANEL_MAINLINE, .oscillator_hz = MAINLINE_HZ };

	try_all_ways(&options, "/dev/lcd");
}

static void the_charlcd_node_takes_all(void **state)
{
	try_all_ways(NULL, "/dev/lcd");
}

static void the_terminal_takes_all(void **state)
{
	try_all_ways(NULL, "/dev/lcd0");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(mainline_takes_only_some),
		panel_test(the_charlcd_node_takes_all),
		panel_test(the_terminal_takes_all),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
