/* SPDX-License-Identifier: GPL-2.0-only */
/* The syntax of what follows ESC [ L in the charlcd protocol. */
#ifndef TEXTLCD_CHARLCD_PARSER_H
#define TEXTLCD_CHARLCD_PARSER_H

#include "../base.h"
#include "../hd44780.h"

#define TEXTLCD_CHARLCD_UNSET	0xffff

/**
 * struct textlcd_charlcd_command - one sequence, read a character at a time
 * @open: more characters are expected
 * @length: characters read so far
 * @malformed: the sequence will be read to its end, then dropped
 * @letter: the command; 'x' stands for any goto
 * @axis: goto: 0 while reading x, 1 while reading y
 * @target: goto: x and y, or %TEXTLCD_CHARLCD_UNSET
 * @glyph: 'G': which of the classic glyphs
 * @digits: digits read, of the current coordinate or of @rows
 * @rows: 'G': the glyph's top @digits / 2 rows
 */
struct textlcd_charlcd_command {
	bool open;
	u8 length;
	bool malformed;
	char letter;
	u8 axis;
	u16 target[2];
	u8 glyph;
	u8 digits;
	u8 rows[HD44780_SLOT_BYTES];
};

void textlcd_charlcd_begin(struct textlcd_charlcd_command *command);

/* Returns true when @code completes a well-formed command. */
bool textlcd_charlcd_parse(struct textlcd_charlcd_command *command, char code);

#endif
