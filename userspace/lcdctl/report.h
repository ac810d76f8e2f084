/* SPDX-License-Identifier: GPL-2.0-only */
/* Named values on standard output, as lines for people or as one JSON object. */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include <stdbool.h>

struct report {
	bool json;
	bool started;
};

/* A NULL or empty @text, or a negative @number, is absent: "-" or null. */
void report_text(struct report *report, const char *name, const char *text);
void report_number(struct report *report, const char *name, long long number);
void report_flag(struct report *report, const char *name, bool flag);
void report_end(struct report *report);

#endif
