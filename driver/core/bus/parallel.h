/* SPDX-License-Identifier: GPL-2.0-only */
/* The bus that is a module's own pins, with four data lines or eight. */
#ifndef TEXTLCD_PARALLEL_H
#define TEXTLCD_PARALLEL_H

#include "pins.h"

/* Makes a bus of @pins->bus. The platform has filled in @pins->ops, and touched no line yet. */
void textlcd_parallel_init(struct textlcd_pins *pins, unsigned int width, bool readable,
			   unsigned int controllers, u32 pulse_ns);

#endif
