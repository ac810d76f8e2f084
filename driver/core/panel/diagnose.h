/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a controller on a readable bus answers as it should. */
#ifndef TEXTLCD_DIAGNOSE_H
#define TEXTLCD_DIAGNOSE_H

#include "controller.h"

/*
 * Test the interface, the line mode and the entry direction, and set
 * @controller->chip.answers to the result. Only the address counter is disturbed.
 */
bool textlcd_check_answers(struct textlcd_controller *controller, u8 function);

#endif
