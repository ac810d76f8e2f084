/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The parameters that mean the same in both Raspberry Pi overlays.
 *
 * An overlay that uses them labels its display node "lcd" and ends with SIZE_FRAGMENT.
 */

#ifndef TEXTLCD_OVERLAYS_COMMON_H
#define TEXTLCD_OVERLAYS_COMMON_H

/* A target is a single string, and device-tree source cannot join strings. */
#define QUOTE_(...)	#__VA_ARGS__
#define QUOTE(...)	QUOTE_(__VA_ARGS__)

/* The firmware splits a lookup table at its commas and trims nothing: no spaces in these. */
#define BY_MODULE(a, b, c, d, e, other) \
	ac-162b=a,ac-164a=b,ac-202a=c,ac-404a=d,acm1604c=e,hd44780=other,generic=other
#define COMPATIBLES BY_MODULE('ampire,ac-162b', 'ampire,ac-164a', 'ampire,ac-202a', \
			      'ampire,ac-404a', 'displaytronic,acm1604c', 'hit,hd44780')
#define WIDTHS	BY_MODULE(16, 16, 20, 40, 16, 16)
#define HEIGHTS	BY_MODULE(2, 4, 2, 4, 4, 2)

/* What the display is until a parameter says otherwise. */
#define DEFAULT_PANEL \
	compatible = "hit,hd44780"; \
	display-width-chars = <16>; \
	display-height-chars = <2>; \
	refresh-interval-ms = <2000>

/*
 * A size that the user gives is collected here and laid over the node last, so that it wins over
 * the size of module= whichever comes first on the line.
 */
#define SIZE_FRAGMENT \
	fragment@99 { \
		target = <&lcd>; \
		size: __dormant__ { \
		}; \
	}

#define PANEL_PARAMETERS \
	module = <&lcd>, QUOTE(compatible{COMPATIBLES}), \
		 <&lcd>, QUOTE(display-width-chars:0{WIDTHS}), \
		 <&lcd>, QUOTE(display-height-chars:0{HEIGHTS}); \
	display_width = <0>, "+99", <&size>, "display-width-chars:0"; \
	display_height = <0>, "+99", <&size>, "display-height-chars:0"; \
	buffer_width = <&lcd>, "internal-buffer-width:0"; \
	rom = <&lcd>, "character-rom"; \
	label = <&lcd>, "label"; \
	readable = <&lcd>, "bus-readable?"; \
	refresh_ms = <&lcd>, "refresh-interval-ms:0"; \
	oscillator_hz = <&lcd>, "oscillator-min-hz:0"

#endif
