// SPDX-License-Identifier: GPL-2.0-only
/* Whether a controller on a readable bus answers as it should, and if not, why. */
#include "../hd44780.h"
#include "diagnose.h"

#define END_OF_FIRST_LINE	(HD44780_LINE_CELLS - 1)
#define ADDRESSES		128	/* the counter may start at one that does not exist */
#define READS_PER_LEVEL		4
#define LOWER_LINES		0x0f

static bool echoes_addresses(struct textlcd_controller *controller)
{
	/* These exist in both line modes, and between them take every line both ways. */
	static const u8 addresses[] = { 0x18, 0x41, END_OF_FIRST_LINE };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		textlcd_controller_command(controller, HD44780_SET_DDRAM | addresses[i]);
		if (textlcd_controller_status(controller) != addresses[i])
			return false;
	}

	return true;
}

bool textlcd_check_answers(struct textlcd_controller *controller, u8 function)
{
	u8 next = function & HD44780_FUNCTION_TWO_LINES ? HD44780_SECOND_LINE :
							  END_OF_FIRST_LINE + 1;

	/* If R/W is not really connected a read is a write, so data is read only after this. */
	controller->answers = false;
	if (!echoes_addresses(controller))
		return false;

	textlcd_controller_read(controller);
	controller->answers = textlcd_controller_status(controller) == next;

	return controller->answers;
}

/*
 * With every line at one level, the phase of the nibbles does not matter; and
 * with all the memory filled, neither does the address. Returns the lines that
 * never read back at that level.
 */
static u8 lines_not_following(struct textlcd_controller *controller, u8 level)
{
	u8 wrong = textlcd_bus_data_lines(controller->bus);
	unsigned int i;

	for (i = 0; i < 2 * ADDRESSES; i++)
		textlcd_controller_pulse(controller, TEXTLCD_DATA, level);

	/* A line that nobody drives keeps its charge, which must not pass for an answer. */
	textlcd_bus_prepare(controller->bus, TEXTLCD_DATA, ~level);

	/* The first read after a write is stale. */
	textlcd_controller_read(controller);
	for (i = 0; i < READS_PER_LEVEL; i++)
		wrong &= textlcd_controller_read(controller) ^ level;

	return wrong;
}

struct textlcd_stuck_lines textlcd_find_stuck_lines(struct textlcd_controller *controller)
{
	struct textlcd_stuck_lines stuck;
	u8 all;

	stuck.low = lines_not_following(controller, 0xff);
	stuck.high = lines_not_following(controller, 0x00);

	/* A stuck upper line can put the controller into 4-bit mode, where it ignores the rest. */
	all = stuck.high | stuck.low;
	if ((stuck.high & LOWER_LINES) == LOWER_LINES && all != LOWER_LINES && all != 0xff)
		stuck.high &= ~LOWER_LINES;

	return stuck;
}
