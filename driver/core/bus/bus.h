/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes to edges on the module's pins, with the set-up and hold times between them. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include "../base.h"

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

/* The least time that E is high, and low. What is over the shortest is room for slow edges. */
#define TEXTLCD_MIN_PULSE_NS		450
#define TEXTLCD_DEFAULT_PULSE_NS	1000
#define TEXTLCD_MAX_PULSE_NS		100000

enum textlcd_register { TEXTLCD_INSTRUCTION, TEXTLCD_DATA };

struct textlcd_bus;

/**
 * struct textlcd_bus_ops - the lines and the clock, as the platform offers them
 * @set: Drive the lines in @mask to their bits in @levels. Lines that are not
 *       wired are ignored. Returns 0 or a negative errno.
 * @get: Return the levels of the data lines in @mask, or a negative errno. Only
 *       for a readable bus.
 * @turn: Make the data lines inputs, or outputs at @levels. Returns 0 or a
 *        negative errno. Only for a readable bus.
 * @now: Wait until all that was set or turned has reached the pins, and then
 *       return the time in nanoseconds, on a clock that is never slewed.
 * @spin_until: Return once that clock reads @time.
 * @wait_until: The same, sleeping if that is worth while.
 */
struct textlcd_bus_ops {
	int (*set)(struct textlcd_bus *bus, unsigned int mask, unsigned int levels);
	int (*get)(struct textlcd_bus *bus, u8 mask);
	int (*turn)(struct textlcd_bus *bus, bool input, u8 levels);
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
 * @edge_ns: the longest that a line may take to change
 * @tick_ns: by how much a reading of the clock may lag the truth
 * @levels: what the lines are driven to
 * @not_before: the earliest time at which E may fall to latch a write
 * @addressed_at: when the last change of RS or R/W was surely over
 * @rose_at: the same for E's last rise
 * @fell_at: and for its last fall
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	u8 width;
	bool readable;
	bool slow;
	bool unhurried;
	int error;
	u32 edge_ns;
	u32 tick_ns;
	unsigned int levels;
	u64 not_before;
	u64 addressed_at;
	u64 rose_at;
	u64 fell_at;
};

static inline u8 textlcd_bus_data_lines(const struct textlcd_bus *bus)
{
	return bus->width == 4 ? 0xf0 : 0xff;
}

void textlcd_bus_init(struct textlcd_bus *bus, u32 pulse_ns);

/* A time by which every change so far is over at the module. */
u64 textlcd_bus_settled(struct textlcd_bus *bus);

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

/* After textlcd_bus_set_reading(): a status read that samples only the flag. */
bool textlcd_bus_is_busy(struct textlcd_bus *bus, unsigned int controller);

#endif
