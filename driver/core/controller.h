/* SPDX-License-Identifier: GPL-2.0-only */
/* One controller on the bus: starting it, and never sending while it is busy. */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "bus.h"
#include "pace.h"

#define TEXTLCD_SLOWEST_OSCILLATOR_HZ	190000
#define TEXTLCD_POWER_ON_NS		40000000

/**
 * struct textlcd_controller - the timing of one controller
 * @bus: the lines that it is on
 * @index: 0 for E1, 1 for E2
 * @oscillator_hz: the slowest clock to allow for
 * @answers: reads have been seen to work, so the busy flag can be believed
 * @timed_out: the busy flag has at some time stayed set for too long
 * @moved_data: the last transfer was a byte of data
 * @pace: what the busy flag has taught
 * @busy_ns: the longest that the last transfer can take; 0 once it is done
 * @sent_at: just before that transfer ended
 * @ready_at: the earliest time for the next one, going by the clock alone
 */
struct textlcd_controller {
	struct textlcd_bus *bus;
	u8 index;
	u32 oscillator_hz;
	bool answers;
	bool timed_out;
	bool moved_data;
	struct textlcd_pace pace;
	u32 busy_ns;
	u64 sent_at;
	u64 ready_at;
};

void textlcd_controller_init(struct textlcd_controller *controller, struct textlcd_bus *bus,
			     unsigned int index, u32 oscillator_hz);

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
