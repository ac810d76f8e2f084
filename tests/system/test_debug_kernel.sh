#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The debug kernel's checkers are awake, and their reports fail a run.
. tests/board/tap.sh
. tests/board/fault/fault.sh

make -s guest-image KERNELS=debug && prepare debug || exit

check "a use after free is reported" \
	fails_with "KASAN: slab-use-after-free" guest 'insmod board-fault.ko fault=use-after-free; true'
check "sleeping in atomic context is reported" \
	fails_with "BUG: sleeping function" guest 'insmod board-fault.ko fault=sleep-in-atomic; true'
check "a leak is reported" fails_with "not ok 2 - kmemleak finds nothing" \
	guest 'insmod board-fault.ko fault=leak; sh test_kernel_is_clean.sh' \
	-f tests/board/guest/test_kernel_is_clean.sh
finish
