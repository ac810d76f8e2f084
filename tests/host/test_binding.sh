#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The binding, its examples and the merged Raspberry Pi trees pass dt-schema; wrong nodes do not.
set -eu
. tests/dts/trees.sh
. tests/board/apt.sh
"$board/install-packages" dt-schema

BINDINGS=$PWD/dts/bindings
BINDING=$BINDINGS/auxdisplay/hit,hd44780.yaml
# Mainline's bindings of the other nodes that the overlays add.
NEIGHBOURS="gpio/nxp,pcf8575.yaml leds/backlight/common.yaml leds/backlight/pwm-backlight.yaml"

extract_neighbours() {
	tarball=$(linux_tarball bookworm 6.12)
	for file in $NEIGHBOURS; do
		echo "linux-source-6.12/Documentation/devicetree/bindings/$file"
	done | tar -xf "$tarball" --strip-components=4 --occurrence -T -
}

# The tools report on their output, and not all of them in their status.
silent() {
	said=$("$@" 2>&1) || echo "exit status $?"
	same "" "$said"
}

compile() {
	cpp -nostdinc -undef -x assembler-with-cpp -I "$kernel/source/include" - |
		dtc -q -O dtb -o "$1"
}

# One run takes seconds, so all trees are checked in the same. A complaint starts with its file.
validate() {
	dt-validate -s "$work/schema.json" "$@" 2>&1 | sed "s|^$work/||"
}

complaints_about() {
	grep "^$1.dtb: " "$work/complaints" | sed 's/^[^ ]* //' | sort
}

compatibles() {
	grep -oE '[a-z]+,[a-z-]+[0-9][a-z0-9]*' | sort -u
}

# gpios NAME COUNT
gpios() {
	echo "$1-gpios = $(seq -f '<&gpio %g 0>' -s , "$2");"
}

# node NAME EXPECTED PROPERTIES: a 16x2 with these properties laid over it, which is wrong in a way
# that mentions EXPECTED, or right if that is empty.
node() {
	echo "$1|$2" >>"$work/nodes"
	compile "$work/$1.dtb" <<-END
		/dts-v1/;
		/ {
			compatible = "test"; model = "test"; #address-cells = <1>; #size-cells = <1>;
			gpio: gpio { gpio-controller; #gpio-cells = <2>; };
			light: light { };
			lcd: lcd {
				compatible = "hit,hd44780";
				display-width-chars = <16>; display-height-chars = <2>;
				$(gpios data 4) $(gpios rs 1) $(gpios enable 1)
			};
		};
		&lcd { $3 };
	END
}

write_nodes() {
	four_rows='display-height-chars = <4>;'
	no_size='/delete-property/ display-width-chars; /delete-property/ display-height-chars;'

	node mainline-node "" "$(gpios rw 1) $(gpios backlight 1) internal-buffer-width = <40>;"
	node generic-40x4 "" "display-width-chars = <40>; $four_rows $(gpios enable 2)"
	node fallback-compatible "" 'compatible = "ampire,ac-162b", "hit,hd44780";'
	node repair-off "" 'refresh-interval-ms = <0>; oscillator-min-hz = <250000>;'
	node three-data-lines data-gpios "$(gpios data 3)"
	node six-data-lines data-gpios "$(gpios data 6)"
	node no-rs rs-gpios '/delete-property/ rs-gpios;'
	node three-enables enable-gpios "$four_rows $(gpios enable 3)"
	node two-enables-on-two-rows display-height-chars "$(gpios enable 2)"
	node generic-40x4-with-one-enable enable-gpios "display-width-chars = <40>; $four_rows"
	node ac-404a-with-one-enable enable-gpios "compatible = \"ampire,ac-404a\"; $no_size"
	node ac-164a-with-two-enables enable-gpios \
		"compatible = \"ampire,ac-164a\"; $no_size $(gpios enable 2)"
	node size-against-module display-width-chars 'compatible = "ampire,ac-202a";'
	node generic-without-size display-width-chars "$no_size"
	node too-wide display-width-chars 'display-width-chars = <41>;'
	node readable-without-rw rw-gpios 'bus-readable;'
	node two-backlights backlight "backlight = <&light>; $(gpios backlight 1)"
	node unknown-rom character-rom 'character-rom = "klingon";'
	node hasty-refresh refresh-interval-ms 'refresh-interval-ms = <50>;'
	node slow-oscillator oscillator-min-hz 'oscillator-min-hz = <1000>;'
	node long-pulse "" 'enable-pulse-ns = <100000>;'
	node short-pulse enable-pulse-ns 'enable-pulse-ns = <449>;'
	node endless-pulse enable-pulse-ns 'enable-pulse-ns = <100001>;'
	node misspelt-property enabel-gpios "$(gpios enabel 1)"
}

# Between them, these switch on every fragment.
write_merged_trees() {
	for name in $BOARDS; do
		cp "$(debian_tree "$name")" "$work/$name.dtb"
		merge "$work/$name.dtb" "$work/$name-merged.dtb" \
			textlcd \
			textlcd,pin_en=9,module=ac-404a,pin_en2=16,pin_d0=2,pin_bl=4,label=front \
			textlcd,pin_en=10,module=ac-162b,pin_rw=5,readable,pin_pwm=12,rom=a02 \
			textlcd,pin_en=11,module=ac-164a,oscillator_hz=250000,refresh_ms=0 \
			textlcd,pin_en=17,display_width=16,display_height=1,buffer_width=8 \
			textlcd-i2c \
			textlcd-i2c,addr=0x3f,module=ac-202a,bl_active_low \
			textlcd-i2c,addr=0x26,module=acm1604c,readable,pulse_ns=2000 \
			textlcd-i2c,addr=0x25,module=ac-404a,pin_en2=1
	done
}

BOARDS="bcm2837-rpi-zero-2-w bcm2837-rpi-3-b bcm2711-rpi-4-b"

check "the binding passes the meta-schema" silent dt-doc-validate -u "$BINDINGS" "$BINDINGS"
neighbours=$(cached bindings-6.12 "$NEIGHBOURS" extract_neighbours)
dt-mk-schema -j -o "$work/schema.json" "$BINDINGS" "$neighbours"
dt-extract-example "$BINDING" | compile "$work/examples.dtb"
write_nodes
write_merged_trees
validate "$work"/*.dtb >"$work/complaints"

check "the examples pass" same "" "$(complaints_about examples)"
check "each module has an example" same "$(compatibles <"$BINDING")" \
	"$(dtc -q -O dts "$work/examples.dtb" | compatibles)"

# Debian's trees have faults of their own.
for name in $BOARDS; do
	check "the overlays add no fault to $name" \
		same "$(complaints_about "$name")" "$(complaints_about "$name-merged")"
done

while IFS='|' read -r name expected; do
	if [ -z "$expected" ]; then
		check "$name passes" same "" "$(complaints_about "$name")"
	else
		check "$name fails" contains "$expected" "$(complaints_about "$name")"
	fi
done <"$work/nodes"
finish
