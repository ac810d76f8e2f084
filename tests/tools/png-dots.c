// SPDX-License-Identifier: GPL-2.0-only
/*
 * Read a cell's dots back from a screenshot, as a person would: by whether each stands out from
 * the glass beside it. Prints eight rows in hex.
 *
 * usage: png-dots FILE SCALE ROW COLUMN
 */
#include <err.h>
#include <png.h>
#include <stdio.h>
#include <stdlib.h>

/* In dots. */
#define LEFT		17
#define TOP		18
#define CELL_WIDTH	5
#define CELL_HEIGHT	8

#define CONTRAST	60	/* of 255 */

int main(int argc, char **argv)
{
	png_image image = { .version = PNG_IMAGE_VERSION };
	unsigned int scale, left, top;
	png_bytep pixels;

	if (argc != 5)
		errx(2, "usage: png-dots FILE SCALE ROW COLUMN");
	scale = atoi(argv[2]);
	top = TOP + atoi(argv[3]) * (CELL_HEIGHT + 1);
	left = LEFT + atoi(argv[4]) * (CELL_WIDTH + 1);

	if (!png_image_begin_read_from_file(&image, argv[1]))
		errx(1, "%s", image.message);
	image.format = PNG_FORMAT_GRAY;
	pixels = calloc(image.height, image.width);
	if (!pixels || !png_image_finish_read(&image, NULL, pixels, 0, NULL))
		errx(1, "%s", image.message);
	if ((top + CELL_HEIGHT) * scale > image.height ||
	    (left + CELL_WIDTH) * scale >= image.width)
		errx(1, "the cell is outside the picture");

	for (unsigned int y = top; y < top + CELL_HEIGHT; y++) {
		png_bytep line = pixels + (y * scale + scale / 2) * image.width + scale / 2;
		int gap = line[(left + CELL_WIDTH) * scale];
		unsigned int row = 0;

		for (unsigned int x = left; x < left + CELL_WIDTH; x++)
			row = row << 1 | (abs(line[x * scale] - gap) > CONTRAST);
		printf("%02x", row);
	}
	putchar('\n');
	return 0;
}
