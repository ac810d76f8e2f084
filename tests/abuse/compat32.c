// SPDX-License-Identifier: GPL-2.0-only
/* Makes every ioctl from a 32-bit process, and checks what comes back. */
#include <err.h>
#include <fcntl.h>
#include <string.h>

#include "common/calls.h"

_Static_assert(sizeof(void *) == 4, "this must be built for a 32-bit machine");

static bool is_right(uint32_t number, const union argument *got, const struct call_memory *memory)
{
	switch (number) {
	case TEXTLCD_IOC_GET_INFO:
		return got->info.columns == 16 && !strcmp(got->info.model, "ac-162b");
	case TEXTLCD_IOC_GET_CURSOR:
		return got->cursor.row == 1 && got->cursor.column == 2;
	case TEXTLCD_IOC_GET_MODES:
		return got->modes.modes & TEXTLCD_MODE_CURSOR;
	case TEXTLCD_IOC_GET_GLYPH:
		return got->glyph.rows[0] == 9;
	case TEXTLCD_IOC_GET_FRAME:
		return memory->cells[0] == 'o' && memory->cells[1] == 'k';
	case TEXTLCD_IOC_GET_BACKLIGHT:
		return got->backlight.brightness == 0 && got->backlight.max_brightness == 1;
	case TEXTLCD_IOC_READ_RAM:
		return !memcmp(got->ram.ddram, " ok ", 4);
	case TEXTLCD_IOC_GET_VIEW:
		return got->view.cursor == 19 && memory->view[2].character == 'k';
	case TIOCGWINSZ:
		return got->bytes[0] == 2 && got->bytes[2] == 16;
	default:
		return true;
	}
}

int main(int argc, char **argv)
{
	static struct call_memory memory;
	int fd = argc == 2 ? open(argv[1], O_RDWR) : -1;

	if (fd < 0)
		err(2, "usage: compat32 DEVICE");

	for_each_call(call) {
		union argument argument = call_argument(call, &memory);

		if (call->number == TEXTLCD_IOC_GET_FRAME)
			memset(memory.cells, 0, sizeof(memory.cells));
		if (ioctl(fd, call->number, &argument))
			err(1, "ioctl %#x", call->number);
		if (call->number != call->released || !is_right(call->number, &argument, &memory))
			errx(1, "ioctl %#x gave a wrong result", call->number);
	}

	return 0;
}
