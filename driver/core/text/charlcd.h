/* SPDX-License-Identifier: GPL-2.0-only */
/* What the charlcd protocol of mainline's /dev/lcd does to the screen. */
#ifndef TEXTLCD_CHARLCD_H
#define TEXTLCD_CHARLCD_H

#include "../screen/screen.h"
#include "charlcd_parser.h"

/* What a sequence can ask for that is no part of the screen. */
#define TEXTLCD_REQUEST_LIGHT_ON	BIT(0)
#define TEXTLCD_REQUEST_LIGHT_OFF	BIT(1)
#define TEXTLCD_REQUEST_FLASH		BIT(2)
#define TEXTLCD_REQUEST_REPAIR		BIT(3)

/* The cell for a byte that is taken as a character code of the controller. */
static inline u32 textlcd_raw_cell(u8 byte)
{
	return byte < HD44780_FIRST_ROM_CODE ? byte % HD44780_SLOTS : TEXTLCD_CELL_RAW | byte;
}

/* Take a byte that is in no sequence. */
void textlcd_charlcd_put(struct textlcd_screen *screen, u8 byte);

/* Act on a complete command, and bring the TEXTLCD_REQUEST_* bits up to date. */
void textlcd_charlcd_execute(struct textlcd_screen *screen,
			     const struct textlcd_charlcd_command *command, u8 *requests);

#endif
