#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The board gives the other tests what they count on.
# shellcheck source=tests/board/tap.sh
. ./tap.sh

mainline_loads() {
	modprobe hd44780 && [ -d /sys/bus/platform/drivers/hd44780 ] &&
		rmmod hd44780 hd44780_common charlcd
}

check "a warning would stop the kernel" same 1 "$(cat /proc/sys/kernel/panic_on_warn)"
check "mainline's driver loads and unloads" mainline_loads
check "the expander's driver is there" test -d /sys/bus/i2c/drivers/pcf857x
check "the fixed regulator's driver is there" test -d /sys/bus/platform/drivers/reg-fixed-voltage
check "suspend can be rehearsed" grep -w devices /sys/power/pm_test
check "tput is the real one" contains ncurses "$(tput -V)"
finish
