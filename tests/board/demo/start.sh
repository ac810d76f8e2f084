#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The demo, inside the guest: writes the text, then prints the panel or starts the shell.
set -e

GLASS=/sys/kernel/debug/textlcd-sim/demo/glass

modprobe -a textlcd-sim textlcd
[ -c /dev/lcd0 ] || { echo "The display did not probe:" && dmesg | tail && exit 1; }
cat demo/text >/dev/lcd0
[ -e demo/terminal-size ] || exec cat $GLASS

read -r rows columns <demo/terminal-size
stty rows "$rows" cols "$columns" iutf8

# Scroll what was on the terminal away, and start at the bottom, out of the picture's way.
printf '\033[%dH' "$rows"
yes '' | head -n "$rows"
cat <<EOF
This is a shell on the emulated board; exit ends it. Try:
  echo hi > /dev/lcd0
  printf '\\fGrüße, 30°C' > /dev/lcd0
  lcdctl --help
Examples: $(cd /usr/bin && echo lcd-*)
EOF

sh /tests/demo/pin-panel.sh $GLASS "$rows" &
cd /
# This TERM's clear erases downwards from the top margin, which spares the picture.
TERM=screen LANG=C.UTF-8 PS1='board# ' sh -i || true
kill $!
