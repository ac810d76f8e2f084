#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Keeps a changing file on show at the top of the terminal, while the rest scrolls below it.
#
# usage: pin-panel.sh FILE TERMINAL-ROWS

PERIOD_S=0.1
SHELL_ROWS=3
ESC=$(printf '\033')

# The picture's area grows with the picture, and never shrinks, so that the shell does not jump.
grow() {
	needed=$(($(printf '%s\n' "$picture" | wc -l) + 1))
	[ "$needed" -le "$max_height" ] || needed=$max_height
	[ "$needed" -gt "$height" ] || return 0
	# Up stops at the margin, so up and down again moves only a cursor about to be covered.
	printf '\033[%dA\033[%dB' $((needed - height)) $((needed - height))
	height=$needed
}

# Origin mode (?6) confines the shell to the rows below. Saving the cursor saves that mode too.
frame() {
	grow
	printf '\0337\033[?6l\033[m\033[%d;%dr' $((height + 1)) "$rows"
	{ printf '%s\n' "$picture" && yes ''; } | head -n "$height" |
		awk -v csi="${ESC}[" '{ printf "%s%dH%s%sK", csi, NR, $0, csi }'
	printf '\0338'
}

file=$1 rows=$2
max_height=$((rows - SHELL_ROWS))
height=0 shown=''
printf '\033[?6h\033[%dH' "$rows"

while picture=$(cat "$file"); do
	if [ "$picture" != "$shown" ]; then
		# One write, so that the shell's output cannot land in the middle.
		frame >/tmp/frame
		dd if=/tmp/frame bs=64k 2>/dev/null
		shown=$picture
	fi
	sleep $PERIOD_S
done
