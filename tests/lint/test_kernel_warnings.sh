#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Neither the compiler at W=1 nor sparse objects to the kernel source.
. tests/board/tap.sh

check "W=1 and sparse on Linux 6.12" env STRICT=1 tests/board/build-driver 6.12 C=2
finish
