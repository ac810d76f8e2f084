# SPDX-License-Identifier: GPL-2.0-only
# The benchmark: one guest program, on Linux 6.12 and the instruction clock.

BENCH_OBJECTS := $(patsubst %.c,$(GUEST)/%.o,$(wildcard tests/bench/*.c))

$(GUEST)/bench: $(BENCH_OBJECTS) $(GUEST)/support.a
	$(link-guest)

.PHONY: bench
bench:
	+@$(MAKE) guest-image KERNELS=6.12 PROGRAMS=$(GUEST)/bench
	@$(BOARD)/run-bench

-include $(wildcard $(BENCH_OBJECTS:.o=.d))
