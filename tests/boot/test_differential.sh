#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The comparison with mainline's driver, on a board that runs in real time.
set -eu

streams=100
[ -z "${FULL-}" ] || streams=1000

program=$O/guest/tests/guest/test_differential
make -s guest-image KERNELS=6.12 PROGRAMS="$program" >&2
echo "STREAMS=$streams CMOCKA_MESSAGE_OUTPUT=TAP test_differential" |
	tests/board/boot -r -f "$program" /dev/stdin
