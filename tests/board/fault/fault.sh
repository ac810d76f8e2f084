# SPDX-License-Identifier: GPL-2.0-only
# Boots guests that misbehave, for the tests of the harness.
# shellcheck shell=sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# prepare KERNEL
prepare() {
	kernel=$1
	tests/board/mirror-sources tests/board/fault "$work/fault" &&
		tests/board/kmake "$kernel" "$work/fault"
}

# guest SCRIPT-TEXT [BOOT-OPTION...]
guest() {
	printf '%s\n' "$1" >"$work/script"
	shift
	tests/board/boot -k "$kernel" -n -d /dev/null -f "$work/fault/board-fault.ko" "$@" "$work/script"
}
