# SPDX-License-Identifier: GPL-2.0-only
# The guest's side of test_udev.sh: reports which driver takes the node "lcd" in each situation.
# shellcheck shell=sh
set -eu
# shellcheck source=tests/system/support/udev.sh
. ./udev.sh

DEVICE=/sys/bus/platform/devices/lcd

report_driver() {
	wait_until test -e $DEVICE/driver
	echo "$1: $(basename "$(readlink $DEVICE/driver)")"
}

# The panel goes too, so that each time the display has to wait for its lines.
start_afresh() {
	udevadm settle
	for module in hd44780 textlcd textlcd_sim; do
		[ ! -e /sys/module/$module ] || rmmod $module
	done
	udevadm settle
	udevadm control --exit
	start_udev
}

unpack_udev udev.tar
mkdir -p /usr/lib/modprobe.d /etc/modprobe.d
start_udev
echo "candidates: $(modprobe --resolve-alias "$(cat $DEVICE/modalias)" | sort -u | xargs)"

modprobe hd44780
coldplug
report_driver unconfigured

cp modprobe.conf /usr/lib/modprobe.d/textlcd.conf
start_afresh
coldplug
report_driver boot
echo "loaded: $(grep -oE '^(hd44780|textlcd) ' /proc/modules | xargs)"

start_afresh
modprobe hd44780
coldplug
report_driver by-name

echo 'blacklist textlcd' >/etc/modprobe.d/textlcd.conf
start_afresh
coldplug
report_driver undone
