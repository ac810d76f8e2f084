#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# From config.txt lines to the pins, on QEMU's Raspberry Pi 3 with the kernel's own GPIO driver.
#
# Nothing of the simulated panel takes part: the text is recovered from the GPIO register writes.
set -eu
. tests/dts/trees.sh

SUPPORT=tests/system/support
LIMIT_S=240
CMDLINE="earlycon=pl011,0x3f201000 keep_bootcon printk.devkmsg=on panic=-1 cryptomgr.notests"
STOCK_MODULES="pwm-bcm2835 pwm_bl"

# The first display has the bare overlay's pins, the second all that the first lacks.
WIDE=textlcd,module=ac-404a,label=wide,pin_pwm=12,pin_rs=27,pin_en=17,pin_en2=16
WIDE=$WIDE,pin_d0=2,pin_d1=3,pin_d2=4,pin_d3=5,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25
PLAIN_PINS="21 20 6 13 19 26"
WIDE_PINS="27 22 23 24 25 2 3 4 5"

make_tree() {
	fdtoverlay -i "$(debian_tree bcm2837-rpi-3-b)" -o "$work/plain.dtb" "$work/overlays/textlcd.dtbo"
	merge "$work/plain.dtb" "$work/pi.dtb" $WIDE
}

make_initramfs() {
	release=$(cat "$kernel/release")
	modules=usr/lib/modules/$release
	mkdir -p "$work/root/$modules" "$work/root/usr/lib/udev/rules.d"
	cp "$O/kernel/6.12/root/$modules"/modules.* "$O/kernel/6.12/root/$modules/textlcd.ko" \
		"$work/root/$modules"
	for module in $STOCK_MODULES; do
		find "$kernel/root/" -name "$module.ko*" -exec cp {} "$work/root/$modules" \;
	done
	depmod -b "$work/root/usr" "$release"
	cp packaging/60-textlcd.rules "$work/root/usr/lib/udev/rules.d"
	cp "$($SUPPORT/udev-archive)" $SUPPORT/udev.sh "$work/root"
	cp $SUPPORT/raspi3b-init "$work/root/init"
	sysroot=$("$board/sysroot")
	(cd "$work/root" && find . | cpio --quiet -o -H newc -R 0:0) |
		cat "$sysroot/base.cpio" - >"$work/initramfs"
}

# This board cannot power itself off, so the host ends the run.
boot() {
	: >"$work/console"
	timeout $LIMIT_S qemu-system-aarch64 -machine raspi3b -nodefaults -display none -no-reboot \
		-kernel "$kernel/Image" -dtb "$work/pi.dtb" -initrd "$work/initramfs" \
		-append "$CMDLINE" -serial file:"$work/console" \
		-trace memory_region_ops_write -D "$work/trace" &
	qemu=$!
	until grep -qa 'pi: finished' "$work/console"; do
		kill -0 $qemu 2>/dev/null || { tail -n 40 "$work/console" && return 1; }
		sleep 0.2
	done
	kill $qemu
	wait $qemu || true
}

said() {
	tr -d '\r' <"$work/console" | sed -n "s/.*] pi: $1: //p" | uniq
}

# glass E OTHER-PINS
glass() {
	# shellcheck disable=SC2048,SC2086 # a list of numbers
	"$work/decode" $* <"$work/gpio-trace"
}

cc -Wall -Wextra -Werror -O2 -o "$work/decode" $SUPPORT/decode-gpio-trace.c
make_tree
make_initramfs

check "the Pi boots and its script runs to the end" boot
grep -a bcm2835_gpio "$work/trace" >"$work/gpio-trace" || true
check "the driver is loaded through its device-tree alias" same "0 1" "$(said before) $(said after)"
check "echo reaches the 16x2 on the stock pins" \
	same "$(printf 'Hello, Pi 3\n21\337C')" "$(glass "$PLAIN_PINS")"
check "E1 of the 40x4 gets the upper rows over 8 lines" \
	same "$(printf 'first row\nsecond row')" "$(glass 17 "$WIDE_PINS")"
check "E2 gets the lower rows" \
	same "$(printf 'third row\nthe fourth row is forty characters long.')" "$(glass 16 "$WIDE_PINS")"
check "no text comes out of a pin that is not wired" fails_with "left off" glass 18 "$WIDE_PINS"
check "the PWM backlight is on and at full brightness" same "255 0" "$(said backlight)"
check "its pin is switched to the PWM block" same "function alt0" "$(said 'pin 12')"
check "the kernel reports no trouble" same "" "$(grep -aE 'WARNING:|BUG:|Oops' "$work/console")"
finish
