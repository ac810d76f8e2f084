# SPDX-License-Identifier: GPL-2.0-only
# Puts the tools, built under the sanitizers, on the PATH of a host test.
# Sets $work to a folder that is removed at the end.
# shellcheck shell=sh

. tests/board/tap.sh
. tests/guest/support/exits.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

tools=$O/host/userspace
mkdir -p "$tools"
flock "$tools" make -s -C userspace O="$tools" "$tools/lcdctl" "$tools/lcd-wirecheck" \
	CFLAGS='-g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all' || exit
PATH=$tools:$PATH

# A sanitizer's report must not pass for a tool's own failure.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99
