/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A host that drives a simulated panel through a pin script, for testing the simulator.
 *
 * Calls add to the script, and pins_run() plays it, exact to the nanosecond. Each
 * pulse meets every limit of the timing table with nothing to spare.
 */
#ifndef TESTS_PINS_H
#define TESTS_PINS_H

#include "panel.h"

#define PINS_DATA	0xff
#define PINS_RS		(1U << PANEL_RS)
#define PINS_RW		(1U << PANEL_RW)
#define PINS_E1		(1U << PANEL_E1)
#define PINS_E2		(1U << PANEL_E2)

#define PINS_CYCLE_NS	1000
#define PINS_E_HIGH_NS	450
#define PINS_POWER_NS	40000000

struct pins {
	struct panel *panel;
	struct panel_state state;	/* after the last run */
	unsigned int enable;		/* PINS_E1, PINS_E2 or both */
	bool four_bit;			/* the host's idea of the interface */
	size_t length;
	char script[16000];
};

/* Starts a script at the instant of power-on. One host exists at a time. */
struct pins *pins_cold(const char *name);
/* Goes on to initialise every controller: two lines, display on. Counters start at zero. */
struct pins *pins_ready(const char *name, unsigned int bus_width);
const struct panel_state *pins_run(struct pins *pins);
/* Runs what is left, and asserts that there was no violation. */
void pins_close(struct pins *pins);

void pins_add(struct pins *pins, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* One E pulse, with DB0-DB7, RS and R/W as in @levels. A read adds a sample. */
void pins_pulse(struct pins *pins, unsigned int levels);
/* One pulse or two, with no wait after. */
void pins_transfer(struct pins *pins, unsigned int levels);
/* Waits so that the next pulse falls @ns after the last one fell. */
void pins_gap(struct pins *pins, unsigned int ns);

/* These wait long enough for 190 kHz. */
void pins_instruct(struct pins *pins, uint8_t instruction);
void pins_write(struct pins *pins, const void *bytes, size_t count);
void pins_print(struct pins *pins, const char *text);
/* Runs the script. @rs is PINS_RS for data or 0 for the status. */
uint8_t pins_read(struct pins *pins, unsigned int rs);

/* Runs the script, and gives the panel. */
struct panel *pins_finish(struct pins *pins);

#define pins_assert_glass(pins, ...) panel_assert_glass(pins_finish(pins), __VA_ARGS__)

#endif /* TESTS_PINS_H */
