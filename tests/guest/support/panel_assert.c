// SPDX-License-Identifier: GPL-2.0-only
/* Assertions about a simulated panel, which show its glass when they fail. */

#include <stdio.h>
#include <string.h>

#include "panel.h"

#define PICTURE_SIZE	8192
#define COUNTERS_SIZE	2048
#define DOT_ROWS	8

/* Details go out line by line, since cmocka cuts a long message short. */
static void fail_with_glass(struct panel *panel, const char *file, int line)
{
	char picture[PICTURE_SIZE], *rest = picture;

	panel_read_file(panel, "glass", picture, sizeof(picture));
	print_error("sim-%s shows:\n", panel->sim);
	while (rest && *rest)
		print_error("%s\n", strsep(&rest, "\n"));
	_fail(file, line);
}

static bool row_shows(const struct panel_state *state, unsigned int row, const char *expected)
{
	for (unsigned int column = 0; column < state->columns; column++) {
		const char *text = state->cell[row][column].text;
		size_t length = strlen(text);

		if (strncmp(*expected ? expected : " ", text, length))
			return false;
		if (*expected)
			expected += length;
	}
	return !*expected;
}

bool panel_state_shows(const struct panel_state *state, const char *const *rows)
{
	for (unsigned int row = 0; row < state->rows; row++)
		if (!row_shows(state, row, rows[row] ?: ""))
			return false;
	return true;
}

void panel_check_rows(struct panel *panel, const char *const *rows, const char *file, int line)
{
	struct panel_state state;

	panel_get_state(panel, &state);
	if (panel_state_shows(&state, rows))
		return;

	print_error("expected:\n");
	for (unsigned int row = 0; row < state.rows; row++)
		print_error("|%s|\n", rows[row] ?: "");
	fail_with_glass(panel, file, line);
}

void panel_check_glass(struct panel *panel, const char *const rows[PANEL_MAX_ROWS],
		       const char *file, int line)
{
	for (unsigned int row = panel->rows; row < PANEL_MAX_ROWS; row++) {
		if (rows[row] && *rows[row]) {
			print_error("expected |%s| on row %u, below the glass\n", rows[row], row);
			fail_with_glass(panel, file, line);
		}
	}
	panel_check_rows(panel, rows, file, line);
}

void panel_check_dots(struct panel *panel, unsigned int row, unsigned int column,
		      const uint8_t *dots, const char *file, int line)
{
	const struct panel_controller *first;
	const struct panel_cell *cell;
	struct panel_state state;
	size_t height;

	assert_true(row < panel->rows && column < panel->columns);
	panel_get_state(panel, &state);
	first = &state.controller[0];
	height = first->tall_font && !first->two_lines ? PANEL_MAX_DOT_ROWS : DOT_ROWS;
	cell = &state.cell[row][column];
	if (cell->kind == PANEL_CELL_DRAWN && !memcmp(cell->dots, dots, height))
		return;

	print_error("expected a drawn glyph at row %u, column %u:", row, column);
	for (size_t i = 0; i < height; i++)
		print_error(" %02x", dots[i]);
	print_error("\n");
	fail_with_glass(panel, file, line);
}

void panel_check_violations(struct panel *panel, const char *file, int line)
{
	char text[COUNTERS_SIZE], *rest;

	if (!panel_get_counters(panel).violations)
		return;

	panel_read_file(panel, "counters", text, sizeof(text));
	for (rest = strstr(text, "violations "); rest && *rest;) {
		const char *counter = strsep(&rest, "\n");

		if (!strstr(counter, " 0"))
			print_error("%s\n", counter);
	}
	fail_with_glass(panel, file, line);
}
