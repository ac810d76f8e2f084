// SPDX-License-Identifier: GPL-2.0-only
/* What a module's controllers have in common: power, clock rate and backlight. */

#include <linux/math64.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "lcd.h"

#define DEFAULT_OSCILLATOR_HZ	190000
#define ADDRESS_HALF_CLOCKS	3
#define NOISE_SEED		0x2545f491

static u32 scale(const struct sim_lcd *lcd, u32 rated_ns)
{
	return DIV64_U64_ROUND_UP((u64)rated_ns * lcd->config.chip->rated_hz, lcd->oscillator_hz);
}

static u32 half_clocks_ns(const struct sim_lcd *lcd, u32 half_clocks)
{
	return DIV64_U64_ROUND_UP((u64)half_clocks * NSEC_PER_SEC, 2 * lcd->oscillator_hz);
}

/* Every division is done here, since time spent on the pin path counts against the driver. */
void sim_lcd_set_oscillator(struct sim_lcd *lcd, u32 hz)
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

void sim_lcd_set_brightness(struct sim_lcd *lcd, u32 brightness)
{
	if (!brightness != !lcd->brightness)
		lcd->count.backlight_edges++;
	lcd->brightness = brightness;
}

/* Starts or stops each controller to match the supply and the faults. */
void sim_lcd_update_power(struct sim_lcd *lcd)
{
	bool supplied = !lcd->unplugged &&
			(!lcd->config.switched_supply || lcd->bus.levels & SIM_POWER);
	struct sim_controller *c;

	sim_for_each_controller(lcd, c) {
		bool powered = supplied && !c->power_cut && !c->absent;

		if (powered == c->powered)
			continue;

		c->powered = powered;
		c->pulse = SIM_PULSE_NONE;
		if (powered)
			sim_port_power_on(lcd, c);
		else
			sim_core_reset(lcd, &c->core);
	}
	sim_bus_refresh(lcd);
}

/* A cold start, with the host already driving @outputs at the levels in @driven. */
void sim_lcd_reset(struct sim_lcd *lcd, u32 outputs, u32 driven)
{
	struct sim_config config = lcd->config;
	struct sim_controller *c;
	s64 now = lcd->now;

	memset(lcd, 0, sizeof(*lcd));
	lcd->config = config;
	lcd->now = now;
	lcd->rom = config.rom;
	lcd->noise = NOISE_SEED;
	lcd->brightness = config.backlight_device ? SIM_FULL_BRIGHTNESS : 0;
	lcd->bus.floating = SIM_HOLD_HIGH;
	sim_lcd_set_oscillator(lcd, DEFAULT_OSCILLATOR_HZ);

	sim_for_each_controller(lcd, c) {
		c->rose_at = SIM_LONG_AGO;
		c->fell_at = SIM_LONG_AGO;
		c->latched_at = SIM_LONG_AGO;
		sim_core_reset(lcd, &c->core);
	}

	sim_bus_drive(lcd, outputs, driven);
	sim_lcd_update_power(lcd);
	lcd->bus.address_at = SIM_LONG_AGO;
	lcd->bus.data_at = SIM_LONG_AGO;
	memset(&lcd->count, 0, sizeof(lcd->count));
}

u64 sim_lcd_violations(const struct sim_counters *count)
{
	unsigned int i;
	u64 sum = 0;

	for (i = 0; i < SIM_VIOLATIONS; i++)
		sum += count->violation[i];
	return sum;
}
