# SPDX-License-Identifier: GPL-2.0-only
# What every script of the board shares: messages, privilege and the cache.
# The script that sources this sets $board to this folder first.
# shellcheck shell=sh

repo=$(cd "${board:?}/../.." && pwd)
cache=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}
O=${O:-$repo/build}

# depmod and chroot live here, which an ordinary user's PATH leaves out.
PATH=$PATH:/usr/sbin:/sbin

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then
		"$@"
	elif command -v sudo >/dev/null; then
		sudo "$@"
	else
		die "this needs root, and sudo is not installed: $*"
	fi
}

host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

finished() {
	[ -e "$1.done" ] && [ -d "$1" ]
}

# cached NAME KEY COMMAND...
#
# Prints the path of a folder in the cache, after running COMMAND in it if that
# has never been done for this NAME and KEY. The mark is made last, so an
# interrupted entry is started afresh. Call it only as `dir=$(cached ...)` or on
# its own: in a condition the shell would ignore COMMAND's failures.
cached() (
	entry=$cache/$1-$(printf %s "$2" | sha256sum | cut -c1-8)
	shift 2
	if ! finished "$entry"; then
		mkdir -p "$cache"
		exec 9>"$entry.lock"
		flock -n 9 || { say "Waiting for another job to finish $entry" && flock 9; }
	fi
	if ! finished "$entry"; then
		rm -f "$entry.done"
		rm -rf "$entry" 2>/dev/null || as_root rm -rf "$entry"
		mkdir "$entry"
		cd "$entry" || exit
		# What is cached must not depend on the variables of whichever make asked.
		unset MAKEFLAGS MFLAGS MAKELEVEL
		"$@" >&2
		touch "$entry.done"
	fi
	echo "$entry"
)
