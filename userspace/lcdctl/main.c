// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's table of commands, and its help. */
#include <limits.h>

#include "lcdctl.h"

#define ANY		UINT_MAX
#define GLOBAL_OPTIONS	"dhV"

static const struct command commands[] = {
	{ "list", "", 0, 0, "j", cmd_list,
	  "List the displays" },
	{ "info", "", 0, 0, "j", cmd_info,
	  "Describe a display and its state" },
	{ "clear", "", 0, 0, "", cmd_clear,
	  "Blank the screen" },
	{ "print", "[TEXT...]", 0, ANY, "rcwHaW", cmd_print,
	  "Show text, or standard input" },
	{ "cursor", "[ROW COLUMN] [off|underline|block|both]", 0, 3, "", cmd_cursor,
	  "Move, restyle or report the cursor" },
	{ "backlight", "[on|off|toggle|LEVEL|PERCENT%]", 0, 1, "", cmd_backlight,
	  "Set or report the backlight" },
	{ "glyph", "set CHARACTER [FILE] | get CHARACTER | drop CHARACTER | check [FILE]",
	  1, 3, "b", cmd_glyph,
	  "Give a character a shape of your own" },
	{ "bar", "VALUE...", 1, ANY, "rcwHvm", cmd_bar,
	  "Draw a bar for each value" },
	{ "big", "DIGITS", 1, 1, "rcwHa", cmd_big,
	  "Show digits over two or four rows" },
	{ "marquee", "[TEXT...]", 0, ANY, "rcwin", cmd_marquee,
	  "Move text, or standard input, along one row" },
	{ "rom", "[a00|a02|european|cyrillic]", 0, 1, "", cmd_rom,
	  "Find out which character ROM the panel has, or set it" },
	{ "selftest", "", 0, 0, "i", cmd_selftest,
	  "Run test patterns, verified where the bus is readable" },
	{ "reset", "", 0, 0, "k", cmd_reset,
	  "Initialise the panel and the terminal again" },
	{ "show", "", 0, 0, "s", cmd_show,
	  "Draw the panel in the terminal" },
	{ "watch", "", 0, 0, "sn", cmd_watch,
	  "Draw the panel again at each change" },
	{ "screenshot", "FILE", 1, 1, "CS", cmd_screenshot,
	  "Write a PNG picture of the panel" },
};

static void print_help(void)
{
	puts("Usage: lcdctl [-d NAME] COMMAND [OPTION...] [ARGUMENT...]\n"
	     "Control a character LCD. Rows and columns count from 0.\n\n"
	     "Commands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-12s%s\n", commands[i].name, commands[i].summary);
	puts("\nOptions:");
	print_options(GLOBAL_OPTIONS);
	puts("\n'lcdctl COMMAND --help' gives the arguments and options of a command.");
}

static void print_command_help(const struct command *command)
{
	printf("Usage: lcdctl %s [OPTION...]%s%s\n%s.\n\nOptions:\n", command->name,
	       *command->operands ? " " : "", command->operands, command->summary);
	print_options(command->options);
	print_options(GLOBAL_OPTIONS);
}

/* The command that the first operand names, which is then removed. NULL if there is none. */
static const struct command *take_command(struct request *request)
{
	const char *name;

	if (!request->operand_count)
		return NULL;
	name = *request->operands++;
	request->operand_count--;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	}
	die_usage("unknown command '%s'", name);
}

static void run(const struct command *command, const struct request *request)
{
	if (!command)
		die_usage("no command given");
	refuse_other_options(command);
	if (request->operand_count < command->min_operands)
		die_usage("%s needs %s", command->name, command->operands);
	if (request->operand_count > command->max_operands)
		die_usage("%s: unexpected argument '%s'", command->name,
			  request->operands[command->max_operands]);
	command->run(request);
}

int main(int argc, char **argv)
{
	struct request request = parse_command_line(argc, argv);
	const struct command *command = take_command(&request);

	if (request.version)
		printf("lcdctl %s\n", textlcd_version());
	else if (request.help && command)
		print_command_help(command);
	else if (request.help)
		print_help();
	else
		run(command, &request);

	flush_output();
	return EXIT_SUCCESS;
}
