#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# tests/long.list names real tests, and holds them back only when nobody asks for them.
. tests/board/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# all_exist SUITE TEST...
all_exist() {
	case $1 in
	6.1 | 6.12 | latest | debug) folders="tests/guest tests/abuse" ;;
	*) folders=tests/$1 ;;
	esac
	shift
	for test; do
		# shellcheck disable=SC2086 # a list of names
		find $folders -name "$test.c" -o -name "$test.sh" | grep -q . ||
			{ echo "there is no $test in $folders" && return 1; }
	done
}

# total [VARIABLE=VALUE]: of two stand-ins, the first with the name of a listed test.
total() {
	env -u FULL O="$work" "$@" tests/board/run-host system "$work/test_thousand_faults.sh" \
		"$work/test_thousand.sh" | tail -n 1
}

suites=$(grep -v '^#' tests/long.list | cut -f 1 | sort -u)
for suite in $suites; do
	# shellcheck disable=SC2046 # a list of names
	check "the tests listed for $suite exist" \
		all_exist "$suite" $(sed -n "s/^$suite	//p" tests/long.list)
done

echo 'echo 1..2; echo ok 1; echo ok 2' >"$work/test_thousand_faults.sh"
echo 'echo 1..1; echo ok 1' >"$work/test_thousand.sh"
check "a listed test waits, and no other" same "1 passed, 0 failed" "$(total)"
check "FULL runs it" same "3 passed, 0 failed" "$(total FULL=1)"
check "so does T" same "3 passed, 0 failed" "$(total T=thousand)"
finish
