#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Each parameter of the Raspberry Pi overlays changes the cell that it names, and no other.
#
# BASE_TREE may name another board's tree, in place of Debian's for the Pi 3.
set -eu
. tests/dts/trees.sh
export LC_ALL=C

TABLE=tests/dts/parameters.list
base=${BASE_TREE:-$(debian_tree bcm2837-rpi-3-b)}

properties() {
	dtc -q -I dtb -O dts "$1" | awk -f tests/dts/list-properties.awk | sort
}

path_of() {
	fdtget "$base" /__symbols__ "$1"
}

# added LINE...: the properties that these overlays add to the tree or change in it.
added() {
	merge "$base" "$work/merged.dtb" "$@" &&
		properties "$work/merged.dtb" | comm -13 "$work/base.txt" -
}

# The short form that the table uses, for a tree with one display.
summary() {
	added "$1" | sed 's|^[^ ]*/||' | awk '
		$1 ~ /^lcd/ && $1 !~ /^lcd-(backlight|pwm)-/ { print "lcd name", $1; $1 = "lcd" }
		$2 ~ /-gpios$/ {
			pins = ""
			for (i = 3; i < NF; i += 3) {
				print $1, "lines-on", $i
				pins = pins " " $(i + 1) ($(i + 2) == 0 ? "" : $(i + 2) == 1 ? "/low" : "/?")
			}
			$0 = $1 " " $2 pins
		}
		{ print }' | sort -u
}

changes() {
	summary "$1" >"$work/changed.txt"
	[ -s "$work/changed.txt" ] || echo "the merge failed"
	comm -13 "$work/${1%%,*}.txt" "$work/changed.txt"
	awk 'NR == FNR { kept[$1, $2]; next } !(($1, $2) in kept) { print "-" $1, $2 }' \
		"$work/changed.txt" "$work/${1%%,*}.txt"
}

expected_changes() {
	awk -v line="$1" '/^[^\t]/ { inside = $0 == line } inside && sub(/^\t/, "")' $TABLE
}

# pwm_backlight PARAMETERS PIN FUNCTION PWMS
pwm_backlight() {
	same "$(sort <<-END
		/lcd-21 backlight &lcd-backlight-$2
		/lcd-backlight-$2 compatible pwm-backlight
		/lcd-backlight-$2 pinctrl-0 &lcd-pwm-$2
		/lcd-backlight-$2 pwms &$(basename "$(path_of pwm)") $4
		$(path_of gpio)/lcd-pwm-$2 brcm,function $3
		$(path_of gpio)/lcd-pwm-$2 brcm,pins $2
	END
	)" "$(added "textlcd,$1" | grep -E ' (backlight|pwms|pinctrl-0|brcm,[a-z]*) |pwm-backlight')" &&
		same okay "$(fdtget "$work/merged.dtb" "$(path_of pwm)" status)"
}

# Whatever the second overlay does, all that the first one added must still be there.
both_survive() {
	added "$1" >"$work/first.txt" && added "$2" >"$work/second.txt" &&
		same "$(sort -u "$work/first.txt" "$work/second.txt")" "$(added "$1" "$2")" &&
		same 2 "$(added "$1" "$2" | grep -c ' rs-gpios ')"
}

# every_parameter_is_in OVERLAY FILE...
every_parameter_is_in() {
	names=$(fdtget -p "$work/overlays/$1.dtbo" /__overrides__) || return
	shift
	for name in $names; do
		grep -qw -- "$name" "$@" || { echo "$name is missing" && return 1; }
	done
}

properties "$base" >"$work/base.txt"
summary textlcd >"$work/textlcd.txt"
summary textlcd-i2c >"$work/textlcd-i2c.txt"

check "with no parameter, textlcd is a 16x2 on the stock overlay's pins" same "\
lcd compatible hit,hd44780
lcd data-gpios 6 13 19 26
lcd display-height-chars 2
lcd display-width-chars 16
lcd enable-gpios 21
lcd lines-on &$(basename "$(path_of gpio)")
lcd name lcd-21
lcd refresh-interval-ms 2000
lcd rs-gpios 20" "$(cat "$work/textlcd.txt")"

check "with no parameter, textlcd-i2c is a 16x2 on the usual backpack" same "\
lcd backlight-gpios 3
lcd compatible hit,hd44780
lcd data-gpios 4 5 6 7
lcd display-height-chars 2
lcd display-width-chars 16
lcd enable-gpios 2
lcd lines-on &gpio@27
lcd name lcd-i2c-27
lcd refresh-interval-ms 2000
lcd rs-gpios 0
lcd rw-gpios 1" "$(grep ^lcd "$work/textlcd-i2c.txt")"

check "the backpack is on the header's bus" \
	contains "$(path_of i2c1)/gpio@27 reg 39" "$(added textlcd-i2c)"
check "that bus is switched on" same okay "$(fdtget "$work/merged.dtb" "$(path_of i2c1)" status)"
check "i2c-path moves the backpack to another bus" same "$(path_of i2c0)/gpio@27 reg 39" \
	"$(added "textlcd-i2c,i2c-path=$(path_of i2c0)" | grep ' reg ')"

# shellcheck disable=SC2013 # each is one word
for line in $(grep ^textlcd $TABLE); do
	check "$line" same "$(expected_changes "$line")" "$(changes "$line")"
done

check "pin_pwm=12 is channel 0 by ALT0" pwm_backlight pin_pwm=12 12 4 "0 1000000 0"
check "pin_pwm=13 is channel 1 by ALT0" pwm_backlight pin_pwm=13 13 4 "1 1000000 0"
check "pin_pwm=18 is channel 0 by ALT5" pwm_backlight pin_pwm=18 18 2 "0 1000000 0"
check "pin_pwm=19 is channel 1 by ALT5" pwm_backlight pin_pwm=19 19 2 "1 1000000 0"
check "pwm_channel picks a Pi 5's channel" pwm_backlight pin_pwm=18,pwm_channel=2 18 2 "2 1000000 0"
check "bl_active_low inverts the PWM" pwm_backlight pin_pwm=12,bl_active_low 12 4 "0 1000000 1"

check "a pin without PWM is refused" fails_with "no match" added textlcd,pin_pwm=17
check "an unknown module is refused" fails_with "no match" added textlcd,module=ac-999

OTHER_PINS=pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_rs=27,pin_en=17
check "textlcd twice gives two displays" both_survive textlcd textlcd,$OTHER_PINS
check "each may have its own PWM backlight" \
	both_survive textlcd,pin_d5=5,pin_pwm=12 textlcd,$OTHER_PINS,pin_pwm=13
check "textlcd-i2c twice gives two displays" both_survive textlcd-i2c textlcd-i2c,addr=0x26
check "so does one address on two buses" \
	both_survive textlcd-i2c "textlcd-i2c,i2c-path=$(path_of i2c0),node=lcd-rear"
check "the two overlays go together" both_survive textlcd textlcd-i2c

for overlay in textlcd textlcd-i2c; do
	check "each parameter of $overlay is tested" every_parameter_is_in $overlay $TABLE "$0"
	check "each parameter of $overlay is documented" \
		every_parameter_is_in $overlay docs/raspberry-pi.md
done
finish
