// SPDX-License-Identifier: GPL-2.0-only
/* lcd-wirecheck: try a panel's wiring from userspace, before any overlay or module is loaded. */
#include <getopt.h>

#include "checks.h"
#include "common/cli.h"

static const char help[] =
	"Usage: lcd-wirecheck [OPTION...] [PARAMETER...]\n"
	"Show a test pattern on a character LCD through libgpiod, with no driver loaded,\n"
	"and print the matching line for config.txt.\n\n"
	"Options:\n"
	"  -c, --chip CHIP   a number, name, path or label (default: the Raspberry Pi's header)\n"
	"  -s, --step        raise one line at a time instead, for a multimeter\n"
	"  -p, --print       only print the line for config.txt\n"
	"  -h, --help        print this help\n"
	"  -V, --version     print the version\n\n"
	"The parameters are those of the overlay, with its defaults:\n"
	"  module=ac-162b|ac-164a|ac-202a|ac-404a|acm1604c, or display_width=16 display_height=2\n"
	"  pin_rs=20 pin_en=21 pin_d4=6 pin_d5=13 pin_d6=19 pin_d7=26\n"
	"  pin_en2= pin_rw= pin_bl= pin_d0= pin_d1= pin_d2= pin_d3=\n"
	"  buffer_width= rom= oscillator_hz= pulse_ns=1000 bl_active_low\n"
	"  readable          read the pattern back; a 5 V module then damages a Raspberry Pi\n"
	"  addr=0x27         a PCF8574 backpack, with the pins of the textlcd-i2c overlay\n";

struct settings {
	const char *chip;
	bool step;
	bool print_only;
};

/* False if an option has done all that was asked. */
static bool parse_options(struct settings *settings, int argc, char **argv)
{
	static const struct option options[] = {
		{ "chip", required_argument, NULL, 'c' },
		{ "step", no_argument, NULL, 's' },
		{ "print", no_argument, NULL, 'p' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{}
	};
	int key;

	while ((key = getopt_long(argc, argv, ":c:sphV", options, NULL)) != -1) {
		switch (key) {
		case 'c':
			settings->chip = optarg;
			break;
		case 's':
			settings->step = true;
			break;
		case 'p':
			settings->print_only = true;
			break;
		case 'h':
			fputs(help, stdout);
			return false;
		case 'V':
			puts("lcd-wirecheck " TEXTLCD_VERSION);
			return false;
		default:
			die_bad_option(key, key == '?' && optopt ? (char[]){ '-', optopt, '\0' } :
						    argv[optind - 1]);
		}
	}
	return true;
}

static void check_wiring(const struct settings *settings, const struct wiring *wiring)
{
	static struct lines lines;
	struct chip chip;

	chip_find(&chip, settings->chip, wiring);
	chip_check_lines_are_free(&chip, wiring);
	lines_request(&lines, &chip, wiring);

	if (settings->step)
		step_through_lines(&lines, &chip, wiring);
	else
		show_pattern(&lines, wiring);

	puts("\nOn a Raspberry Pi, this wiring needs in config.txt:\n");
	wiring_print_overlay(wiring);

	/* A released line may float, and the backlight go out. */
	if (!settings->step) {
		puts("\nPress Enter to release the lines.");
		await_enter();
	}
}

int main(int argc, char **argv)
{
	struct settings settings = {};
	struct wiring wiring;

	if (parse_options(&settings, argc, argv)) {
		wiring_parse(&wiring, argv + optind, argc - optind);
		if (settings.print_only)
			wiring_print_overlay(&wiring);
		else
			check_wiring(&settings, &wiring);
	}
	flush_output();
	return EXIT_SUCCESS;
}
