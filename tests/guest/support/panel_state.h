/* SPDX-License-Identifier: GPL-2.0-only */
/* What the simulator reports about a panel. docs/simulator.md explains each field. */
#ifndef TESTS_PANEL_STATE_H
#define TESTS_PANEL_STATE_H

#include <stdbool.h>
#include <stdint.h>

#define PANEL_MAX_ROWS		4
#define PANEL_MAX_COLUMNS	40
#define PANEL_MAX_CONTROLLERS	2
#define PANEL_MAX_DOT_ROWS	11
#define PANEL_MAX_CURSORS	4
#define PANEL_MAX_SAMPLES	64

/* The lines of the simulator's GPIO chip. DB0 to DB7 are 0 to 7. */
enum panel_line {
	PANEL_RS = 8,
	PANEL_RW,
	PANEL_E1,
	PANEL_E2,
	PANEL_BACKLIGHT,
	PANEL_POWER,
};

#define PANEL_COUNTERS(X) \
	X(instructions) X(clears) X(homes) X(data_writes) X(ddram_writes) X(cgram_writes) \
	X(status_reads) X(data_reads) X(e_pulses) X(unpowered_pulses) X(rw_edges) \
	X(backlight_edges) X(display_offs) X(power_ons) X(i2c_transfers) X(i2c_failures) \
	X(data_done_ns) X(done_ns) X(violations)

#define PANEL_VIOLATIONS(X) \
	X(e_cycle) X(e_high) X(address_setup) X(address_hold) X(data_setup) X(data_hold) \
	X(read_delay) X(power_on_wait) X(init_wait) X(busy_write) X(busy_read) X(half_clock) \
	X(host_contention) X(controller_contention) X(bad_address)

#define PANEL_REGISTERS(X) \
	X(powered) X(busy) X(eight_bit) X(half_sent) X(two_lines) X(tall_font) X(display) \
	X(cursor) X(blink) X(increment) X(shift_on_write) X(in_cgram) X(address) X(shift)

#define PANEL_FIELD(name) uint64_t name;

/* Since the last "reset" or "zero", over both controllers. Times are CLOCK_MONOTONIC. */
struct panel_counters {
	PANEL_COUNTERS(PANEL_FIELD)
	PANEL_VIOLATIONS(PANEL_FIELD)
};

struct panel_controller {
	PANEL_REGISTERS(PANEL_FIELD)
	uint8_t ddram[128];
	uint8_t cgram[64];
};

enum panel_cell_kind {
	PANEL_CELL_OFF,		/* no power, display off, or the second line in one-line mode */
	PANEL_CELL_ROM,
	PANEL_CELL_DRAWN,
};

struct panel_cell {
	enum panel_cell_kind kind;
	uint8_t code;				/* from DDRAM; 0x20 when off */
	uint8_t dots[PANEL_MAX_DOT_ROWS];	/* zero unless drawn */
	uint32_t character;			/* its looks: U+2592 if drawn, U+FFFD if unknown */
	char text[5];				/* the same in UTF-8 */
};

struct panel_position {
	unsigned int row, column;
};

struct panel_state {
	uint64_t rows, columns, controllers;
	char rom[16];
	uint64_t oscillator_hz;
	uint64_t backlight;	/* 0 or 1 for a line; 0 to 255 for a backlight device */
	uint64_t levels;	/* at the panel's pins, a bit for each enum panel_line */
	uint64_t outputs;	/* the lines that the host drives */
	struct panel_counters count;
	struct panel_controller controller[PANEL_MAX_CONTROLLERS];
	struct panel_cell cell[PANEL_MAX_ROWS][PANEL_MAX_COLUMNS];
	unsigned int cursor_count;	/* cells that show an underline or a blinking block */
	struct panel_position cursor[PANEL_MAX_CURSORS];
	unsigned int sample_count;	/* "sample" commands in the last control write */
	uint8_t sample[PANEL_MAX_SAMPLES];
};

struct panel_change {
	unsigned int step;	/* shared by the changes that one transfer or fault made */
	unsigned int row, column;
	struct panel_cell cell;	/* the new look */
};

#endif /* TESTS_PANEL_STATE_H */
