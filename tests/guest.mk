# SPDX-License-Identifier: GPL-2.0-only
# The guest's image, and the tests that run in it or boot it.

KERNELS ?= 6.1 6.12

# Parts to leave out of the image: any of driver, sim and userspace.
WITHOUT ?=
export WITHOUT

GUEST := $(O)/guest
GUEST_CC := $(GUEST)/sysroot/cc
GUEST_CFLAGS := $(TEST_CFLAGS) -O2 -pthread -Itests/guest -I$(GUEST)/root/usr/include
GUEST_SOURCES := $(COMMON_SOURCES) $(wildcard tests/guest/support/*.c)
GUEST_LIBS := -pthread -lcmocka -lm

GUEST_TESTS := $(call selected,tests/guest/test_*.c tests/guest/test_*.sh)
ifneq ($(filter debug,$(KERNELS)),)
GUEST_TESTS += $(call selected,tests/abuse/test_*.c tests/abuse/test_*.sh)
ABUSE_FILES := \
	$(patsubst tests/abuse/%.c,$(GUEST)/abuse-files/%,$(wildcard tests/abuse/compat32.c)) \
	$(patsubst tests/abuse/%.dtso,$(GUEST)/abuse-files/%.dtbo,$(wildcard tests/abuse/*.dtso))
endif
GUEST_PROGRAMS := $(patsubst %.c,$(GUEST)/%,$(filter %.c,$(GUEST_TESTS)))
LIBRARY_PROGRAMS := $(filter $(GUEST)/tests/guest/test_lib%,$(GUEST_PROGRAMS))

.PHONY: guest-tools guest-userspace guest-parts guest-image guest-programs
guest-tools:
	@$(BOARD)/install-packages @guest $(if $(ABUSE_FILES),@armhf)
	@mkdir -p $(GUEST)/root
	@sysroot=$$($(BOARD)/sysroot) && ln -sfn "$$sysroot" $(GUEST)/sysroot

guest-userspace: export PKG_CONFIG_SYSROOT_DIR := $(GUEST)/sysroot/root
guest-userspace: export PKG_CONFIG_LIBDIR := $(GUEST)/sysroot/root/usr/lib/aarch64-linux-gnu/pkgconfig
guest-userspace: guest-tools
ifeq ($(filter userspace,$(WITHOUT)),)
	+@$(MAKE) -s -C userspace O=$(GUEST)/userspace CC=$(GUEST_CC) DESTDIR=$(GUEST)/root \
		PREFIX=/usr install install-examples
else
	@rm -rf $(GUEST)/root/usr
endif

guest-modules-%: guest-tools
	@$(BOARD)/build-modules $*

guest-parts: guest-userspace $(KERNELS:%=guest-modules-%)

guest-image:
	+@$(PARALLEL) guest-parts

$(GUEST)/%.o: %.c | guest-tools
	$(call step,CC)
	@$(GUEST_CC) $(GUEST_CFLAGS) -c -o $@ $<

$(GUEST)/support.a: AR := aarch64-linux-gnu-ar
$(GUEST)/support.a: $(GUEST_SOURCES:%.c=$(GUEST)/%.o) | guest-tools
	$(archive)

$(LIBRARY_PROGRAMS:=.o): | guest-userspace
$(LIBRARY_PROGRAMS): GUEST_LIBS += -L$(GUEST)/root/usr/lib -ltextlcd

define link-guest
$(call step,LD)
@$(GUEST_CC) -o $@ $^ $(GUEST_LIBS)
endef

$(GUEST_PROGRAMS): %: %.o $(GUEST)/support.a
	$(link-guest)

$(GUEST)/abuse-files/compat32: tests/abuse/compat32.c | guest-tools
	$(call step,CC)
	@arm-linux-gnueabihf-gcc $(TEST_CFLAGS) -MF $(GUEST)/compat32.d -O2 -static -o $@ $<

$(GUEST)/abuse-files/%.dtbo: tests/abuse/%.dtso | guest-modules-debug
	$(call step,DTC)
	@cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -Itests/guest/dt \
		-I"$$($(BOARD)/kernel debug)/source/include" \
		-o $(GUEST)/$*.dts $<
	@dtc -q -@ -O dtb -o $@ $(GUEST)/$*.dts

guest-programs: guest-parts $(GUEST_PROGRAMS) $(ABUSE_FILES)

.PHONY: test-guest test-latest test-debug test-boot
test-guest:
	+@$(PARALLEL) guest-programs
	@$(BOARD)/run-guest '$(KERNELS)' $(GUEST_TESTS)

test-latest test-debug:
	+@$(MAKE) test-guest KERNELS=$(@:test-%=%)

test-boot:
	+@$(MAKE) guest-image KERNELS=6.12
	@$(BOARD)/run-host boot $(call selected,tests/boot/test_*.sh)

-include $(wildcard $(GUEST_SOURCES:%.c=$(GUEST)/%.d) $(GUEST_PROGRAMS:=.d) $(GUEST)/compat32.d)
