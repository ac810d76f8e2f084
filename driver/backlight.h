/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight: a switch in the link, which is also an LED, or a backlight device. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/leds.h>
#include <linux/workqueue.h>

#include "uapi/linux/textlcd.h"

struct textlcd_display;
struct textlcd_link;

/**
 * struct textlcd_backlight_state - a backlight; guarded by the display's lock
 * @link: the link, if that has the switch
 * @device: the backlight device, or NULL
 * @led: the switch in the LED class
 * @led_name: its name there
 * @flash_end: ends a flash
 * @on: the user wants light
 * @flashing: it is lit for a while regardless
 * @suspended: it is dark regardless
 * @lit: what the hardware was last told
 */
struct textlcd_backlight_state {
	struct textlcd_link *link;
	struct backlight_device *device;
	struct led_classdev led;
	char led_name[sizeof("lcd255::backlight")];
	struct delayed_work flash_end;
	bool on;
	bool flashing;
	bool suspended;
	bool lit;
};

static inline bool textlcd_has_backlight(const struct textlcd_backlight_state *light)
{
	return light->link || light->device;
}

/* Find the backlight, if there is one, and turn it on. Undone when the parent is unbound. */
int textlcd_backlight_probe(struct textlcd_display *display, struct textlcd_link *link);

/* Once the display is gone: end any flash, and leave the light as the user set it. */
void textlcd_backlight_stop(struct textlcd_backlight_state *light);

/* The rest need the display's lock. These two need a backlight as well. */
void textlcd_backlight_get(struct textlcd_backlight_state *light, struct textlcd_backlight *level);
int textlcd_backlight_set(struct textlcd_backlight_state *light, u32 brightness);

/* Act on the TEXTLCD_REQUEST_* bits that concern the light. */
void textlcd_backlight_request(struct textlcd_backlight_state *light, unsigned int requests);
void textlcd_backlight_suspend(struct textlcd_backlight_state *light, bool suspended);

#endif
