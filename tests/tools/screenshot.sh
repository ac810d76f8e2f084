# SPDX-License-Identifier: GPL-2.0-only
# Runs in the guest: draws the scene of docs/screenshot.png, and prints the picture in base64.
# shellcheck shell=sh
set -e

echo lcd-20x4 >/sys/bus/platform/drivers/textlcd/bind
lcdctl big --height 2 --width 15 09:41
lcdctl print --column 16 --align right 'Sun
21°C'
printf '\033[3HGrüße aus Łódź!' >/dev/lcd0
lcdctl print --row 3 Fan
lcdctl bar --row 3 --column 4 --width 12 70
lcdctl print --row 3 --column 17 70%
lcdctl screenshot /tmp/screenshot.png
base64 /tmp/screenshot.png
