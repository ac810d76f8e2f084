/* SPDX-License-Identifier: GPL-2.0-only */
/* The device nodes: a number for each display, /dev/lcdN and /dev/lcd. */
#ifndef TEXTLCD_NODES_H
#define TEXTLCD_NODES_H

#include "../display.h"

/* In sysfs.c, with its attributes. */
extern struct class textlcd_class;

int textlcd_nodes_init(void);
void textlcd_nodes_exit(void);

/* Both are undone when the parent is unbound. */
int textlcd_take_number(struct textlcd_display *display);
int textlcd_add_nodes(struct textlcd_display *display);

#endif
