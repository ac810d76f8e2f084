/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's firmware node, read and checked. */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include <linux/device.h>

#include "core/screen/model.h"

#define TEXTLCD_MIN_REFRESH_MS	100
#define TEXTLCD_MAX_REFRESH_MS	3600000

#define reject(dev, ...)	dev_err_probe(dev, -EINVAL, __VA_ARGS__)

struct textlcd_config {
	const struct textlcd_model *model;
	struct textlcd_geometry geometry;
	const char *label;	/* belongs to the node: valid only while bound */
	u32 oscillator_hz;
	u32 pulse_ns;
	u32 refresh_ms;
	u8 bus_width;		/* filled in by the link */
	u8 rom;
	bool readable;
};

static inline bool textlcd_is_refresh_interval(u32 ms)
{
	return !ms || (ms >= TEXTLCD_MIN_REFRESH_MS && ms <= TEXTLCD_MAX_REFRESH_MS);
}

/*
 * Reads what all displays share. The link has found @controllers in the property
 * named @enables. A wrong node gives -EINVAL, after one line in the log.
 */
int textlcd_read_properties(struct device *dev, struct textlcd_config *config,
			    const char *enables, int controllers);

#endif
