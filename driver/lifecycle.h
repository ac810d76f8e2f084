/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's life: from probe to removal, suspend and shutdown. */
#ifndef TEXTLCD_LIFECYCLE_H
#define TEXTLCD_LIFECYCLE_H

#include <linux/platform_device.h>

/* There is no remove: all that probe does is device-managed. */
int textlcd_probe(struct platform_device *pdev);
void textlcd_shutdown(struct platform_device *pdev);

extern const struct dev_pm_ops textlcd_pm_ops;

#endif
