// SPDX-License-Identifier: GPL-2.0-only
/* Named values on standard output, as lines for people or as one JSON object. */
#include "report.h"
#include "common/cli.h"
#include "core/decoder.h"

#define NAME_COLUMNS	22

static void print_json_codes(const u32 *codes, unsigned int count)
{
	u8 utf8[TEXTLCD_UTF8_MAX];

	for (unsigned int i = 0; i < count; i++) {
		if (codes[i] == '"' || codes[i] == '\\')
			printf("\\%c", codes[i]);
		else if (textlcd_is_control(codes[i]))
			printf("\\u%04x", codes[i]);
		else
			fwrite(utf8, 1, textlcd_encode_utf8(codes[i], utf8), stdout);
	}
}

/* A label may hold any bytes, but JSON must be UTF-8. */
static void print_json_string(const char *text)
{
	struct textlcd_decoder decoder = {};
	u32 codes[TEXTLCD_DECODE_MAX];

	putchar('"');
	while (*text)
		print_json_codes(codes, textlcd_decode(&decoder, *text++, codes));
	print_json_codes(codes, textlcd_decode_end(&decoder, codes));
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
	static const char *const words[2][2] = { { "no", "yes" }, { "false", "true" } };

	start_value(report, name);
	fputs(words[report->json][flag], stdout);
}

void report_end(struct report *report)
{
	if (report->json)
		putchar('}');
}
