// SPDX-License-Identifier: GPL-2.0-only
/* Whether a controller on a readable bus answers as it should. */
#include "../hd44780.h"
#include "diagnose.h"

#define END_OF_FIRST_LINE	(HD44780_LINE_CELLS - 1)

static bool echoes_addresses(struct textlcd_controller *controller)
{
	/* These exist in both line modes, and between them take every line both ways. */
	static const u8 addresses[] = { 0x18, 0x41, END_OF_FIRST_LINE };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		textlcd_controller_command(controller, HD44780_SET_DDRAM | addresses[i]);
		if (textlcd_controller_read(controller, TEXTLCD_INSTRUCTION) != addresses[i])
			return false;
	}

	return true;
}

bool textlcd_check_answers(struct textlcd_controller *controller, u8 function)
{
	u8 next = function & HD44780_FUNCTION_TWO_LINES ? HD44780_SECOND_LINE :
							  END_OF_FIRST_LINE + 1;

	/* If R/W is not really connected a read is a write, so data is read only after this. */
	controller->chip.answers = false;
	if (!echoes_addresses(controller))
		return false;

	textlcd_controller_read(controller, TEXTLCD_DATA);
	controller->chip.answers = textlcd_controller_read(controller, TEXTLCD_INSTRUCTION) == next;

	return controller->chip.answers;
}
