/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's life: from probe to removal, suspend and shutdown. */
#ifndef TEXTLCD_LIFECYCLE_H
#define TEXTLCD_LIFECYCLE_H

#include "display.h"

/* What a link calls once it has a bus. There is no remove: all this is device-managed. */
int textlcd_probe(struct device *dev, const struct textlcd_config *config,
		  struct textlcd_link *link);
void textlcd_shutdown(struct device *dev);

extern const struct dev_pm_ops textlcd_pm_ops;

#endif
