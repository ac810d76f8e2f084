/* SPDX-License-Identifier: GPL-2.0-only */
/* The contents of one controller: as they should be, or as they were last sent. */
#ifndef TEXTLCD_FRAME_H
#define TEXTLCD_FRAME_H

#include "../base.h"
#include "../hd44780.h"

/* In a frame that is wanted these mean "anything", and in one that was sent, "unknown". */
#define TEXTLCD_NO_CODE		0xffff
#define TEXTLCD_NO_DOTS		0xff
#define TEXTLCD_NO_ADDRESS	0

/**
 * struct textlcd_frame - registers and memory of a controller
 * @function: the function set instruction
 * @control: the display control instruction
 * @address: the instruction that would put the address counter where it is
 * @codes: DDRAM, indexed as by textlcd_cell_index()
 * @cgram: CGRAM
 */
struct textlcd_frame {
	u8 function;
	u8 control;
	u8 address;
	u16 codes[HD44780_DDRAM_CELLS];
	u8 cgram[HD44780_CGRAM_BYTES];
};

static inline void textlcd_frame_forget_memory(struct textlcd_frame *frame)
{
	memset(frame->codes, TEXTLCD_NO_CODE & 0xff, sizeof(frame->codes));
	memset(frame->cgram, TEXTLCD_NO_DOTS, sizeof(frame->cgram));
}

/* The instruction that addresses a cell. */
static inline u8 textlcd_ddram_address(unsigned int index)
{
	if (index >= HD44780_LINE_CELLS)
		index += HD44780_SECOND_LINE - HD44780_LINE_CELLS;

	return HD44780_SET_DDRAM | index;
}

static inline unsigned int textlcd_ddram_index(u8 address)
{
	unsigned int offset = address & (HD44780_SECOND_LINE - 1);

	return address & HD44780_SECOND_LINE ? HD44780_LINE_CELLS + offset : offset;
}

/* A tall glyph takes two slots, and is shown by the code of the first. */
static inline unsigned int textlcd_frame_slot_step(const struct textlcd_frame *frame)
{
	return frame->function & HD44780_FUNCTION_TALL ? 2 : 1;
}

static inline unsigned int textlcd_frame_glyph_rows(const struct textlcd_frame *frame)
{
	return frame->function & HD44780_FUNCTION_TALL ? TEXTLCD_GLYPH_ROWS : HD44780_SLOT_BYTES;
}

#endif
