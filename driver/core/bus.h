/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to edges on the module's pins, with the set-up and hold times between them. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include "base.h"

/* Bit numbers in a set of lines. A 4-bit bus has no DB0 to DB3. */
enum textlcd_line {
	TEXTLCD_LINE_DB0,
	TEXTLCD_LINE_DB4 = 4,
	TEXTLCD_LINE_RS = 8,
	TEXTLCD_LINE_RW,
	TEXTLCD_LINE_E1,
	TEXTLCD_LINE_E2,
	TEXTLCD_LINES
};

#define TEXTLCD_DATA_LINES	8

enum textlcd_register { TEXTLCD_INSTRUCTION, TEXTLCD_DATA };

struct textlcd_bus;

/**
 * struct textlcd_bus_ops - the lines and the clock, as the platform offers them
 * @set: Drive the lines in @mask to their bits in @levels, all at once or in
 *       the order of their numbers. Lines that are not wired are ignored.
 *       Returns 0 or a negative errno.
 * @get: Return the levels of the data lines, or a negative errno. Only for a
 *       readable bus.
 * @turn: Make the data lines inputs, or outputs that are low. Returns 0 or a
 *        negative errno. Only for a readable bus.
 * @now: Return a monotonic time in nanoseconds.
 * @spin_until: Return no earlier than @time, allowing for the coarseness of @now.
 * @wait_until: The same, sleeping if that is worth while.
 */
struct textlcd_bus_ops {
	int (*set)(struct textlcd_bus *bus, unsigned int mask, unsigned int levels);
	int (*get)(struct textlcd_bus *bus);
	int (*turn)(struct textlcd_bus *bus, bool input);
	u64 (*now)(struct textlcd_bus *bus);
	void (*spin_until)(struct textlcd_bus *bus, u64 time);
	void (*wait_until)(struct textlcd_bus *bus, u64 time);
};

/**
 * struct textlcd_bus - the lines to one module. The platform fills in the first four.
 * @ops: the platform's side
 * @width: 4 or 8
 * @readable: R/W is wired, and the module may drive the data lines
 * @slow: the lines are behind another bus, where polling takes longer than waiting
 * @unhurried: being late does no harm, so CPU time is not spent to avoid it
 * @error: the first failure. Until textlcd_bus_reset(), nothing more is sent.
 * @levels: what the lines are driven to
 * @not_before: the earliest time at which E may fall to latch a write
 * @rose_at: just after E last rose
 * @falling_at: just before E last fell
 * @fell_at: just after that
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	u8 width;
	bool readable;
	bool slow;
	bool unhurried;
	int error;
	unsigned int levels;
	u64 not_before;
	u64 rose_at;
	u64 falling_at;
	u64 fell_at;
};

static inline u8 textlcd_bus_data_lines(const struct textlcd_bus *bus)
{
	return bus->width == 4 ? 0xf0 : 0xff;
}

/* Drive every line low, whatever state it was left in, and forget any error. */
void textlcd_bus_reset(struct textlcd_bus *bus);

/* Set up the lines for a write, short of raising E. */
void textlcd_bus_prepare(struct textlcd_bus *bus, enum textlcd_register reg, u8 value);

/* Hand the data lines over ahead of a status read, or take them back after a read. */
void textlcd_bus_set_reading(struct textlcd_bus *bus, bool reading);

/* One pulse of E: on a 4-bit bus only the upper half of @value goes out. */
void textlcd_bus_pulse(struct textlcd_bus *bus, unsigned int controller,
		       enum textlcd_register reg, u8 value);

void textlcd_bus_write(struct textlcd_bus *bus, unsigned int controller,
		       enum textlcd_register reg, u8 value);
u8 textlcd_bus_read(struct textlcd_bus *bus, unsigned int controller, enum textlcd_register reg);

/* After textlcd_bus_set_reading(): a status read that samples only the flag, as of @when. */
bool textlcd_bus_is_busy(struct textlcd_bus *bus, unsigned int controller, u64 *when);

#endif
