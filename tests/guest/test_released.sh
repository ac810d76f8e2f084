#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The released names in sysfs and /dev are still there, with their permissions. More may come.
# Kernels: 6.1 6.12 latest
# shellcheck source=tests/guest/support/display.sh
. support/display.sh

CLASS=/sys/class/textlcd/lcd0

# has_mode MODE FILE
has_mode() {
	same "$1" "$(stat -c %a "$2")"
}

check "the driver binds under its name" bind 16x2
for attribute in rows columns model label repairs; do
	check "$attribute can be read" has_mode 444 $CLASS/$attribute
done
for attribute in rom refresh_interval_ms shutdown_message; do
	check "$attribute can be written too" has_mode 644 $CLASS/$attribute
done
check "the backlight is an LED" has_mode 644 /sys/class/leds/lcd0::backlight/brightness
check "/dev/lcd0 is a device" test -c /dev/lcd0
check "so is /dev/lcd" test -c /dev/lcd
unbind_all
finish
