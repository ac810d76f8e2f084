#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Debian's own Python, coreutils and awks write to mainline's driver and to this one, in a guest.
# The ways that they do it, and the verdicts, are in support/guest-programs.py.
set -eu
board=$PWD/tests/board
. tests/board/lib.sh
. tests/board/apt.sh

PACKAGES="python3 coreutils mawk gawk"

fetch() {
	apt_select "$suite" arm64
	# shellcheck disable=SC2086 # a list of names
	apt_unpack_closure debian $PACKAGES

	# The guest would spend most of its time unpacking these.
	rm -rf debian/usr/share debian/usr/lib/*/gconv
	tar -cf debian.tar debian/usr
	rm -rf debian
}

suite=$(host_suite)
programs=$(cached "programs-$suite" "$PACKAGES" fetch)

"$board/boot" -r -f "$programs/debian.tar" -f tests/system/support/guest-programs.py /dev/stdin <<'END'
tar -xf debian.tar && modprobe hd44780 || exit
export PATH="/tests/debian/usr/bin:$PATH" LD_LIBRARY_PATH=/tests/debian/usr/lib/aarch64-linux-gnu
python3 -B guest-programs.py
END
