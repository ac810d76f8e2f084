# SPDX-License-Identifier: GPL-2.0-only
# make install, uninstall and deb. Included by the top-level Makefile.
#
# With DESTDIR, install and uninstall only handle files: DKMS and the firmware folder are left alone.

PREFIX ?= /usr/local
VERSION := $(shell cat VERSION)

# $(call staged,PATH): the path under DESTDIR, quoted for the shell.
shell-quote = '$(subst ','\'',$1)'
staged = $(call shell-quote,$(DESTDIR)$1)
# $(call when-live,COMMAND)
when-live = $(if $(DESTDIR),,$1)

# udev and kmod look under these two prefixes only, and DKMS in /usr/src.
SYSTEM_PREFIX = $(if $(filter /usr /usr/,$(PREFIX)),/usr,/usr/local)
DKMS_DIR = $(call staged,/usr/src/textlcd-$(VERSION))
UDEV_RULE = $(call staged,$(SYSTEM_PREFIX)/lib/udev/rules.d/60-textlcd.rules)
MODPROBE_CONF = $(call staged,$(SYSTEM_PREFIX)/lib/modprobe.d/textlcd.conf)
OVERLAY_DIR = $(call staged,$(SYSTEM_PREFIX)/share/textlcd/overlays)
SCRIPT_DIR = $(call staged,$(SYSTEM_PREFIX)/libexec/textlcd)
KERNEL_HOOK = $(call staged,/etc/kernel/postinst.d/zz-textlcd)

# Not what a build in place may have left there.
DRIVER_SOURCES = $(shell cd driver && \
	find . -type f \( -name '*.[ch]' -o -name Kbuild -o -name Kconfig \) ! -name '*.mod.c')

.PHONY: install install-driver uninstall uninstall-driver deb

# Whatever can be checked or built comes first, so that a failure leaves the system as it was.
install:
	$(call when-live,packaging/dkms-module check)
	+$(MAKE) dtbs userspace
	$(call when-live,packaging/dkms-module remove)
	+$(MAKE) install-driver install-userspace
	$(call when-live,packaging/dkms-module install $(VERSION))
	$(call when-live,$(SCRIPT_DIR)/firmware-overlays install)

install-driver: dtbs
	@cd driver && for file in $(DRIVER_SOURCES); do \
		install -D -m 644 $$file $(DKMS_DIR)/$$file || exit; done
	sed 's/#MODULE_VERSION#/$(VERSION)/' packaging/dkms.conf | \
		install -m 644 /dev/stdin $(DKMS_DIR)/dkms.conf
	install -D -m 644 packaging/60-textlcd.rules $(UDEV_RULE)
	install -D -m 644 packaging/modprobe.conf $(MODPROBE_CONF)
	install -D -m 644 -t $(OVERLAY_DIR) $(OVERLAYS)
	install -D -m 755 -t $(SCRIPT_DIR) packaging/firmware-overlays packaging/explain-missing
	sed 's|#PREFIX#|$(SYSTEM_PREFIX)|' packaging/kernel-hook | \
		install -D -m 755 /dev/stdin $(KERNEL_HOOK)

uninstall:
	$(call when-live,packaging/dkms-module remove)
	$(call when-live,[ ! -d $(SCRIPT_DIR) ] || $(SCRIPT_DIR)/firmware-overlays remove)
	+$(MAKE) uninstall-driver
	+$(USERSPACE) uninstall

uninstall-driver:
	rm -f $(UDEV_RULE) $(MODPROBE_CONF) $(KERNEL_HOOK)
	rm -rf $(DKMS_DIR) $(SCRIPT_DIR) $(call staged,$(SYSTEM_PREFIX)/share/textlcd)

# dpkg-buildpackage litters the source folder and its parent, so it gets a copy.
DEB_SOURCES := Makefile README.md VERSION debian docs driver dts packaging tests userspace
DEB_TOOLS := build-essential debhelper dh-dkms device-tree-compiler libgpiod-dev libpng-dev pkgconf

deb:
	tests/board/install-packages $(DEB_TOOLS)
	rm -rf $(O)/deb
	mkdir -p $(O)/deb/textlcd
	cp -R $(DEB_SOURCES) $(O)/deb/textlcd
	cd $(O)/deb/textlcd && env -u MAKEFLAGS -u MAKELEVEL -u O -u PREFIX -u DESTDIR \
		DEB_BUILD_OPTIONS="noautodbgsym $$DEB_BUILD_OPTIONS" dpkg-buildpackage --build=binary --no-sign
	rm -rf $(O)/deb/textlcd
	@echo "Install them with: sudo apt install $(O)/deb/*.deb"
