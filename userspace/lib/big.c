// SPDX-License-Identifier: LGPL-2.1-or-later
/* Big digits, over two or four rows. */
#include <limits.h>

#include "internal.h"

#define FIRST_PIECE	0x10ff00	/* private use, far from the U+E000 that programs pick */
#define PIECE_ROWS	8
#define DIGIT_WIDTH	3
#define SHEET_PITCH	(DIGIT_WIDTH + 1)

/* In the sheets below, these stand for block elements of the driver's font, */
static const char block_names[] = " #^v_";
static const uint32_t blocks[] = U" █▀▄▂";

/* and these for the shapes that it lacks. */
static const char piece_names[] = "~=o.";
static const char *const piece_sheet[PIECE_ROWS] = {
	"##### ##### ..... .....",
	"##### ##### ..... .....",
	"..... ..... ..... .....",
	"..... ..... .###. .....",
	"..... ..... .###. .....",
	"..... ..... .###. .###.",
	"..... ##### ..... .###.",
	"..... ##### ..... .###.",
};

#define PIECES		(ARRAY_SIZE(piece_names) - 1)
#define PIECE_WIDTH	5

/* In the order of the sheets. The marks stand in the gap between two digits. */
static const char characters[] = "0123456789- :.";
static const char marks[] = ":.";

static const char *const two_row_sheet[] = {
	"#~# ~#  ==# ==# #_# #== #== ~~# #=# #=# ___     o    ",
	"#_# _#_ #__ __#   # __# #_#   # #_# __#         o   .",
};

static const char *const four_row_sheet[] = {
	"#^# v#  ^^# ^^# # # #^^ #^^ ^^# #^# #^#              ",
	"# #  #  vv# vv# #v# #vv #vv   # #v# #v# vvv     o    ",
	"# #  #  #     #   #   # # #   # # #   #         o    ",
	"#v# v#v #vv vv#   # vv# #v#   # #v# vv#             .",
};

static bool is_mark(char character)
{
	return strchr(marks, character);
}

static unsigned int width_of(char character)
{
	return is_mark(character) ? 1 : DIGIT_WIDTH;
}

/* From the start of a character to the start of the next. The NUL counts as a mark. */
static unsigned int advance(const char *text)
{
	return width_of(text[0]) + (!is_mark(text[0]) && !is_mark(text[1]));
}

int textlcd_measure_big(const char *text)
{
	size_t length = strspn(text, characters);
	int width = 0;

	if (text[length])
		return fail(EINVAL);
	if (length > INT_MAX / SHEET_PITCH)
		return fail(ERANGE);
	for (; *text; text++)
		width += advance(text);
	return width;
}

static int define_piece_if_used(struct textlcd *lcd, unsigned int piece, const uint32_t *cells,
				size_t count)
{
	uint8_t rows[PIECE_ROWS] = {};
	bool used = false;

	for (size_t i = 0; i < count; i++)
		used |= cells[i] == FIRST_PIECE + piece;
	if (!used)
		return 0;

	for (unsigned int y = 0; y < PIECE_ROWS; y++) {
		const char *dots = piece_sheet[y] + piece * (PIECE_WIDTH + 1);

		for (unsigned int x = 0; x < PIECE_WIDTH; x++)
			rows[y] = rows[y] << 1 | (dots[x] == '#');
	}
	return textlcd_set_glyph(lcd, FIRST_PIECE + piece, rows, PIECE_ROWS);
}

static uint32_t cell_named(char name)
{
	const char *block = strchr(block_names, name);

	if (block)
		return blocks[block - block_names];
	return FIRST_PIECE + (strchr(piece_names, name) - piece_names);
}

static void copy_row(uint32_t *cells, const char *sheet_row, const char *text)
{
	for (; *text; cells += advance(text), text++) {
		size_t index = strchr(characters, *text) - characters;

		for (unsigned int x = 0; x < width_of(*text); x++)
			cells[x] = cell_named(sheet_row[index * SHEET_PITCH + x]);
	}
}

int textlcd_draw_big(struct textlcd *lcd, unsigned int row, unsigned int column,
		     unsigned int height, unsigned int width, enum textlcd_align align,
		     const char *text)
{
	const char *const *sheet = height == 2 ? two_row_sheet : four_row_sheet;
	uint32_t cells[TEXTLCD_MAX_ROWS * TEXTLCD_MAX_COLUMNS];
	int needed = textlcd_measure_big(text);
	int padding;

	if (height != 2 && height != 4)
		return fail(EINVAL);
	if (needed < 0 || fit_span(row, &height, lcd->rows) ||
	    fit_span(column, &width, lcd->columns))
		return -1;
	if ((unsigned int)needed > width)
		return fail(ERANGE);
	padding = left_padding(align, width - needed);
	if (padding < 0)
		return -1;

	blank_cells(cells, height * width);
	for (unsigned int y = 0; y < height; y++)
		copy_row(cells + y * width + padding, sheet[y], text);
	for (unsigned int piece = 0; piece < PIECES; piece++) {
		if (define_piece_if_used(lcd, piece, cells, height * width))
			return -1;
	}
	return textlcd_set_frame(lcd, row, column, height, width, cells);
}
