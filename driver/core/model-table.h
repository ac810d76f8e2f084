/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The modules known by name. Whoever includes this defines MODEL(), so that the
 * device-tree match table comes from the same rows. Size 0 means any.
 *
 *    vendor		name		columns, rows, ROM
 */
MODEL("ampire",		"ac-162b",	16, 2, TEXTLCD_ROM_A00)
MODEL("ampire",		"ac-164a",	16, 4, TEXTLCD_ROM_CYRILLIC)
MODEL("ampire",		"ac-202a",	20, 2, TEXTLCD_ROM_CYRILLIC)
MODEL("ampire",		"ac-404a",	40, 4, TEXTLCD_ROM_A00)
MODEL("displaytronic",	"acm1604c",	16, 4, TEXTLCD_ROM_A00)
MODEL("hit",		"hd44780",	0,  0, TEXTLCD_ROM_A00)
