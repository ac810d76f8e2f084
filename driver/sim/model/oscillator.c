// SPDX-License-Identifier: GPL-2.0-only
/* The controllers' clock, and the times that follow from its rate. */

#include "lcd.h"

#define ADDRESS_HALF_CLOCKS	3

static u32 scale(const struct sim_lcd *lcd, u32 rated_ns)
{
	return DIV64_U64_ROUND_UP((u64)rated_ns * lcd->config.chip->rated_hz, lcd->oscillator_hz);
}

static u32 half_clocks_ns(const struct sim_lcd *lcd, u32 half_clocks)
{
	return DIV64_U64_ROUND_UP((u64)half_clocks * NSEC_PER_SEC, 2 * lcd->oscillator_hz);
}

/* Every division is done here, since time spent on the pin path counts against the driver. */
void sim_oscillator_set(struct sim_lcd *lcd, u32 hz)
{
	const struct sim_chip *chip = lcd->config.chip;

	lcd->oscillator_hz = hz;
	lcd->times.home_ns = scale(lcd, chip->times.home_ns);
	lcd->times.instruction_ns = scale(lcd, chip->times.instruction_ns);
	lcd->times.data_ns = scale(lcd, chip->times.data_ns);
	lcd->half_clock_ns = half_clocks_ns(lcd, 1);
	lcd->address_ns = half_clocks_ns(lcd, ADDRESS_HALF_CLOCKS);
	lcd->address_set_ns = half_clocks_ns(lcd, chip->address_set_half_clocks);
}
