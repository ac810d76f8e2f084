#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The driver is built like any other, so ftrace can follow a write down to the pins.
# Kernels: 6.1 6.12 latest
# shellcheck source=tests/guest/support/display.sh
. support/display.sh

TRACING=/tmp/tracing

ftrace_follows_a_write_through_the_layers() {
	functions='textlcd_terminal_write textlcd_render textlcd_plan textlcd_pins_pulse'
	mkdir -p $TRACING
	mount -t tracefs tracefs $TRACING
	trap 'echo nop >$TRACING/current_tracer; echo >$TRACING/set_ftrace_filter; umount $TRACING' EXIT
	bind 16x2
	echo "$functions" >$TRACING/set_ftrace_filter
	echo function >$TRACING/current_tracer
	echo traced >/dev/lcd0
	trace=$(cat $TRACING/trace)
	for function in $functions; do
		contains " $function <-" "$trace"
	done
	glass_is traced
}

try ftrace_follows_a_write_through_the_layers
finish
