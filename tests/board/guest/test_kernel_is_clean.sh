#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The debug kernel's last test: what the others left behind.
# shellcheck source=tests/board/tap.sh
. ./tap.sh

KMEMLEAK=/sys/kernel/debug/kmemleak
# kmemleak reports nothing younger than five seconds.
MIN_AGE_S=6

# Whoever holds one of the simulator's lines goes before it.
unload() {
	for module in textlcd hd44780 fixed gpio_backlight textlcd_sim; do
		[ ! -d "/sys/module/$module" ] || rmmod "$module" || return
	done
}

# An object is reported once two scans have found it unreferenced and unchanged.
no_leaks() {
	echo scan >$KMEMLEAK && sleep $MIN_AGE_S && echo scan >$KMEMLEAK &&
		leaks=$(cat $KMEMLEAK) && same "" "$leaks"
}

check "the modules unload" unload
check "kmemleak finds nothing" no_leaks
check "lockdep is still on" grep -E 'debug_locks: +1' /proc/lockdep_stats
finish
