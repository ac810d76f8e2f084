# SPDX-License-Identifier: GPL-2.0-only
# Runs udev in a guest as a distribution's start-up does.
# shellcheck shell=sh

# unpack_udev ARCHIVE: what udev-archive made.
unpack_udev() {
	tar -xf "$1" -C /
	for folder in /usr/bin /usr/sbin; do
		ln -sf /usr/bin/kmod $folder/modprobe
	done
}

start_udev() {
	mkdir -p /run/udev
	# The daemon is udevadm by another name.
	ln -sf udevadm /usr/bin/systemd-udevd
	systemd-udevd --daemon 2>/dev/null
}

# Announces the devices that were there before udev, and waits for all that follows from it.
coldplug() {
	udevadm trigger --action=add --subsystem-match=platform --attr-nomatch='modalias=*virtio*'
	udevadm settle
}

# wait_until COMMAND...: a deferred probe runs in a kernel thread, which udev knows nothing of.
wait_until() {
	tries=100
	until "$@"; do
		[ $((tries -= 1)) -gt 0 ] || return 1
		sleep 0.1
	done
	udevadm settle
}
