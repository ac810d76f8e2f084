// SPDX-License-Identifier: GPL-2.0-only
/* The simulator executes the instruction set as the datasheets describe it. */

#include <string.h>

#include "common/random.h"
#include "support/pins.h"

static const uint8_t arrow[11] = {
	0x04, 0x0e, 0x15, 0x04, 0x04, 0x04, 0x04, 0x00, 0x11, 0x0a, 0x04,
};

static const struct panel_controller *registers(struct pins *pins)
{
	return &pins_run(pins)->controller[0];
}

static void print_at(struct pins *pins, uint8_t address, const char *text)
{
	pins_instruct(pins, 0x80 | address);
	pins_print(pins, text);
}

static void power_on_gives_the_reset_state(void **state)
{
	struct pins *pins = pins_cold("16x2");
	const struct panel_controller *c = registers(pins);
	static const uint8_t zeros[sizeof(c->cgram)];

	assert_true(c->powered && c->eight_bit && c->increment);
	assert_false(c->two_lines || c->tall_font || c->display || c->cursor || c->blink);
	assert_false(c->shift_on_write || c->shift || c->address || c->in_cgram);
	for (size_t i = 0; i < sizeof(c->ddram); i++)
		assert_int_equal(c->ddram[i], ' ');
	assert_memory_not_equal(c->cgram, zeros, sizeof(zeros));
	assert_int_equal(pins->state.cell[0][0].kind, PANEL_CELL_OFF);
	pins_close(pins);
}

static void both_bus_widths_write_and_read(void **state)
{
	for (unsigned int width = 4; width <= 8; width += 4) {
		struct pins *pins = pins_ready("16x2", width);

		print_at(pins, 0x43, "Hi");
		pins_assert_glass(pins, "", "   Hi");
		assert_int_equal(pins_read(pins, 0), 0x45);
		pins_instruct(pins, 0xc3);
		assert_int_equal(pins_read(pins, PINS_RS), 'H');
		assert_int_equal(pins_read(pins, PINS_RS), 'i');

		assert_int_equal(pins->state.count.instructions, 2);
		assert_int_equal(pins->state.count.ddram_writes, 2);
		assert_int_equal(pins->state.count.status_reads, 1);
		assert_int_equal(pins->state.count.data_reads, 2);
		assert_int_equal(pins->state.count.e_pulses, 7 * 8 / width);
		assert_int_equal(pins->state.count.rw_edges, 3);
		pins_close(pins);
	}
}

static void every_layout_has_its_datasheet_addresses(void **state)
{
	static const struct {
		const char *name;
		uint8_t address;
		unsigned int enable, row, column;
	} cells[] = {
		{ "ac-162b-4bit", 0x4f, PINS_E1, 1, 15 },  { "ac-202a-4bit", 0x53, PINS_E1, 1, 19 },
		{ "ac-164a-4bit", 0x10, PINS_E1, 2, 0 },   { "ac-164a-4bit", 0x5f, PINS_E1, 3, 15 },
		{ "acm1604c-4bit", 0x50, PINS_E1, 3, 0 },  { "20x4", 0x14, PINS_E1, 2, 0 },
		{ "20x4", 0x67, PINS_E1, 3, 19 },	   { "ac-404a-4bit", 0x67, PINS_E1, 1, 39 },
		{ "ac-404a-4bit", 0x00, PINS_E2, 2, 0 },   { "ac-404a-4bit", 0x67, PINS_E2, 3, 39 },
		{ "16x1", 0x0f, PINS_E1, 0, 15 },	   { "16x1-split", 0x40, PINS_E1, 0, 8 },
	};

	for (size_t i = 0; i < sizeof(cells) / sizeof(*cells); i++) {
		struct pins *pins = pins_ready(cells[i].name, 4);
		const struct panel_change *change;

		pins->enable = cells[i].enable;
		pins_add(pins, "watch on");
		print_at(pins, cells[i].address, "X");
		pins_run(pins);
		assert_int_equal(panel_get_changes(pins->panel, &change), 1);
		assert_int_equal(change->row, cells[i].row);
		assert_int_equal(change->column, cells[i].column);
		pins_close(pins);
	}
}

static void the_address_counter_wraps_by_mode(void **state)
{
	static const struct { uint8_t function, entry, set, next; } steps[] = {
		{ 0x38, 0x06, 0xa7, 0x40 }, { 0x38, 0x06, 0xe7, 0x00 },
		{ 0x38, 0x04, 0xc0, 0x27 }, { 0x38, 0x04, 0x80, 0x67 },
		{ 0x30, 0x06, 0xa7, 0x28 }, { 0x30, 0x06, 0xcf, 0x00 },
		{ 0x30, 0x04, 0xc0, 0x3f }, { 0x30, 0x04, 0x80, 0x4f },
		{ 0x38, 0x06, 0x7f, 0x00 }, { 0x38, 0x04, 0x40, 0x3f },
	};
	struct pins *pins = pins_ready("16x2", 8);

	for (size_t i = 0; i < sizeof(steps) / sizeof(*steps); i++) {
		pins_instruct(pins, steps[i].function);
		pins_instruct(pins, steps[i].entry);
		pins_instruct(pins, steps[i].set);
		pins_print(pins, "x");
		assert_int_equal(pins_read(pins, 0), steps[i].next);
	}
	pins_close(pins);
}

static void home_undoes_the_shift_and_clear_also_erases(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_print(pins, "abc");
	pins_instruct(pins, 0x04);
	pins_instruct(pins, 0x1c);
	pins_instruct(pins, 0x03);
	pins_assert_glass(pins, "abc");
	assert_false(registers(pins)->address || registers(pins)->increment);

	pins_instruct(pins, 0x1c);
	pins_instruct(pins, 0x45);
	pins_instruct(pins, 0x01);
	pins_print(pins, "de");
	pins_assert_glass(pins, "de");
	assert_int_equal(pins->state.count.homes, 1);
	assert_int_equal(pins->state.count.clears, 1);
	pins_close(pins);
}

static void a_slow_clone_keeps_its_address_through_clear(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "slow-clone on");
	pins_print(pins, "abc");
	pins_transfer(pins, 0x01);
	pins_gap(pins, 9000000);
	pins_print(pins, "d");
	pins_assert_glass(pins, "   d");
	pins_close(pins);
}

static void jitter_ends_an_execution_up_to_a_clock_early(void **state)
{
	static const struct { unsigned int gap_ns, fewest, most; } cases[] = {
		{ 55800, 40, 40 }, { 58500, 10, 30 }, { 61200, 0, 0 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct pins *pins = pins_ready("16x2", 8);

		pins_add(pins, "jitter on");
		for (int pair = 0; pair < 40; pair++) {
			pins_transfer(pins, PINS_RS | 'a');
			pins_gap(pins, cases[i].gap_ns);
			pins_print(pins, "b");
		}
		assert_in_range(pins_run(pins)->count.busy_write, cases[i].fewest, cases[i].most);
		panel_discard(pins->panel);
	}
}

static void the_display_shifts_both_lines_as_rings(void **state)
{
	struct pins *pins = pins_ready("20x4", 8);

	pins_print(pins, "ab");
	print_at(pins, 0x54, "cd");
	pins_instruct(pins, 0x18);
	pins_assert_glass(pins, "b", "                   c", "                   a", "d");
	pins_instruct(pins, 0x1c);
	pins_instruct(pins, 0x1c);
	pins_assert_glass(pins, " ab", "", "", " cd");
	assert_int_equal(registers(pins)->address, 0x56);
	pins_close(pins);
}

static void entry_modes_move_the_cursor_or_the_text(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_instruct(pins, 0x04);
	print_at(pins, 0x05, "abc");
	pins_assert_glass(pins, "   cba");

	pins_instruct(pins, 0x07);
	print_at(pins, 0x48, "de");
	pins_assert_glass(pins, " cba", "      de");
	pins_instruct(pins, 0x05);
	pins_print(pins, "f");
	pins_assert_glass(pins, "  cba", "       def");

	/* Neither a read nor a write to CGRAM shifts. */
	pins_read(pins, PINS_RS);
	pins_instruct(pins, 0x40);
	pins_print(pins, "g");
	pins_assert_glass(pins, "  cba", "       def");
	pins_close(pins);
}

static void the_cursor_shows_at_the_address_counter(void **state)
{
	struct pins *pins = pins_ready("40x4", 8);

	assert_int_equal(pins_run(pins)->cursor_count, 0);
	pins_instruct(pins, 0x0e);
	pins_instruct(pins, 0xa7);
	pins_instruct(pins, 0x14);
	pins->enable = PINS_E2;
	pins_instruct(pins, 0x0d);
	pins_instruct(pins, 0x85);
	pins_instruct(pins, 0x10);
	pins_instruct(pins, 0x18);

	assert_int_equal(pins_run(pins)->cursor_count, 2);
	assert_memory_equal(pins->state.cursor, ((struct panel_position[]){ { 1, 0 }, { 2, 3 } }),
			    2 * sizeof(struct panel_position));
	assert_true(pins->state.controller[0].cursor && !pins->state.controller[0].blink);
	assert_true(pins->state.controller[1].blink && !pins->state.controller[1].cursor);
	pins_close(pins);
}

static void display_off_and_one_line_mode_hide_but_keep_text(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_print(pins, "top");
	print_at(pins, 0x40, "low");
	pins_instruct(pins, 0x0b);
	pins_assert_glass(pins, "");
	assert_int_equal(pins->state.cursor_count, 0);
	assert_int_equal(pins->state.count.display_offs, 1);

	pins_instruct(pins, 0x0c);
	pins_instruct(pins, 0x30);
	pins_assert_glass(pins, "top");
	assert_int_equal(pins->state.cell[1][0].kind, PANEL_CELL_OFF);
	pins_instruct(pins, 0x3c);
	pins_assert_glass(pins, "top", "low");
	pins_close(pins);
}

static void glyphs_come_from_cgram_under_two_codes(void **state)
{
	struct pins *pins = pins_ready("16x2", 4);

	pins_instruct(pins, 0x40 + 8 * 5);
	pins_write(pins, (uint8_t[]){ 0xe0 | arrow[0] }, 1);
	pins_write(pins, arrow + 1, 7);
	print_at(pins, 0, "\x05\x0d");
	pins_assert_glass(pins, PANEL_DRAWN PANEL_DRAWN);
	panel_assert_dots(pins->panel, 0, 0, arrow);
	panel_assert_dots(pins->panel, 0, 1, arrow);
	assert_int_equal(pins->state.count.cgram_writes, 8);
	assert_int_equal(pins->state.count.data_writes, 10);

	pins_instruct(pins, 0x40 + 8 * 5);
	assert_int_equal(pins_read(pins, PINS_RS), 0xe0 | arrow[0]);
	pins_close(pins);
}

static void the_tall_font_has_four_glyphs_in_one_line_mode(void **state)
{
	struct pins *pins = pins_ready("16x1", 8);

	pins_instruct(pins, 0x34);
	pins_instruct(pins, 0x40 + 16 * 3);
	pins_write(pins, arrow, sizeof(arrow));
	print_at(pins, 0, "\x06\x07\x0f");
	for (unsigned int column = 0; column < 3; column++)
		assert_memory_equal(pins_run(pins)->cell[0][column].dots, arrow, sizeof(arrow));

	pins_instruct(pins, 0x3c);
	assert_memory_equal(pins_run(pins)->cell[0][1].dots, arrow + 8, 3);
	pins_close(pins);
}

static void a_read_after_a_write_is_stale(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_print(pins, "abcd");
	print_at(pins, 0, "X");
	assert_int_equal(pins_read(pins, PINS_RS), 'X');
	assert_int_equal(pins_read(pins, PINS_RS), 'c');

	print_at(pins, 0, "Y");
	pins_instruct(pins, 0x14);
	assert_int_equal(pins_read(pins, PINS_RS), 'c');
	pins_close(pins);
}

static void reads_and_writes_share_the_nibble_phase(void **state)
{
	struct pins *pins = pins_ready("16x2", 4);

	pins_instruct(pins, 0xc7);
	pins_pulse(pins, PINS_RW);
	assert_true(registers(pins)->half_sent);
	assert_int_equal(pins_read(pins, 0), 0x74);

	pins_pulse(pins, 0x10);
	assert_false(registers(pins)->half_sent);
	assert_int_equal(pins->state.count.instructions, 2);
	pins_close(pins);
}

static void unconnected_data_lines_read_high(void **state)
{
	struct pins *pins = pins_cold("16x2");

	pins->four_bit = true;
	pins_add(pins, "wait %u", PINS_POWER_NS);
	pins_pulse(pins, 0x20);
	assert_true(registers(pins)->two_lines && registers(pins)->tall_font);
	assert_false(registers(pins)->eight_bit);
	pins_close(pins);
}

static void each_rom_has_its_own_shapes(void **state)
{
	static const char *const roms[][2] = {
		{ "a00", " ¥→ α█" }, { "a02", "▶\\~‖àÿ" },
		{ "european", "±\\~áβ�" }, { "cyrillic", " ¢↵БД█" },
	};
	struct pins *pins = pins_ready("16x2", 8);

	pins_print(pins, "\x10\\~\xa0\xe0\xff");
	for (size_t i = 0; i < sizeof(roms) / sizeof(*roms); i++) {
		pins_add(pins, "rom %s", roms[i][0]);
		pins_assert_glass(pins, roms[i][1]);
	}
	assert_int_equal(pins->state.cell[0][3].character, 0x411);
	assert_int_equal(pins->state.cell[0][5].character, 0x2588);
	pins_close(pins);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(power_on_gives_the_reset_state),
		panel_test(both_bus_widths_write_and_read),
		panel_test(every_layout_has_its_datasheet_addresses),
		panel_test(the_address_counter_wraps_by_mode),
		panel_test(home_undoes_the_shift_and_clear_also_erases),
		panel_test(a_slow_clone_keeps_its_address_through_clear),
		panel_test(jitter_ends_an_execution_up_to_a_clock_early),
		panel_test(the_display_shifts_both_lines_as_rings),
		panel_test(entry_modes_move_the_cursor_or_the_text),
		panel_test(the_cursor_shows_at_the_address_counter),
		panel_test(display_off_and_one_line_mode_hide_but_keep_text),
		panel_test(glyphs_come_from_cgram_under_two_codes),
		panel_test(the_tall_font_has_four_glyphs_in_one_line_mode),
		panel_test(a_read_after_a_write_is_stale),
		panel_test(reads_and_writes_share_the_nibble_phase),
		panel_test(unconnected_data_lines_read_high),
		panel_test(each_rom_has_its_own_shapes),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
