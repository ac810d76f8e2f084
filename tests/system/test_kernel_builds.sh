#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The modules build without a warning for every supported kernel, and in every supported way.
. tests/board/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tests/board/install-packages @guest @armhf || exit

stock=$(tests/board/kernel 6.12)/build
CROSS="ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- CC=aarch64-linux-gnu-gcc
	CONFIG_DEBUG_INFO_BTF_MODULES="

cross_make() {
	# shellcheck disable=SC2086 # a list of assignments
	env -u O make -s -j"$(nproc)" $CROSS "$@"
}

has_alias() {
	contains ampire,ac-404a "$(PATH=$PATH:/usr/sbin modinfo -F alias "$1")"
}

# As DKMS does it: with nothing of the repository but that folder.
driver_folder_alone() {
	cp -R driver "$work/alone" &&
		cross_make -C "$stock" M="$work/alone" CONFIG_TEXTLCD=m &&
		has_alias "$work/alone/textlcd.ko"
}

top_level_makefile() {
	cross_make module O="$work/top" KDIR="$stock" && has_alias "$work/top/driver/textlcd.ko"
}

for kernel in 6.1 6.12 latest armhf; do
	check "no warning for $kernel" env STRICT=1 tests/board/build-driver $kernel
done
# The packages' test has DKMS do the same, for the host's architecture.
[ -z "${FULL-}" ] || check "the driver folder builds by itself" driver_folder_alone
check "make module builds against KDIR" top_level_makefile
finish
