/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a controller on a readable bus answers as it should, and if not, why. */
#ifndef TEXTLCD_DIAGNOSE_H
#define TEXTLCD_DIAGNOSE_H

#include "controller.h"

/* Sets of data lines, bit n for DBn. */
struct textlcd_stuck_lines {
	u8 high;
	u8 low;
};

/*
 * Test the interface, the line mode and the entry direction, and set
 * @controller->answers to the result. Only the address counter is disturbed.
 */
bool textlcd_check_answers(struct textlcd_controller *controller, u8 function);

/* Needs no working instruction, but overwrites the controller's memory. */
struct textlcd_stuck_lines textlcd_find_stuck_lines(struct textlcd_controller *controller);

#endif
