# SPDX-License-Identifier: GPL-2.0-only
# TAP output for shell tests, on the host and in the guest.
# shellcheck shell=sh

tap_count=0
tap_failures=0

# check NAME COMMAND...: passes if COMMAND does. What it prints is shown only if not.
check() {
	tap_name=$1
	shift
	tap_count=$((tap_count + 1))
	if tap_output=$("$@" 2>&1); then
		echo "ok $tap_count - $tap_name"
	else
		echo "not ok $tap_count - $tap_name"
		printf '%s\n' "$tap_output" | sed 's/^/# /'
		tap_failures=$((tap_failures + 1))
	fi
}

# same EXPECTED ACTUAL
same() {
	[ "$1" = "$2" ] || { printf 'expected: %s\n     got: %s\n' "$1" "$2" && false; }
}

# contains PART TEXT
contains() {
	case $2 in
	*"$1"*) ;;
	*) printf 'expected to find: %s\nin: %s\n' "$1" "$2" && false ;;
	esac
}

# fails_with PART COMMAND...: COMMAND must fail, and print PART.
fails_with() {
	tap_part=$1
	shift
	if tap_said=$("$@" 2>&1); then
		printf 'expected a failure, but it succeeded: %s\n' "$tap_said"
		return 1
	fi
	contains "$tap_part" "$tap_said"
}

# The last line of a test. The plan comes last so that a test that ends early has none.
finish() {
	echo "1..$tap_count"
	[ "$tap_failures" -eq 0 ]
}
