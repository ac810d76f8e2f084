# SPDX-License-Identifier: GPL-2.0-only
# The libFuzzer targets: a short seeded run of each, or a long one with a fresh seed.

FUZZ_SECONDS ?= 600
SHORT_FUZZ_SECONDS := 15

FUZZ_PROGRAMS := $(patsubst %.c,$(O)/fuzz/%,$(call selected,tests/fuzz/fuzz_*.c))
FUZZ_SOURCES = $(HOST_SOURCES) $(filter-out tests/fuzz/fuzz_%,$(wildcard tests/fuzz/*.c))

.PHONY: fuzz-programs fuzz-tools test-fuzz fuzz
fuzz-programs: $(FUZZ_PROGRAMS)
	@:

fuzz-tools:
	@$(BOARD)/install-packages @host @fuzz
	+@$(PARALLEL) fuzz-programs

test-fuzz: fuzz-tools
	@FUZZ_SECONDS=$(SHORT_FUZZ_SECONDS) FUZZ_SEED=1 $(BOARD)/run-fuzzers $(FUZZ_PROGRAMS)

fuzz: fuzz-tools
	@FUZZ_SECONDS=$(FUZZ_SECONDS) $(BOARD)/run-fuzzers $(FUZZ_PROGRAMS)

$(O)/fuzz/%.o: %.c
	$(call step,CC)
	@clang $(TEST_CFLAGS) $(SANITIZE) -fsanitize=fuzzer-no-link -c -o $@ $<

$(O)/fuzz/support.a: $(FUZZ_SOURCES:%.c=$(O)/fuzz/%.o)
	$(archive)

$(FUZZ_PROGRAMS): %: %.o $(O)/fuzz/support.a
	$(call step,LD)
	@clang $(SANITIZE) -fsanitize=fuzzer -o $@ $^ $(HOST_LIBS)

-include $(wildcard $(FUZZ_SOURCES:%.c=$(O)/fuzz/%.d) $(FUZZ_PROGRAMS:=.d))
