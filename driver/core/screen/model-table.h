/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The modules known by name. Whoever includes this defines MODEL(), so that the
 * device-tree match table comes from the same rows. Size 0 means any.
 *
 * The clock is the slowest to allow for: the floor in the chips' datasheets, or
 * for an unknown chip as low as mainline's waits reach. An unknown chip may also
 * be an ST7066U, whose busy flag must be left alone for 80 us.
 *
 *    vendor		name		columns, rows, ROM,		clock in Hz, flag in ns
 */
MODEL("ampire",		"ac-162b",	16, 2, TEXTLCD_ROM_A00,		190000, 0)
MODEL("ampire",		"ac-164a",	16, 4, TEXTLCD_ROM_CYRILLIC,	190000, 0)
MODEL("ampire",		"ac-202a",	20, 2, TEXTLCD_ROM_CYRILLIC,	190000, 0)
MODEL("ampire",		"ac-404a",	40, 4, TEXTLCD_ROM_A00,		190000, 0)
MODEL("displaytronic",	"acm1604c",	16, 4, TEXTLCD_ROM_A00,		190000, 0)
MODEL("hit",		"hd44780",	0,  0, TEXTLCD_ROM_A00,		125000, 80000)
