#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Every shell script passes shellcheck.
. tests/board/tap.sh
. tests/lint/sources.sh

shell_of() {
	case $1 in
	*.sh) echo sh ;;
	*.bash) echo bash ;;
	*) head -n 1 "$1" | grep -aE '^#!' | grep -owE '(ba)?sh' ;;
	esac
}

for file in $(sources ! -name '*.[ch]'); do
	shell=$(shell_of "$file") || continue
	check "$file" shellcheck -s "$shell" -f gcc -x -P SCRIPTDIR:tests/board:tests/guest "$file"
done
finish
