// SPDX-License-Identifier: GPL-2.0-only
/* A panel's return to its first state, on GPIO lines or on a backpack. */

#include "panel.h"

/* Needs the lock, once the panel can be reached. */
void sim_panel_reset(struct sim_panel *panel)
{
	struct sim_lcd *lcd = &panel->lcd;

	panel->report_at_shutdown = false;
	if (panel->has_backpack)
		sim_backpack_reset(panel);
	else
		sim_lcd_reset(lcd, lcd->bus.outputs & panel->claimed,
			      lcd->bus.driven & panel->claimed);
}
