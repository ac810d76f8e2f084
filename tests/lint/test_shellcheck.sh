#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Every shell script passes shellcheck.
. tests/board/tap.sh
. tests/lint/sources.sh

is_shell() {
	case $1 in
	*.sh | *.bash) ;;
	*) head -n 1 "$1" | grep -qaE '^#!.*[/ ](ba)?sh( |$)' ;;
	esac
}

for file in $(sources ! -name '*.[ch]'); do
	! is_shell "$file" ||
		check "$file" shellcheck -f gcc -x -P SCRIPTDIR:tests/board:tests/guest "$file"
done
finish
