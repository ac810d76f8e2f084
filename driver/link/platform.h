/* SPDX-License-Identifier: GPL-2.0-only */
/* The platform driver: a display whose node names GPIO lines. */
#ifndef TEXTLCD_PLATFORM_H
#define TEXTLCD_PLATFORM_H

#include <linux/platform_device.h>

extern struct platform_driver textlcd_platform_driver;

#endif
