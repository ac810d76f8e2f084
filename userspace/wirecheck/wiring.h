/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel and its wiring, described in the parameters of the overlays. */
#ifndef WIRECHECK_WIRING_H
#define WIRECHECK_WIRING_H

#include "core/bus/parallel.h"
#include "core/screen/model.h"

#define ABSENT		(-1)

/* The pins come first, numbered as enum textlcd_line. */
enum parameter {
	PIN_BACKLIGHT = TEXTLCD_LINES,
	PINS,
	PARAMETER_MODULE = PINS,
	PARAMETER_WIDTH,
	PARAMETER_HEIGHT,
	PARAMETER_BUFFER_WIDTH,
	PARAMETER_ROM,
	PARAMETER_OSCILLATOR_HZ,
	PARAMETER_PULSE_NS,
	PARAMETER_READABLE,
	PARAMETER_BACKLIGHT_LOW,
	PARAMETER_ADDRESS,
	PARAMETERS
};

struct wiring {
	bool backpack;			/* for textlcd-i2c */
	int values[PARAMETERS];		/* with the overlay's defaults; else ABSENT */
	const struct textlcd_model *model;
	struct textlcd_geometry geometry;
};

/* Each word holds parameters, separated by commas. A wrong one is a usage error. */
void wiring_parse(struct wiring *wiring, char **words, unsigned int count);

/* The lines for config.txt. */
void wiring_print_overlay(const struct wiring *wiring);

/* As the module's datasheet calls it. */
const char *wiring_signal_name(const struct wiring *wiring, unsigned int pin);

#endif
