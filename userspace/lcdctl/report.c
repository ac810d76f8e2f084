// SPDX-License-Identifier: GPL-2.0-only
/* Named values on standard output, as lines for people or as one JSON object. */
#include "common/cli.h"
#include "core/text/decoder.h"
#include "report.h"

#define NAME_COLUMNS	22

static void print_json_character(FILE *file, uint32_t code)
{
	if (code == '"' || code == '\\')
		fprintf(file, "\\%c", code);
	else if (textlcd_is_control(code))
		fprintf(file, "\\u%04x", code);
	else
		print_utf8(file, code);
}

/* A label may hold any bytes, but JSON must be UTF-8. */
static void print_json_string(const char *text)
{
	putchar('"');
	print_decoded(stdout, text, print_json_character);
	putchar('"');
}

static void start_value(struct report *report, const char *name)
{
	if (report->json)
		printf("%s\"%s\": ", report->started ? ", " : "{", name);
	else
		printf("%s%-*s", report->started ? "\n" : "", NAME_COLUMNS, name);
	report->started = true;
}

void report_text(struct report *report, const char *name, const char *text)
{
	start_value(report, name);
	if (!text || !*text)
		fputs(report->json ? "null" : "-", stdout);
	else if (report->json)
		print_json_string(text);
	else
		print_plain(stdout, text);
}

void report_number(struct report *report, const char *name, long long number)
{
	if (number < 0) {
		report_text(report, name, NULL);
		return;
	}
	start_value(report, name);
	printf("%lld", number);
}

void report_flag(struct report *report, const char *name, bool flag)
{
	start_value(report, name);
	if (report->json)
		fputs(flag ? "true" : "false", stdout);
	else
		fputs(flag ? "yes" : "no", stdout);
}

void report_end(struct report *report)
{
	if (report->json)
		putchar('}');
}
