/* SPDX-License-Identifier: GPL-2.0-only */
/* When a controller on a parallel bus is free: after its whole time, or once its flag is clear. */
#ifndef TEXTLCD_HANDSHAKE_H
#define TEXTLCD_HANDSHAKE_H

#include "pins.h"

/* The last pulse has begun something that takes up to @ns. */
void textlcd_handshake_begin(struct textlcd_pins *pins, struct textlcd_chip *chip,
			     enum textlcd_register reg, u32 ns);

u64 textlcd_handshake_due(const struct textlcd_pins *pins, const struct textlcd_chip *chip);

/* Make @chip->free_at as exact as it can be known. */
void textlcd_handshake_settle(struct textlcd_pins *pins, struct textlcd_chip *chip);

#endif
