// SPDX-License-Identifier: GPL-2.0-only
/*
 * Recovers a display controller's text from QEMU's trace of writes to the BCM2835 GPIO registers.
 *
 *	decode-gpio-trace E RS DB4 DB5 DB6 DB7 [DB0 DB1 DB2 DB3] < TRACE
 *
 * The arguments are GPIO numbers. The output is the controller's two lines of memory, without
 * trailing blanks; it fails if that text would not be visible. The trace has no times in it:
 * timing is the simulated panel's business.
 */

#include <err.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GPIO_REGISTER_MASK	0xff
#define GPFSEL3			0x0c
#define GPSET0			0x1c
#define GPCLR0			0x28
#define PINS_PER_FSEL		10
#define FSEL_BITS		3
#define FSEL_OUTPUT		1
#define PINS			32

#define LINE_CELLS		40
#define SECOND_LINE		0x40

enum { E, RS, DB4, DB0 = DB4 + 4, SIGNALS = DB0 + 4 };

struct controller {
	bool four_bit, two_lines, visible, in_cgram;
	bool half_sent;
	uint8_t first_half;
	uint8_t address;
	char ddram[2 * SECOND_LINE];
};

struct gpio {
	uint32_t latch;
	uint32_t outputs;
};

/* The highest bit that is set says which instruction it is. */
static void execute(struct controller *lcd, uint8_t code)
{
	if (code & 0x80) {
		lcd->in_cgram = false;
		lcd->address = code & 0x7f;
	} else if (code & 0x40) {
		lcd->in_cgram = true;
	} else if (code & 0x20) {
		lcd->four_bit = !(code & 0x10);
		lcd->two_lines = code & 0x08;
	} else if (code & 0x10) {
		errx(1, "unexpected shift 0x%02x", code);
	} else if (code & 0x08) {
		lcd->visible = code & 0x04;
	} else if (code & 0x04) {
		if (code != 0x06)
			errx(1, "unexpected entry mode 0x%02x", code);
	} else if (code) {
		lcd->in_cgram = false;
		lcd->address = 0;
		if (code == 0x01)
			memset(lcd->ddram, ' ', sizeof(lcd->ddram));
	}
}

static void store(struct controller *lcd, uint8_t code)
{
	if (lcd->in_cgram)
		return;
	if (lcd->address % SECOND_LINE >= LINE_CELLS)
		errx(1, "write to address 0x%02x, which does not exist", lcd->address);
	lcd->ddram[lcd->address++] = code;
	if (lcd->address % SECOND_LINE == LINE_CELLS)
		lcd->address = lcd->address < SECOND_LINE ? SECOND_LINE : 0;
}

static void strobe(struct controller *lcd, bool is_data, uint8_t bus)
{
	if (lcd->four_bit) {
		lcd->half_sent = !lcd->half_sent;
		if (lcd->half_sent) {
			lcd->first_half = bus & 0xf0;
			return;
		}
		bus = lcd->first_half | bus >> 4;
	}
	if (is_data)
		store(lcd, bus);
	else
		execute(lcd, bus);
}

static void write_register(struct gpio *gpio, unsigned int offset, uint32_t value)
{
	if (offset == GPSET0)
		gpio->latch |= value;
	if (offset == GPCLR0)
		gpio->latch &= ~value;
	if (offset > GPFSEL3)
		return;

	for (unsigned int i = 0; i < PINS_PER_FSEL; i++, value >>= FSEL_BITS) {
		uint32_t pin = 1ULL << (offset / sizeof(value) * PINS_PER_FSEL + i);

		gpio->outputs &= ~pin;
		if (value % (1 << FSEL_BITS) == FSEL_OUTPUT)
			gpio->outputs |= pin;
	}
}

static uint8_t data_bus(const uint32_t *masks, uint32_t levels)
{
	uint8_t bus = 0;

	for (int i = 0; i < 4; i++)
		bus |= !!(levels & masks[DB4 + i]) << (4 + i) | !!(levels & masks[DB0 + i]) << i;
	return bus;
}

static void replay(struct controller *lcd, const uint32_t *masks)
{
	struct gpio gpio = {};
	char line[256];

	while (fgets(line, sizeof(line), stdin)) {
		uint32_t before = gpio.latch & gpio.outputs;
		const char *fields = strstr(line, " addr ");
		unsigned int address, value;

		if (!fields || !strstr(fields, "'bcm2835_gpio'"))
			continue;
		if (sscanf(fields, " addr %x value %x", &address, &value) != 2)
			errx(1, "cannot read: %s", line);
		write_register(&gpio, address & GPIO_REGISTER_MASK, value);
		if (before & ~(gpio.latch & gpio.outputs) & masks[E])
			strobe(lcd, before & masks[RS], data_bus(masks, before));
	}
}

static void print_line(const char *cells)
{
	int length = LINE_CELLS;

	while (length && cells[length - 1] == ' ')
		length--;
	printf("%.*s\n", length, cells);
}

int main(int argc, char **argv)
{
	struct controller lcd = {};
	uint32_t masks[SIGNALS] = {};

	if (argc - 1 != DB0 && argc - 1 != SIGNALS)
		errx(2, "usage: decode-gpio-trace E RS DB4 DB5 DB6 DB7 [DB0 DB1 DB2 DB3] < TRACE");
	for (int i = 1; i < argc; i++) {
		char *end;
		unsigned long pin = strtoul(argv[i], &end, 10);

		if (*end || pin >= PINS)
			errx(2, "%s is not a GPIO of the first bank", argv[i]);
		masks[i - 1] = 1U << pin;
	}

	/* As after a warm reboot, whatever the driver does not clear is rubbish. */
	memset(lcd.ddram, '#', sizeof(lcd.ddram));
	replay(&lcd, masks);
	if (!lcd.visible || !lcd.two_lines)
		errx(1, "the controller was left off, or in one-line mode");
	print_line(lcd.ddram);
	print_line(lcd.ddram + SECOND_LINE);
	return 0;
}
