// SPDX-License-Identifier: LGPL-2.1-or-later
/* Big digits, over two or four rows. */
#include <limits.h>

#include "internal.h"

#define FIRST_PIECE	0x10ff00	/* private use, far from the U+E000 that programs pick */
#define PIECE_ROWS	8
#define DIGIT_WIDTH	3
#define SHEET_PITCH	(DIGIT_WIDTH + 1)

/* The shapes that the driver's font lacks, under the names that the sheets give them. */
static const uint32_t piece_names[] = U"▔=•.";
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

static const uint32_t *const two_row_sheet[] = {
	U"█▔█ ▔█  ==█ ==█ █▂█ █== █== ▔▔█ █=█ █=█ ▂▂▂     •    ",
	U"█▂█ ▂█▂ █▂▂ ▂▂█   █ ▂▂█ █▂█   █ █▂█ ▂▂█         •   .",
};

static const uint32_t *const four_row_sheet[] = {
	U"█▀█ ▄█  ▀▀█ ▀▀█ █ █ █▀▀ █▀▀ ▀▀█ █▀█ █▀█              ",
	U"█ █  █  ▄▄█ ▄▄█ █▄█ █▄▄ █▄▄   █ █▄█ █▄█ ▄▄▄     •    ",
	U"█ █  █  █     █   █   █ █ █   █ █ █   █         •    ",
	U"█▄█ ▄█▄ █▄▄ ▄▄█   █ ▄▄█ █▄█   █ █▄█ ▄▄█             .",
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

/* Turn each cell that names a piece into its code point, and define the glyph. */
static int define_piece(struct textlcd *lcd, unsigned int piece, uint32_t *cells, size_t count)
{
	uint8_t rows[PIECE_ROWS] = {};
	bool used = false;

	for (size_t i = 0; i < count; i++) {
		if (cells[i] == piece_names[piece]) {
			cells[i] = FIRST_PIECE + piece;
			used = true;
		}
	}
	if (!used)
		return 0;

	for (unsigned int y = 0; y < PIECE_ROWS; y++) {
		const char *dots = piece_sheet[y] + piece * (PIECE_WIDTH + 1);

		for (unsigned int x = 0; x < PIECE_WIDTH; x++)
			rows[y] = rows[y] << 1 | (dots[x] == '#');
	}
	return textlcd_set_glyph(lcd, FIRST_PIECE + piece, rows, PIECE_ROWS);
}

static void copy_row(uint32_t *cells, const uint32_t *sheet_row, const char *text)
{
	for (; *text; cells += advance(text), text++) {
		size_t index = strchr(characters, *text) - characters;

		memcpy(cells, sheet_row + index * SHEET_PITCH, width_of(*text) * sizeof(*cells));
	}
}

int textlcd_draw_big(struct textlcd *lcd, unsigned int row, unsigned int column,
		     unsigned int height, unsigned int width, enum textlcd_align align,
		     const char *text)
{
	const uint32_t *const *sheet = height == 2 ? two_row_sheet : four_row_sheet;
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
		if (define_piece(lcd, piece, cells, height * width))
			return -1;
	}
	return textlcd_set_frame(lcd, row, column, height, width, cells);
}
