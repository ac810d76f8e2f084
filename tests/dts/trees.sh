# SPDX-License-Identifier: GPL-2.0-only
# Debian's Raspberry Pi trees and the means to merge the overlays into them, for tests run from
# the top of the repository. Sets $work to a folder that is removed at the end.
# shellcheck shell=sh

board=$PWD/tests/board
. tests/board/lib.sh
. tests/board/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

"$board/install-packages" device-tree-compiler libfdt-dev debian-archive-keyring xz-utils zstd
kernel=$("$board/kernel" 6.12)
make -s dtbs O="$work" >&2
cc -Wall -Wextra -Werror -o "$work/merge-overlay" tests/dts/merge-overlay.c -lfdt

# debian_tree NAME
debian_tree() {
	find "$kernel/root/" -name "$1.dtb" | grep . || die "Debian's kernel has no $1.dtb"
}

# merge BASE OUTPUT LINE...: each LINE is what would follow "dtoverlay=" in config.txt.
# MERGE_TOOL may name the firmware's own dtmerge, which takes the same arguments.
merge() (
	cat "$1" >"$2"
	output=$2
	shift 2
	IFS=,
	set -f
	for line; do
		# shellcheck disable=SC2086 # split at the commas
		set -- $line
		overlay=$work/overlays/$1.dtbo
		shift
		"${MERGE_TOOL:-$work/merge-overlay}" "$output" "$output" "$overlay" "$@" || exit
	done
)
