#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# lcdctl screenshot: the pictures, decoded on the host, have the dots of the simulated glass.
. tests/board/tap.sh
tests/board/install-packages @host

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cc -Wall -Wextra -Werror -o "$work/png-dots" tests/tools/png-dots.c -lpng

take_pictures() {
	tests/board/boot /dev/stdin >"$work/pictures" <<-'END' || return
		. support/display.sh
		set -e
		cd /tmp
		bind ac-404a-4bit
		echo 1 3 7 15 31 16 8 21 | lcdctl glyph set 1
		printf 'L\033[4;40H\001\033[2;2H\033[?25h' >/dev/lcd0
		lcdctl screenshot green.png
		lcdctl screenshot --colour blue --scale 4 - >blue.png
		lcdctl backlight off
		lcdctl screenshot dark.png
		dots 3 39 >drawn
		printf '\033[Ld' >/dev/lcd0
		lcdctl screenshot off.png
		tar -c ./*.png drawn | base64
	END
	base64 -d "$work/pictures" | tar -xC "$work"
}

# has PICTURE SCALE ROW COLUMN DOTS
has() {
	same "$5" "$("$work/png-dots" "$work/$1.png" "$2" "$3" "$4")"
}

differ() {
	[ "$(cksum <"$work/$1.png")" != "$(cksum <"$work/$2.png")" ]
}

check "the guest takes the pictures" take_pictures
drawn=$(cat "$work/drawn")
check "the simulator has the glyph" same 0103070f1f100815 "$drawn"
check "a drawn glyph has the simulator's dots" has green 7 3 39 "$drawn"
check "so it has in blue, at another scale" has blue 4 3 39 "$drawn"
check "a ROM letter has its shape" has green 7 0 0 1010101010101f00
check "the cursor is an underline" has green 7 1 1 000000000000001f
check "a space is blank" has green 7 2 20 0000000000000000
check "the backlight shows" differ green dark
check "a display that is off is blank" has off 7 3 39 0000000000000000
finish
