# SPDX-License-Identifier: GPL-2.0-only
# What all kinds of test share, and the targets that run several kinds.

BOARD := tests/board
export O

# Only the tests whose file name contains one of these words are built and run.
T ?=
# $(call selected,PATTERN...)
selected = $(strip $(foreach file,$(sort $(wildcard $1)),\
	$(if $(strip $(foreach word,$(or $(T),.),$(findstring $(word),$(notdir $(file))))),$(file))))

# Makes a target with all processors, unless the caller chose a number.
PARALLEL = $(MAKE) $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))

TEST_CFLAGS := -std=gnu11 -g -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -D_GNU_SOURCE= -Idriver -Idriver/uapi -Itests -MMD -MP
CORE_SOURCES := $(wildcard driver/core/*/*.c)
COMMON_SOURCES := $(wildcard tests/common/*.c)

# $(call step,WHAT): announces a build step and makes its folder.
step = @printf '  %-7s %s\n' $1 $(@:$(O)/%=%) && mkdir -p $(@D)

# Helpers go into archives, so that a test links only those it uses.
define archive
$(call step,AR)
@rm -f $@ && $(AR) rcs $@ $^
endef

.PHONY: test test-all
test:
	+@$(BOARD)/run-stages -b 'test-host test-boot' test-guest

test-all:
	+@FULL=1 STRICT=1 $(BOARD)/run-stages -b test-debug test test-system test-latest test-fuzz
