#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The tests of self-repair with their full number of seeded faults.
set -eu

program=$O/guest/tests/guest/test_repair
make -s guest-image KERNELS=6.12 PROGRAMS="$program" >&2
echo 'FAULTS=1000 CMOCKA_MESSAGE_OUTPUT=TAP test_repair' |
	tests/board/boot -f "$program" /dev/stdin
