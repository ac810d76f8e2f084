// SPDX-License-Identifier: GPL-2.0-only
/* The simulator through the kernel's own interfaces: GPIO lines, I2C and the backlight class. */

#include <glob.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>

#include "support/display.h"
#include "support/pins.h"

#define BACKLIGHT_LINE	(1U << PANEL_BACKLIGHT)
#define ALL_LINES	(2 * BACKLIGHT_LINE - 1)
#define BRIGHTNESS	"/sys/class/backlight/sim-backlight-device/brightness"

#define P_RS		0x01
#define P_RW		0x02
#define P_E		0x04
#define P_BACKLIGHT	0x08

static int fd = -1;
static unsigned int inverted;

static int teardown(void **state)
{
	close(fd);
	fd = -1;
	return panel_teardown(state);
}

/* Opens the node in /dev of the one child of the panel's device that matches @pattern. */
static int open_child(struct panel *panel, const char *pattern)
{
	char path[128];
	glob_t found;
	int child;

	snprintf(path, sizeof(path), "/sys/bus/platform/devices/sim-%s/%s", panel->sim, pattern);
	assert_int_equal(glob(path, 0, NULL, &found), 0);
	snprintf(path, sizeof(path), "/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	child = open(path, O_RDWR);
	assert_true(child >= 0);
	return child;
}

/* Makes outputs of @outputs, low at the panel, and inputs of the rest. */
static void gpio_direct(unsigned int outputs)
{
	struct gpio_v2_line_config config = {
		.flags = GPIO_V2_LINE_FLAG_INPUT,
		.num_attrs = 2,
		.attrs = {
			{ { GPIO_V2_LINE_ATTR_ID_FLAGS, .flags = GPIO_V2_LINE_FLAG_OUTPUT },
			  outputs },
			{ { GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = inverted }, outputs },
		},
	};

	assert_int_equal(ioctl(fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config), 0);
}

static void gpio_claim(struct panel *panel)
{
	struct gpio_v2_line_request request = { .num_lines = PANEL_BACKLIGHT + 1 };
	int chip = open_child(panel, "gpiochip*");

	for (unsigned int line = 0; line < request.num_lines; line++)
		request.offsets[line] = line;
	assert_int_equal(ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request), 0);
	close(chip);
	fd = request.fd;
	gpio_direct(ALL_LINES);
}

static void gpio_set(unsigned int lines, unsigned int levels)
{
	struct gpio_v2_line_values values = { .mask = lines, .bits = levels ^ inverted };

	assert_int_equal(ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values), 0);
	kernel_sleep_ms(1);
}

static unsigned int gpio_get(unsigned int lines)
{
	struct gpio_v2_line_values values = { .mask = lines };

	assert_int_equal(ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values), 0);
	return (values.bits ^ inverted) & lines;
}

static void gpio_send(unsigned int levels)
{
	gpio_set(PINS_DATA | PINS_RS, levels);
	gpio_set(PINS_E1, PINS_E1);
	gpio_set(PINS_E1, 0);
}

static void use_gpio_lines(const char *name, unsigned int inverted_lines)
{
	struct panel *panel = panel_prepare(name, NULL);

	inverted = inverted_lines;
	gpio_claim(panel);
	kernel_sleep_ms(40);
	gpio_send(0x0c);
	gpio_send(PINS_RS | 'G');
	gpio_send(0x80);
	panel_assert_glass(panel, "G");

	gpio_direct(ALL_LINES & ~PINS_DATA);
	assert_int_equal(gpio_get(PINS_DATA), 0xff);
	gpio_set(PINS_RS | PINS_RW | BACKLIGHT_LINE, ALL_LINES);
	gpio_set(PINS_E1, PINS_E1);
	assert_int_equal(gpio_get(PINS_DATA), 'G');
	assert_int_equal(gpio_get(0x40), 0x40);
	assert_int_equal(gpio_get(0x80), 0x00);
	gpio_set(PINS_E1, 0);
	assert_int_equal(panel_get_counters(panel).backlight_edges, 1);
	panel_assert_no_violations(panel);

	/* Lines that are set together move at the same instant. */
	gpio_set(PINS_RS | PINS_E1, PINS_E1);
	assert_int_equal(panel_get_counters(panel).address_setup, 1);
}

static void plain_lines_write_and_read(void **state)
{
	use_gpio_lines("16x2", 0);
}

static void inverted_lines_write_and_read(void **state)
{
	use_gpio_lines("active-low", ALL_LINES);
}

static void sleeping_lines_write_and_read(void **state)
{
	use_gpio_lines("sleeping", 0);
}

/* Gives the pulses that were too short, of one made with two calls. */
static uint64_t pulse_over_a_link(const char *settings, bool read_back)
{
	struct gpio_v2_line_values high = { PINS_E1, PINS_E1 }, low = { 0, PINS_E1 };
	struct panel *panel = panel_prepare("16x2", NULL);
	uint64_t missed;

	inverted = 0;
	gpio_claim(panel);
	panel_control(panel, "%s; wait %u", settings, PINS_POWER_NS);
	assert_int_equal(ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &high), 0);
	if (read_back)
		assert_int_equal(gpio_get(PINS_E1), PINS_E1);
	assert_int_equal(ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &low), 0);

	missed = panel_get_counters(panel).e_high;
	teardown(NULL);
	return missed;
}

static void posted_writes_bunch_unless_a_read_comes_between(void **state)
{
	assert_int_equal(pulse_over_a_link("posted 0", false), 0);
	assert_int_equal(pulse_over_a_link("posted 1000000", true), 0);
	if (clock_is_exact())
		assert_int_equal(pulse_over_a_link("posted 1000000", false), 1);
}

static void reset_releases_only_unclaimed_lines(void **state)
{
	struct panel *panel = panel_prepare("16x2", NULL);
	struct panel_state now;

	inverted = 0;
	gpio_claim(panel);
	panel_control(panel, "reset");
	close(fd);
	fd = -1;
	panel_get_state(panel, &now);
	assert_int_equal(now.outputs, ALL_LINES);

	panel_control(panel, "reset");
	panel_get_state(panel, &now);
	assert_int_equal(now.outputs, 0);
	assert_int_equal(now.levels, PINS_DATA | PINS_RS);
}

static void the_backlight_device_dims_the_panel(void **state)
{
	struct panel *panel = panel_prepare("backlight-device", NULL);
	struct panel_state now;
	char text[16];

	assert_int_equal(kernel_write("0", BRIGHTNESS), 0);
	assert_int_equal(kernel_write("70", BRIGHTNESS), 0);
	panel_get_state(panel, &now);
	assert_int_equal(now.backlight, 70);
	assert_int_equal(now.count.backlight_edges, 2);

	panel_control(panel, "reset");
	kernel_read(text, sizeof(text), BRIGHTNESS);
	assert_string_equal(text, "255\n");
}

static struct panel *open_backpack(void)
{
	struct panel *panel = panel_prepare("i2c-16x4", NULL);

	kernel_load_module("i2c-dev");
	fd = open_child(panel, "i2c-*");
	assert_int_equal(ioctl(fd, I2C_SLAVE_FORCE, 0x27), 0);
	return panel;
}

/* Gives 0 or an errno. */
static int i2c_put(uint8_t port)
{
	return write(fd, &port, 1) == 1 ? 0 : errno;
}

static uint8_t i2c_get(void)
{
	uint8_t port;

	assert_int_equal(read(fd, &port, 1), 1);
	return port;
}

static void i2c_pulse(uint8_t port)
{
	const uint8_t ports[] = { port, port | P_E, port };

	assert_int_equal(write(fd, ports, sizeof(ports)), sizeof(ports));
}

static void a_backpack_writes_and_reads_through_its_pins(void **state)
{
	static const uint8_t nibbles[] = { 0x20, 0x00, 0xc0, 0x50 | P_RS, 0x10 | P_RS, 0x80, 0x00 };
	struct panel *panel = open_backpack();

	assert_int_equal(i2c_get(), 0xff);
	kernel_sleep_ms(40);
	for (size_t i = 0; i < sizeof(nibbles); i++)
		i2c_pulse(nibbles[i]);
	panel_assert_glass(panel, "Q");

	assert_int_equal(i2c_put(0xff & ~P_E), 0);
	assert_int_equal(i2c_put(0xff), 0);
	assert_int_equal(i2c_get(), 0x5f);
	assert_int_equal(panel_get_counters(panel).i2c_transfers, sizeof(nibbles) + 4);
	assert_int_equal(panel_get_counters(panel).backlight_edges, 2);
	panel_assert_no_violations(panel);

	assert_int_equal(i2c_put(0xef), 0);
	assert_int_equal(panel_get_counters(panel).host_contention, 1);
}

static void a_transfer_takes_twenty_bit_times(void **state)
{
	struct panel *panel = open_backpack();
	uint64_t start = kernel_now_ns();
	const uint8_t ports[] = { P_RS, P_RS | P_E, P_RS, P_RS | P_E, P_RS };

	assert_int_equal(i2c_put(P_BACKLIGHT), 0);
	assert_true(kernel_now_ns() - start >= 200000);

	/* Two bytes apart, these writes are 180 us apart: just what one takes at 64.5 kHz. */
	kernel_sleep_ms(40);
	panel_control(panel, "oscillator 64500; half-clock after-flag");
	assert_int_equal(write(fd, ports, sizeof(ports)), sizeof(ports));
	panel_assert_no_violations(panel);
	panel_control(panel, "oscillator 64499");
	assert_int_equal(write(fd, ports, sizeof(ports)), sizeof(ports));
	assert_int_equal(panel_get_counters(panel).busy_write, 1);
}

static void failed_transfers_change_nothing(void **state)
{
	struct panel *panel = open_backpack();

	panel_control(panel, "fail 2 1");
	assert_int_equal(i2c_put(0x10), 0);
	assert_int_equal(i2c_put(0x20), EIO);
	assert_int_equal(i2c_put(0x30), EIO);
	assert_int_equal(i2c_get(), 0x10);

	assert_int_equal(ioctl(fd, I2C_SLAVE_FORCE, 0x26), 0);
	assert_int_equal(i2c_put(0), ENXIO);
	assert_int_equal(panel_get_counters(panel).i2c_failures, 3);
}

static void an_unplugged_backpack_comes_back_cold(void **state)
{
	struct panel *panel = open_backpack();
	struct panel_state now;

	assert_int_equal(i2c_put(P_BACKLIGHT), 0);
	panel_control(panel, "stray 0 0x0c; ddram 0 0 0x41; backpack on");
	panel_assert_glass(panel, "A");

	panel_control(panel, "backpack off");
	assert_int_equal(i2c_put(0), ENXIO);
	panel_get_state(panel, &now);
	assert_false(now.backlight || now.controller[0].powered);

	panel_control(panel, "backpack on; stray 0 0x0c");
	assert_int_equal(i2c_get(), 0xff);
	panel_assert_glass(panel, "");
	assert_int_equal(panel_get_counters(panel).power_ons, 1);
	panel_close(panel);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_teardown(plain_lines_write_and_read, teardown),
		cmocka_unit_test_teardown(inverted_lines_write_and_read, teardown),
		cmocka_unit_test_teardown(sleeping_lines_write_and_read, teardown),
		cmocka_unit_test_teardown(posted_writes_bunch_unless_a_read_comes_between,
					  teardown),
		cmocka_unit_test_teardown(reset_releases_only_unclaimed_lines, teardown),
		cmocka_unit_test_teardown(the_backlight_device_dims_the_panel, teardown),
		cmocka_unit_test_teardown(a_backpack_writes_and_reads_through_its_pins, teardown),
		cmocka_unit_test_teardown(a_transfer_takes_twenty_bit_times, teardown),
		cmocka_unit_test_teardown(failed_transfers_change_nothing, teardown),
		cmocka_unit_test_teardown(an_unplugged_backpack_comes_back_cold, teardown),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
