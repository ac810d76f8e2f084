// SPDX-License-Identifier: GPL-2.0-only
/* The bus, on GPIO lines. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>

#include "compat.h"
#include "gpio.h"

static struct textlcd_gpio *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

static unsigned int first_data_line(const struct textlcd_bus *bus)
{
	return TEXTLCD_DATA_LINES - bus->width;
}

/* In one call, so that an expander needs one transfer. */
static int set_together(struct textlcd_bus *bus, unsigned int mask, unsigned int levels)
{
	struct gpio_desc **lines = to_gpio(bus)->lines, *descs[TEXTLCD_LINES];
	unsigned long values = 0;
	unsigned int count = 0;

	for (; mask; mask &= mask - 1) {
		unsigned int line = __ffs(mask);

		if (!lines[line])
			continue;
		values |= (levels >> line & 1) << count;
		descs[count++] = lines[line];
	}

	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

/* For a line or two on the processor's own pins, which cannot fail, an array is the slow way. */
static int gpio_set(struct textlcd_bus *bus, unsigned int mask, unsigned int levels)
{
	unsigned int others = mask & (mask - 1);

	if (bus->slow || (others & (others - 1)))
		return set_together(bus, mask, levels);

	for (; mask; mask &= mask - 1)
		gpiod_set_value(to_gpio(bus)->lines[__ffs(mask)], levels >> __ffs(mask) & 1);

	return 0;
}

static int gpio_get(struct textlcd_bus *bus)
{
	unsigned int first = first_data_line(bus);
	struct gpio_desc **lines = to_gpio(bus)->lines;
	unsigned long values = 0;
	int err;

	err = gpiod_get_array_value_cansleep(bus->width, lines + first, NULL, &values);

	return err ?: (int)(values << first);
}

static int gpio_turn(struct textlcd_bus *bus, bool input)
{
	struct gpio_desc **lines = to_gpio(bus)->lines;
	unsigned int line;
	int err = 0;

	for (line = first_data_line(bus); line < TEXTLCD_DATA_LINES && !err; line++)
		err = input ? gpiod_direction_input(lines[line]) :
			      gpiod_direction_output(lines[line], 0);

	return err;
}

static u64 gpio_now(struct textlcd_bus *bus)
{
	return ktime_get_ns();
}

static void gpio_spin_until(struct textlcd_bus *bus, u64 time)
{
	textlcd_spin_until(&to_gpio(bus)->waiter, time);
}

static void gpio_wait_until(struct textlcd_bus *bus, u64 time)
{
	textlcd_wait_until(&to_gpio(bus)->waiter, time, !bus->unhurried);
}

static const struct textlcd_bus_ops gpio_ops = {
	.set		= gpio_set,
	.get		= gpio_get,
	.turn		= gpio_turn,
	.now		= gpio_now,
	.spin_until	= gpio_spin_until,
	.wait_until	= gpio_wait_until,
};

/*
 * The display must be unbound before its lines vanish. The driver core usually
 * sees to that, but not for a chip that came late or was made again.
 */
static void depend_on(struct device *dev, struct device *provider)
{
	if (provider && provider->driver)
		device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER);
}

static int request(struct textlcd_gpio *gpio, struct device *dev, const char *function,
		   unsigned int first, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *desc = gpiod_get_index(dev, function, i, GPIOD_OUT_LOW);

		if (IS_ERR(desc))
			return dev_err_probe(dev, PTR_ERR(desc), "%s-gpios: cannot get entry %u\n",
					     function, i);

		depend_on(dev, gpiod_provider(desc));
		gpiod_set_consumer_name(desc, KBUILD_MODNAME);
		gpio->lines[first + i] = desc;
		gpio->bus.slow |= gpiod_cansleep(desc) > 0;
	}

	return 0;
}

void textlcd_gpio_release(struct textlcd_gpio *gpio)
{
	unsigned int line;

	for (line = 0; line < TEXTLCD_LINES; line++)
		if (gpio->lines[line])
			gpiod_put(gpio->lines[line]);
}

int textlcd_gpio_request(struct textlcd_gpio *gpio, struct device *dev,
			 const struct textlcd_config *config)
{
	struct textlcd_bus *bus = &gpio->bus;

	bus->ops = &gpio_ops;
	bus->width = config->bus_width;
	bus->readable = config->readable;
	textlcd_waiter_init(&gpio->waiter);

	/* In this order: a module left with E and R/W high is driving the data lines. */
	return request(gpio, dev, "enable", TEXTLCD_LINE_E1, config->geometry.controllers) ?:
	       request(gpio, dev, "rw", TEXTLCD_LINE_RW, gpiod_count(dev, "rw") > 0) ?:
	       request(gpio, dev, "rs", TEXTLCD_LINE_RS, 1) ?:
	       request(gpio, dev, "data", first_data_line(bus), bus->width);
}

/* Older kernels drop the error of setting a line, but not that of setting its direction. */
int textlcd_gpio_confirm(struct textlcd_gpio *gpio)
{
	struct textlcd_bus *bus = &gpio->bus;

	if (bus->slow && !bus->error)
		bus->error = gpiod_direction_output(gpio->lines[TEXTLCD_LINE_E1], 0);

	return bus->error;
}
