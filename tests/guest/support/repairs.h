/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting, stopping and waiting for a display's self-repair. */
#ifndef TESTS_REPAIRS_H
#define TESTS_REPAIRS_H

#include "display.h"

/* This waits for a repair that is under way, so 0 leaves the bus at rest. */
void display_set_interval(struct panel *panel, unsigned int ms);

/* Waits until @count whole repairs have run, and the next has begun. */
void display_await_repairs(struct panel *panel, unsigned int count);

#endif
