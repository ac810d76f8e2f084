#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# All C is in the kernel's style.
. tests/board/tap.sh
. tests/lint/sources.sh

# Advice to use what only the kernel has: its types, macros and string functions.
KERNEL_ONLY=PREFER_KERNEL_TYPES,PREFER_DEFINED_ATTRIBUTE_MACRO,BIT_MACRO,STRCPY,STRNCPY,SSCANF_TO_KSTRTO
# Names such as CMUnitTest and VTermPos belong to the libraries.
FOREIGN_NAMES=CAMELCASE

ignored_in() {
	case $1 in
	driver/* | tests/abuse/module/* | tests/board/fault/*) ;;
	*) echo "--ignore=$KERNEL_ONLY,$FOREIGN_NAMES" ;;
	esac
}

for file in $(sources -name '*.[ch]'); do
	# shellcheck disable=SC2046 # no word or one
	check "$file" tests/board/checkpatch $(ignored_in "$file") "$file"
done
finish
