# SPDX-License-Identifier: GPL-2.0-only
# `make font-picture` redraws docs/font.png from the built-in font.

$(O)/tools/font-picture: tests/tools/font-picture.c driver/core/font/font.c \
		driver/core/font/fold.c $(wildcard driver/core/*.h driver/core/font/*.h)
	@$(BOARD)/install-packages gcc libpng-dev
	$(call step,CC)
	@$(CC) -O1 -Wall -Wextra -Idriver -o $@ $(filter %.c,$^) -lpng

.PHONY: font-picture
font-picture: $(O)/tools/font-picture
	$< docs/font.png
