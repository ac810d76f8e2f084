#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The library, the tools and the examples compile without a warning.
. tests/board/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for compiler in gcc clang; do
	check "$compiler" make -s -k -C userspace O="$work/$compiler" CC=$compiler \
		CFLAGS="-O2 -Werror" DESTDIR="$work/$compiler/root" install install-examples
done
finish
