#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The packages and "make install", from a clone of the last commit, in a clean Debian root.
#
# The root has the host's architecture, so that DKMS runs at full speed. What DKMS built there is
# loaded only in QEMU.
set -eu
board=$PWD/tests/board
. tests/board/lib.sh
. tests/board/tap.sh

SUPPORT=$repo/tests/system/support
LIMIT_S=200

arch=$(dpkg --print-architecture)
case $arch in
amd64) emulator=qemu-system-x86 qemu="qemu-system-x86_64 -M q35" console=ttyS0 ;;
arm64) emulator=qemu-system-arm qemu="qemu-system-aarch64 -M virt -cpu cortex-a53" console=ttyAMA0 ;;
*) die "this test needs an amd64 or arm64 host" ;;
esac

work=$(mktemp -d)
trap 'as_root rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

# The root gets no /sys and no /run, so it cannot reach the host's udev, and it loses the right
# to load modules.
run_in_root() {
	root=$("$board/debian-root" path trixie "linux-image-$arch" "linux-headers-$arch" udev git make \
		cpio dosfstools)
	git clone --quiet --bare "$repo" "$work/textlcd.git"
	cp "$board/tap.sh" "$SUPPORT"/root-* "$SUPPORT/dkms-init" "$SUPPORT/udev.sh" "$work"
	"$board/debian-root" try -b "$work" "$root" \
		setpriv --bounding-set -sys_module sh "$work/root-packages.sh" "$work" >"$work/root.tap"
}

boot() {
	# shellcheck disable=SC2086 # a command and its options
	timeout $LIMIT_S $qemu -m 512 -nodefaults -display none -no-reboot -serial file:"$work/console" \
		-kernel "$work/vmlinuz" -initrd "$work/initramfs" \
		-append "console=$console quiet panic=-1 cryptomgr.notests"
	grep -qa '^finished' "$work/console" || { tail -n 40 "$work/console" && false; }
}

said() {
	tr -d '\r' <"$work/console" | sed -n "s/^$1: //p"
}

"$board/install-packages" git lintian $emulator
touch "$work/root.tap"
root_status=0
run_in_root || root_status=$?
grep -v '^1\.\.' "$work/root.tap" || true
tap_count=$(grep -cE '^(not )?ok' "$work/root.tap" || true)
check "all went well in the root" same 0 $root_status

check "lintian finds no error" lintian --allow-root --fail-on error "$work"/debs/*.deb

check "the DKMS-built modules boot" boot
check "they are the ones that were loaded" contains /updates/dkms/textlcd.ko "$(said module)"
check "a member of group video writes to the glass" same "Hello from DKMS" "$(said glass)"
check "another user may not" contains "Permission denied" "$(said outsider)"
check "the packaged lcdctl finds the display" contains ac-404a "$(said lcdctl)"
check "the overlays are copied to a FAT folder" same "intact" "$(said 'fat install')"
check "a damaged one there is replaced" same "intact" "$(said 'fat refresh')"
check "a read-only one is reported" contains "read-only?" "$(said 'fat read-only')"
check "and they are taken out again" same "config.txt overlays" "$(said 'fat remove')"
check "the kernel reports no trouble" same "" "$(grep -aE 'WARNING:|BUG:|Oops' "$work/console")"
finish
