#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The repository, dropped into a kernel tree, gives a kernel with the driver built in.
. tests/board/tap.sh

make -s guest-image KERNELS=debug || exit
work=$(mktemp -d "$O/built-in.XXXXXX")
trap 'rm -rf "$work"' EXIT
linux=$work/linux

kbuild() {
	env -u O make -s -C "$linux" -j"$(nproc)" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "$@"
}

# A copy of the debug kernel's finished tree needs little more than linking again.
drop_in() {
	cp -a "$(tests/board/kernel debug)/build" "$linux" &&
		mkdir "$linux/drivers/textlcd" &&
		cp -R Kconfig Makefile driver "$linux/drivers/textlcd" &&
		echo 'source "drivers/textlcd/Kconfig"' >>"$linux/drivers/Kconfig" &&
		echo 'obj-y += textlcd/' >>"$linux/drivers/Makefile" &&
		"$linux/scripts/config" --file "$linux/.config" -e TEXTLCD -e TEXTLCD_SIM &&
		kbuild olddefconfig &&
		grep -x CONFIG_TEXTLCD=y "$linux/.config"
}

builds_quietly() {
	output=$(kbuild Image 2>&1)
	same "0 " "$? $output"
}

shows_text() {
	cat >"$work/nodes.dtsi" <<-EOF
		#include "$PWD/tests/guest/dt/panels.h"
		/ { NAMED_PAIR(only, sim, "ac-162b", "ampire,ac-162b", 4, 1); };
	EOF
	glass=$(echo 'echo Built in >/dev/lcd0 && cat /sys/kernel/debug/textlcd-sim/sim-only/text' |
		tests/board/boot -k debug -K "$linux/arch/arm64/boot/Image" -n -d "$work/nodes.dtsi" \
			/dev/stdin) && contains "Built in" "$glass"
}

check "Kconfig offers the driver" drop_in
check "the kernel builds without a warning" builds_quietly
check "it drives a panel with no module loaded" shows_text
finish
