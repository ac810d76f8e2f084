// SPDX-License-Identifier: GPL-2.0-only
/* print and marquee: text from the arguments or from standard input. */
#include <argz.h>

#include "layout.h"
#include "lcdctl.h"
#include "reader.h"

#define CSI			"\033["
#define LINE_MAX_BYTES		16384
#define MARQUEE_MAX_CELLS	8192
#define MARQUEE_GAP_CELLS	4
#define MARQUEE_STEP_MS		300	/* the liquid crystal smears at faster speeds */

struct source {
	struct reader reader;
	char *joined;
	bool line_complete;
};

static void open_source(struct source *source, const struct request *request)
{
	size_t size = 0;

	*source = (struct source){ .reader.file = stdin, .line_complete = true };
	if (!request->operand_count)
		return;

	for (unsigned int i = 0; i < request->operand_count; i++) {
		if (argz_add(&source->joined, &size, request->operands[i]))
			die("out of memory");
	}
	argz_stringify(source->joined, size, ' ');
	source->joined[size - 1] = '\n';
	source->reader.file = fmemopen(source->joined, size, "r");
	if (!source->reader.file)
		die("out of memory");
}

static void close_source(struct source *source)
{
	if (ferror(source->reader.file))
		die("cannot read standard input: %m");
	fclose(source->reader.file);
	free(source->joined);
}

/* The length of the colour code, ESC [ ... m, that @text starts with, or 0. */
static size_t colour_code_length(const char *text, size_t size)
{
	size_t length = strlen(CSI);

	if (size <= length || memcmp(text, CSI, length))
		return 0;
	while (length < size - 1 && text[length] >= '0' && text[length] <= ';')
		length++;
	return text[length] == 'm' ? length + 1 : 0;
}

/* Many programs colour their output even in a pipe. Returns the new length. */
static size_t drop_colours(char *line, size_t length)
{
	size_t kept = 0;

	for (size_t i = 0; i < length;) {
		size_t code = colour_code_length(line + i, length - i);

		i += code;
		if (!code)
			line[kept++] = line[i++];
	}
	return kept;
}

/* Store up to @room cells of the next line. Returns how many it has, or READER_END. */
static int next_line(struct source *source, uint32_t *cells, size_t room)
{
	char line[LINE_MAX_BYTES];
	int length;

	/* Skip the rest of an overlong line, only now that another is wanted. */
	while (!source->line_complete)
		reader_line(&source->reader, line, sizeof(line), &source->line_complete);

	length = reader_line(&source->reader, line, sizeof(line), &source->line_complete);
	if (length == READER_END)
		return READER_END;
	return textlcd_text_to_cells(line, drop_colours(line, length), cells, room);
}

/* Stops reading once the box is full, so that the input may be endless. */
static void lay_out(struct layout *layout, const struct request *request)
{
	static uint32_t cells[LINE_MAX_BYTES];
	struct source source;

	open_source(&source, request);
	while (!layout_is_full(layout)) {
		int count = next_line(&source, cells, ARRAY_SIZE(cells));

		if (count == READER_END)
			break;
		layout_add_line(layout, cells, min(count, LINE_MAX_BYTES));
	}
	close_source(&source);

	while (!layout->rows || layout->rows < request->height)
		layout_add_line(layout, cells, 0);
}

void cmd_print(const struct request *request)
{
	struct textlcd *lcd = open_display(request);
	struct box box = fit_box(lcd, request);
	struct layout layout = {
		.width = box.width,
		.height = box.height,
		.align = request->align,
		.wrap = request->wrap,
	};

	lay_out(&layout, request);
	check(textlcd_set_frame(lcd, box.row, box.column, layout.rows, box.width, layout.cells));
	close_display(lcd);
}

/* Join the lines with spaces. Returns the number of cells. */
static size_t read_ribbon(uint32_t *ribbon, const struct request *request)
{
	struct source source;
	size_t length = 0;
	int count;

	open_source(&source, request);
	while ((count = next_line(&source, ribbon + length, MARQUEE_MAX_CELLS - length)) >= 0) {
		length += count;
		if (length >= MARQUEE_MAX_CELLS || !source.line_complete)
			die("the text is too long: the limits are %d cells, and %d bytes a line",
			    MARQUEE_MAX_CELLS, LINE_MAX_BYTES);
		ribbon[length++] = ' ';
	}
	close_source(&source);
	return length ? length - 1 : 0;
}

/* The display's own shift would move every row, so this rewrites just its own cells. */
void cmd_marquee(const struct request *request)
{
	static uint32_t ribbon[MARQUEE_MAX_CELLS];
	struct textlcd *lcd = open_display(request);
	struct box box = fit_box(lcd, request);
	size_t length = read_ribbon(ribbon, request);
	size_t period = max(length + MARQUEE_GAP_CELLS, (size_t)box.width);

	for (uint64_t step = 0;; step++) {
		uint32_t cells[TEXTLCD_MAX_COLUMNS];

		for (unsigned int i = 0; i < box.width; i++) {
			size_t place = (step + i) % period;

			cells[i] = place < length ? ribbon[place] : ' ';
		}
		check(textlcd_set_frame(lcd, box.row, box.column, 1, box.width, cells));
		if (request->count && step / period == request->count)
			break;
		sleep_ms(request->interval_ms ?: MARQUEE_STEP_MS);
	}
	close_display(lcd);
}
