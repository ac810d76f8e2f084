#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The comparison with mainline's driver at its full length, on a board that runs in real time.
set -eu

program=$O/guest/tests/guest/test_differential
make -s O="$O" "$program" >&2
echo 'STREAMS=1000 CMOCKA_MESSAGE_OUTPUT=TAP test_differential' |
	tests/board/boot -r -f "$program" /dev/stdin
