# SPDX-License-Identifier: GPL-2.0-only
# `make screenshot` redraws docs/screenshot.png with lcdctl, on the emulated board.

.PHONY: screenshot
screenshot:
	+@$(MAKE) guest-image KERNELS=6.12
	@$(BOARD)/boot tests/tools/screenshot.sh >$(O)/screenshot.base64
	base64 -d $(O)/screenshot.base64 >docs/screenshot.png
