// SPDX-License-Identifier: GPL-2.0-only
/* The syntax of what follows ESC [ L in the charlcd protocol. */
#include "../screen/glyphs.h"
#include "charlcd_parser.h"
#include "escape.h"

/* A sequence whose ';' is missing gives the text back after this many characters. */
#define MAX_LENGTH	32

void textlcd_charlcd_begin(struct textlcd_charlcd_command *command)
{
	*command = (struct textlcd_charlcd_command){
		.open = true,
		.target = { TEXTLCD_CHARLCD_UNSET, TEXTLCD_CHARLCD_UNSET },
	};
}

static void begin_axis(struct textlcd_charlcd_command *command, char letter)
{
	command->axis = letter == 'y';
	command->target[command->axis] = 0;
	command->digits = 0;
}

static void parse_goto(struct textlcd_charlcd_command *command, char code)
{
	u16 *target = &command->target[command->axis];

	if (isdigit(code)) {
		*target = textlcd_append_digit(*target, code);
		command->digits++;
	} else if (!command->digits || !strchr("xy;", code)) {
		command->malformed = true;
	} else if (code != ';') {
		begin_axis(command, code);
	}
}

static void parse_glyph(struct textlcd_charlcd_command *command, char code)
{
	unsigned int row = command->digits / 2;

	if (command->length == 2) {
		command->glyph = code - '0';
		command->malformed = command->glyph >= TEXTLCD_CLASSIC_GLYPHS;
	} else if (isxdigit(code) && row < ARRAY_SIZE(command->rows)) {
		u8 nibble = isdigit(code) ? code - '0' : tolower(code) - 'a' + 10;

		command->rows[row] = (command->rows[row] << 4 | nibble) & HD44780_GLYPH_DOTS;
		command->digits++;
	}
}

bool textlcd_charlcd_parse(struct textlcd_charlcd_command *command, char code)
{
	if (++command->length == 1) {
		command->letter = code;
		if (code == 'x' || code == 'y') {
			command->letter = 'x';
			begin_axis(command, code);
		}
		command->open = command->letter == 'x' || command->letter == 'G';

		return !command->open;
	}

	if (command->letter == 'G')
		parse_glyph(command, code);
	else
		parse_goto(command, code);

	command->open = code != ';' && command->length < MAX_LENGTH;

	return code == ';' && !command->malformed;
}
