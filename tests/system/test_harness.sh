#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A guest that fails, warns, hangs or stops early cannot pass.
. tests/board/tap.sh
. tests/board/fault/fault.sh

prepare 6.12 || exit

# suite NAME=BODY...: runs these shell tests through the guest runner, with results of their own.
suite() {
	mkdir -p "$work/o/kernel/6.12" "$work/suite"
	ln -sfn "$O/guest" "$work/o/guest"
	ln -sfn "$O/kernel/6.12/root" "$work/o/kernel/6.12/root"
	for test; do
		printf '. ./tap.sh\n%s\nfinish\n' "${test#*=}" >"$work/suite/${test%%=*}.sh"
	done
	O=$work/o tests/board/run-guest 6.12 "$work"/suite/*.sh
}

check "a script that fails is a failure" fails_with "did not report success" guest 'exit 1'
check "a kernel warning is a failure" \
	fails_with "the kernel reported" guest 'insmod board-fault.ko fault=warn; true'
check "a hang is a failure" fails_with "still running after" guest 'while :; do :; done' -t 10

report=$(suite a_passes='check yes true' b_fails='check no false' \
	c_elsewhere='# Kernels: latest' d_ends_the_guest='poweroff -f' e_never_runs='check yes true' 2>&1)
check "a suite with failures fails" same 1 $?
check "a passing test passes" contains "ok    6.12/a_passes.sh (1)" "$report"
check "a failing test fails" contains "FAIL  6.12/b_fails.sh" "$report"
check "a test for another kernel is listed" contains "c_elsewhere.sh is for latest" "$report"
check "a test cut short fails" contains "d_ends_the_guest.sh (1 failed; did not finish)" "$report"
check "a test that never ran fails" contains "e_never_runs.sh (1 failed; did not start)" "$report"
check "powering off early fails" contains "FAIL  6.12/boot" "$report"
check "the total is the last line" same "1 passed, 4 failed" "$(echo "$report" | tail -n 1)"
finish
