/* SPDX-License-Identifier: GPL-2.0-only */
/* A libtextlcd handle on a display under test, for the programs that link the library. */
#ifndef TESTS_LIBRARY_H
#define TESTS_LIBRARY_H

#include <errno.h>
#include <textlcd.h>

#include "panel.h"

/* For calls that give -1. */
#define assert_fails(call, error) do {		\
	errno = 0;				\
	assert_int_equal(call, -1);		\
	assert_int_equal(errno, error);		\
} while (0)

#define assert_ok(call)	assert_int_equal(call, 0)

static struct panel *panel;
static struct textlcd *lcd;

static inline void start(const char *name)
{
	panel = panel_open(name);
	lcd = textlcd_open(panel->path);
	assert_non_null(lcd);
}

/* The panel's state once it shows everything so far; valid until the next call. */
static inline const struct panel_state *settled(void)
{
	static struct panel_state state;

	assert_ok(textlcd_sync(lcd));
	panel_get_state(panel, &state);
	return &state;
}

#define assert_glass(...) do {			\
	assert_ok(textlcd_sync(lcd));		\
	panel_assert_glass(panel, __VA_ARGS__);	\
} while (0)

static inline int library_teardown(void **state)
{
	bool clean = !panel || !panel_get_counters(panel).violations;

	textlcd_close(lcd);
	lcd = NULL;
	panel = NULL;
	return panel_teardown(state) || !clean;
}

#define library_test(function) cmocka_unit_test_teardown(function, library_teardown)

#endif
