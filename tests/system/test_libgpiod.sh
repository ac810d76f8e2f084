#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The wiring check on each libgpiod: 1.6 from Debian 12 and 2.x from Debian 13, whichever the host
# has. Each is built against that release's arm64 packages, and passes the guest's tests.
board=$PWD/tests/board
. tests/board/lib.sh
. tests/board/apt.sh
. tests/board/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fetch() {
	apt_select "$1" arm64
	apt_unpack_closure root libc6-dev libgpiod-dev
}

# builds SUITE VERSION
builds() {
	root=$(cached "libgpiod-$1" libgpiod-dev fetch "$1")/root
	libdir=$root/usr/lib/aarch64-linux-gnu
	export PKG_CONFIG_SYSROOT_DIR="$root" PKG_CONFIG_LIBDIR="$libdir/pkgconfig"

	same "$2" "$(pkg-config --modversion libgpiod | cut -c 1-${#2})" &&
		make -s -C userspace O="$work/$1" CC="aarch64-linux-gnu-gcc --sysroot=$root" \
			CFLAGS="-O2 -Werror -nostdinc -isystem $root/usr/include/aarch64-linux-gnu \
			-isystem $root/usr/include -iwithprefix include" \
			LDFLAGS="-static -B$libdir -L$libdir" "$work/$1/lcd-wirecheck"
}

# in_guest SUITE KERNEL COMMAND
in_guest() {
	echo "mv lcd-wirecheck /usr/bin && $3" | "$board/boot" -k "$2" \
		-f "$work/$1/lcd-wirecheck" -f tests/guest/test_wirecheck.sh /dev/stdin
}

make -s guest-image KERNELS=latest >&2 || exit

check "it builds with libgpiod 1.6" builds bookworm 1.6
check "it builds with libgpiod 2.x" builds trixie 2.
check "1.6 drives the simulated panel" in_guest bookworm 6.12 'sh test_wirecheck.sh'
check "2.x drives it on the newest kernel" in_guest trixie latest 'sh test_wirecheck.sh'
check "1.6 says why it cannot run there" in_guest bookworm latest \
	'lcd-wirecheck -c sim-16x2 2>&1 | grep "build lcd-wirecheck with libgpiod 2"'
finish
