/* SPDX-License-Identifier: GPL-2.0-only */
/* What the fuzz targets for the terminal share. */
#ifndef FUZZ_WRITER_H
#define FUZZ_WRITER_H

#include "host/support/screen_text.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

/* Aborts, naming @problem, unless that is NULL. */
void fuzz_require(const char *problem);

/* A screen of the shape and with the modes that two bytes choose. */
void fuzz_screen(struct textlcd_screen *screen, u8 shape, u8 modes);

/* What must hold of any screen. */
void fuzz_check_screen(const struct textlcd_screen *screen);

/*
 * The first two bytes choose the screen. The rest must leave the same one
 * whether written whole or singly, and a new line must end any sequence.
 */
void fuzz_parser(enum textlcd_dialect dialect, const u8 *data, size_t size);

#endif
