/* SPDX-License-Identifier: GPL-2.0-only */
/* What the ECMA-48 escape sequences do to the screen. */
#ifndef TEXTLCD_ECMA48_H
#define TEXTLCD_ECMA48_H

#include "../screen/screen.h"
#include "escape.h"

/* Act on the sequence that @final has just completed. An unknown one does nothing. */
void textlcd_ecma48_execute(struct textlcd_screen *screen, const struct textlcd_escape *escape,
			    enum textlcd_token token, u32 final);

#endif
