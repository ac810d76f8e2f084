# SPDX-License-Identifier: GPL-2.0-only
# The part of test_packages.sh that runs in the throw-away root: an owner's steps, in order.
#
# usage: root-packages.sh FOLDER	(it holds textlcd.git, and receives debs/ and a guest to boot)
# shellcheck shell=sh
set -eu
work=$1
# shellcheck source=tests/board/tap.sh
. "$work/tap.sh"

NEXT_VERSION=99.0.0
CONFIG='dtparam=audio=on'
arch=$(dpkg --print-architecture)
# Nothing boots this root, so its kernels need no initramfs.
export INITRD=No
PATH=/usr/local/bin:$PATH

apt_get() {
	apt-get -q -y --no-install-recommends -o Acquire::Languages=none "$@"
}

# logged COMMAND...: keeps what it prints, for told.
logged() {
	"$@" >/tmp/log 2>&1 || { tail -n 40 /tmp/log /var/lib/dkms/textlcd/*/build/make.log && false; }
}

told() {
	contains "$1" "$(cat /tmp/log)"
}

# built_for_every_kernel VERSION COUNT
built_for_every_kernel() {
	same "$2" "$(dkms status textlcd | grep -c .)" || return
	for modules in /lib/modules/*; do
		[ -e "$modules/build" ] || continue
		contains "textlcd/$1, ${modules##*/}, $(uname -m): installed" "$(dkms status)" &&
			modinfo -k "${modules##*/}" -n textlcd textlcd-sim || return
	done
}

# overlays_are_in FOLDER
overlays_are_in() {
	cmp "/src/build/overlays/textlcd.dtbo" "$1/overlays/textlcd.dtbo" &&
		cmp "/src/build/overlays/textlcd-i2c.dtbo" "$1/overlays/textlcd-i2c.dtbo" &&
		same "$CONFIG" "$(cat "$1/config.txt")"
}

userspace_works() {
	# shellcheck disable=SC2046 # a list of flags
	cc -o /tmp/clock /src/userspace/examples/clock.c $(pkg-config --cflags --libs textlcd) &&
		contains 'libtextlcd.so.1 => /' "$(ldd /tmp/clock)" &&
		lcdctl --help && lcd-wirecheck --help && infocmp textlcd
}

modprobe_prefers_textlcd() {
	contains 'softdep hd44780 pre: textlcd' "$(modprobe -S "$(first_kernel)" --showconfig)"
}

first_kernel() {
	basename "$(find /lib/modules -mindepth 1 -maxdepth 1 | sort -V | head -n 1)"
}

# nothing_is_left FOLDER
nothing_is_left() {
	same "" "$(find /boot /etc /usr /var/lib \
		-name '*textlcd*' -o -name 'lcdctl*' -o -name 'lcd-wirecheck*')" &&
		same "$CONFIG" "$(cat "$1/config.txt")"
}

# build_packages FOLDER [VARIABLE=VALUE]
build_packages() {
	logged env ${2:+"$2"} make -j"$(nproc)" deb && mkdir "$1" && cp build/deb/*.deb "$1"
}

test_building() {
	check "make install names a missing DKMS" fails_with "apt install dkms" make install
	check "and installs nothing" nothing_is_left /boot/firmware
	check "make deb works in a fresh clone" build_packages "$work/debs"
	check "it gives four packages" same "libtextlcd-dev libtextlcd1 textlcd-dkms textlcd-utils" \
		"$(cd "$work/debs" && printf '%s\n' ./*.deb | sed 's|^\./||; s/_.*//' | xargs)"
	make -s dtbs >&2

	sed -i "1s/(.*)/($NEXT_VERSION)/" debian/changelog
	echo $NEXT_VERSION >VERSION
	check "make deb builds the next version" build_packages /tmp/next DEB_BUILD_OPTIONS=noopt
	git checkout --quiet .
}

test_packages() {
	check "the packages install" logged apt_get install "$work"/debs/*.deb
	check "they print the line to add" told "dtoverlay=textlcd"
	check "DKMS has built both modules" built_for_every_kernel "$(cat VERSION)" 1
	check "the overlays are in /boot/firmware, and config.txt is as it was" \
		overlays_are_in /boot/firmware
	check "dpkg owns nothing on the FAT partition" same "" "$(dpkg -L textlcd-dkms | grep ^/boot)"
	check "the library and the tools work" userspace_works
	check "modprobe prefers this driver" modprobe_prefers_textlcd
	check "a guest is made of what is installed" sh "$work/root-guest.sh" "$work" "$(first_kernel)"
	check "make uninstall leaves the package alone" fails_with "apt purge" make uninstall

	echo stale >/boot/firmware/overlays/textlcd.dtbo
	check "the packages upgrade" logged apt_get install /tmp/next/*.deb
	check "only the new version's modules remain" built_for_every_kernel $NEXT_VERSION 1
	check "the overlays are renewed" overlays_are_in /boot/firmware

	rm -r /boot/firmware/overlays
	check "a newer kernel installs" \
		logged apt_get -t trixie-backports install "linux-image-$arch" "linux-headers-$arch"
	check "the modules are built for it" built_for_every_kernel $NEXT_VERSION 2
	check "overlays lost in a firmware update are put back" overlays_are_in /boot/firmware

	check "the packages are removed" logged apt_get remove textlcd-dkms
	check "the kernel hook that stays does no harm" /etc/kernel/postinst.d/zz-textlcd
	check "they are purged" logged apt_get purge 'textlcd-*' 'libtextlcd*'
	check "nothing is left of them" nothing_is_left /boot/firmware
}

staging_is_undone() {
	stage="/tmp/a user's stage"
	logged make install DESTDIR="$stage" PREFIX=/opt/lcd &&
		ls "$stage/opt/lcd/bin/lcdctl" "$stage/usr/src/textlcd-$(cat VERSION)/dkms.conf" &&
		nothing_is_left /boot &&
		logged make uninstall DESTDIR="$stage" PREFIX=/opt/lcd &&
		same "" "$(find "$stage" ! -type d)"
}

test_make_install() {
	mv /boot/firmware/config.txt /boot
	check "make install works" logged make -j"$(nproc)" install
	check "it prints the line to add" told "to /boot/config.txt"
	check "DKMS has built both modules for both kernels" built_for_every_kernel "$(cat VERSION)" 2
	check "the overlays are in /boot, and config.txt is as it was" overlays_are_in /boot
	check "the library and the tools work from /usr/local" userspace_works
	check "modprobe prefers this driver there too" modprobe_prefers_textlcd
	check "udev accepts the rule" udevadm verify /usr/local/lib/udev/rules.d/60-textlcd.rules
	check "make uninstall works" logged make uninstall
	check "nothing is left of that" nothing_is_left /boot
	check "with DESTDIR, both touch nothing outside it" staging_is_undone
	check "the clone is still clean" same "" "$(git status --porcelain)"
}

mkdir -p /boot/firmware
echo "$CONFIG" >/boot/firmware/config.txt
git config --global safe.directory "$work/textlcd.git"
git clone --quiet "file://$work/textlcd.git" /src
cd /src
apt_get update >&2

test_building
test_packages
test_make_install
finish
