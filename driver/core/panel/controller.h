/* SPDX-License-Identifier: GPL-2.0-only */
/* One controller on the bus: starting it, and never sending while it is busy. */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "../bus/bus.h"

#define TEXTLCD_MIN_OSCILLATOR_HZ	50000
#define TEXTLCD_MAX_OSCILLATOR_HZ	1000000

/**
 * struct textlcd_times - the longest that a controller can need for each thing, in ns
 * @instruction: any but Clear and Home
 * @data: a byte written or read
 * @clear: Clear, or Home
 * @half_clock: from becoming free until a write may be latched
 * @address: from becoming free until the address counter can be read
 * @flag: from a transfer until the busy flag means anything
 * @power_on: from power until the first function set
 * @wake: after each of the three function sets that initialise it
 * @fastest_data: the shortest that @data can turn out to be
 */
struct textlcd_times {
	u32 instruction;
	u32 data;
	u32 clear;
	u32 half_clock;
	u32 address;
	u32 flag;
	u32 power_on;
	u32 wake[3];
	u32 fastest_data;
};

/**
 * struct textlcd_controller - the timing of one controller
 * @bus: the lines that it is on
 * @index: 0 for E1, 1 for E2
 * @times: what to allow it
 * @answers: reads have been seen to work, so the busy flag can be believed
 * @timed_out: the busy flag has at some time stayed set for too long
 * @executing: the flag has yet to be asked about the last transfer
 * @moved_data: that transfer was a byte of data
 * @pace_ns: how long a byte of data seems to take. It says when to read the
 *           flag, and never when to send.
 * @sent_at: when the last transfer ended
 * @free_at: when it has surely been executed
 */
struct textlcd_controller {
	struct textlcd_bus *bus;
	u8 index;
	struct textlcd_times times;
	bool answers;
	bool timed_out;
	bool executing;
	bool moved_data;
	u32 pace_ns;
	u64 sent_at;
	u64 free_at;
};

/* @oscillator_hz is the slowest clock to allow for. */
void textlcd_times_init(struct textlcd_times *times, u32 oscillator_hz, u32 flag_ns);

void textlcd_controller_init(struct textlcd_controller *controller, struct textlcd_bus *bus,
			     unsigned int index, const struct textlcd_times *times);

/* When the next transfer is likely to be possible. */
u64 textlcd_controller_due(const struct textlcd_controller *controller);

/* Wait until the last transfer has been executed. Each call below begins with this. */
void textlcd_controller_wait(struct textlcd_controller *controller);

/* A function set gets the bus width added. */
void textlcd_controller_command(struct textlcd_controller *controller, u8 instruction);
void textlcd_controller_write(struct textlcd_controller *controller, u8 value);

/* Valid only after an address was set, or after another read. */
u8 textlcd_controller_read(struct textlcd_controller *controller);

/* The address counter, with the busy flag, which should be clear. */
u8 textlcd_controller_status(struct textlcd_controller *controller);

/* One pulse of E, and time for any short instruction that it may complete. */
void textlcd_controller_pulse(struct textlcd_controller *controller, enum textlcd_register reg,
			      u8 value);

/* The datasheets' initialisation, from any state: the display ends up clear and off. */
void textlcd_controller_start(struct textlcd_controller *controller, u8 function);

/*
 * Bring the interface into step from any state, without a trace on the glass if
 * it already was. A function set must follow, and the address counter is lost.
 */
void textlcd_controller_resync(struct textlcd_controller *controller, u8 function);

#endif
