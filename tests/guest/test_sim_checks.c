// SPDX-License-Identifier: GPL-2.0-only
/* Each of the simulator's checks is silent at its limit, and fires alone 1 ns short of it. */

#include "support/pins.h"

/* At 190 kHz, rounded up */
#define INSTRUCTION_NS	55422
#define HALF_CLOCK_NS	2632

#define COUNTER(name) offsetof(struct panel_counters, name)

typedef struct pins *(*scenario)(unsigned int ns);

static void assert_fired_once(struct pins *pins, size_t counter)
{
	const struct panel_counters *count = &pins_run(pins)->count;

	assert_int_equal(*(const uint64_t *)((const char *)count + counter), 1);
	assert_int_equal(count->violations, 1);
	panel_discard(pins->panel);
}

/* Gives the state after the violation. */
static const struct panel_state *assert_limit(scenario play, unsigned int ns, size_t counter)
{
	struct pins *pins;

	pins_close(play(ns));
	pins = play(ns - 1);
	assert_fired_once(pins, counter);
	return &pins->state;
}

/* Plays @script, which has one %u, as the first nibble of a byte, so that nothing executes. */
static struct pins *first_nibble(const char *script, unsigned int ns)
{
	struct pins *pins = pins_ready("16x2", 4);

	pins_add(pins, script, ns);
	return pins;
}

#define E_UP	"drive 0x400 0x400;"
#define E_DOWN	"drive 0x400 0;"
#define PULSE	E_UP "wait 450;" E_DOWN

static const char *edge_script;

static struct pins *edges(unsigned int ns)
{
	return first_nibble(edge_script, ns);
}

static void assert_edge_limit(const char *script, unsigned int ns, size_t counter)
{
	edge_script = script;
	assert_limit(edges, ns, counter);
}

static void e_cycle(void **state)
{
	assert_edge_limit(PULSE "wait %u;" PULSE, 1000 - 450, COUNTER(e_cycle));
}

static void e_high(void **state)
{
	assert_edge_limit(E_UP "wait %u;" E_DOWN, 450, COUNTER(e_high));
}

static void address_setup(void **state)
{
	assert_edge_limit("drive 0x100 0x100; wait %u;" PULSE, 60, COUNTER(address_setup));
	assert_edge_limit("release 0xff; drive 0x200 0x200; wait %u;" PULSE, 60,
			  COUNTER(address_setup));
	assert_fired_once(first_nibble("drive 0x500 0x500; wait %u;" E_DOWN, 450),
			  COUNTER(address_setup));
}

static void address_hold(void **state)
{
	assert_edge_limit(PULSE "wait %u; drive 0x100 0x100", 20, COUNTER(address_hold));
	assert_edge_limit(PULSE "wait %u; drive 0x200 0x200", 20, COUNTER(address_hold));
	assert_fired_once(first_nibble(E_UP "wait %u; drive 0x100 0x100; wait 450;" E_DOWN, 450),
			  COUNTER(address_hold));
	assert_fired_once(first_nibble(E_UP "wait %u; drive 0x500 0x100", 450),
			  COUNTER(address_hold));
}

static void data_setup(void **state)
{
	assert_edge_limit(E_UP "wait 450; drive 0x10 0x10; wait %u;" E_DOWN, 195,
			  COUNTER(data_setup));
	pins_close(first_nibble("drive 0x410 0x410; wait %u;" E_DOWN, 450));
}

static void data_hold(void **state)
{
	assert_edge_limit(PULSE "wait %u; drive 0x10 0x10", 20, COUNTER(data_hold));
	assert_fired_once(first_nibble(E_UP "wait %u; drive 0x410 0x10", 450), COUNTER(data_hold));
}

#define BEGIN_READ "release 0xff; drive 0x200 0x200; wait 60;" E_UP

static void read_delay(void **state)
{
	edge_script = BEGIN_READ "wait %u; sample";
	assert_int_equal(assert_limit(edges, 360, COUNTER(read_delay))->sample[0], 0xff);
}

static void host_contention(void **state)
{
	assert_fired_once(first_nibble("drive 0x200 0x200; wait %u;" PULSE, 60),
			  COUNTER(host_contention));
	assert_fired_once(first_nibble(BEGIN_READ "drive 0x80 0; wait %u; drive 0x40 0;", 9),
			  COUNTER(host_contention));
	/* In 4-bit mode the controller leaves DB0-DB3 alone. */
	pins_close(first_nibble(BEGIN_READ "drive 0x0f %u", 0));
}

static void controller_contention(void **state)
{
	struct pins *pins = pins_ready("40x4", 8);

	pins_read(pins, 0);
	pins->enable = PINS_E2;
	pins_read(pins, 0);
	assert_int_equal(pins->state.count.violations, 0);

	pins->enable = PINS_E1 | PINS_E2;
	pins_read(pins, 0);
	assert_fired_once(pins, COUNTER(controller_contention));
}

static struct pins *wake_after_power(unsigned int ns)
{
	struct pins *pins = pins_cold("16x2");

	pins_add(pins, "drive 0x1ff 0x38; wait %u;" PULSE, ns - PINS_E_HIGH_NS);
	return pins;
}

static void power_on_wait(void **state)
{
	const struct panel_state *after =
		assert_limit(wake_after_power, PINS_POWER_NS, COUNTER(power_on_wait));

	assert_false(after->controller[0].two_lines);
}

static unsigned int earlier_wakes;

static struct pins *wake_again(unsigned int ns)
{
	struct pins *pins = pins_cold("16x2");

	pins_add(pins, "half-clock after-flag; wait %u", PINS_POWER_NS);
	for (unsigned int i = 0; i < earlier_wakes; i++) {
		pins_pulse(pins, 0x30);
		pins_gap(pins, i + 1 < earlier_wakes ? 5000000 : ns);
	}
	pins_pulse(pins, 0x30);
	return pins;
}

static void init_wait(void **state)
{
	earlier_wakes = 1;
	assert_limit(wake_again, 4100000, COUNTER(init_wait));
	earlier_wakes = 2;
	assert_limit(wake_again, 100000, COUNTER(init_wait));
	earlier_wakes = 3;
	assert_limit(wake_again, INSTRUCTION_NS, COUNTER(busy_write));
}

static const struct operation {
	const char *name, *setting;
	unsigned int levels, ns;
} *operation, operations[] = {
	{ "ac-162b-8bit",  "oscillator 270000", 0x01,		   1530000 },
	{ "ac-162b-8bit",  "oscillator 270000", 0x02,		   1530000 },
	{ "ac-164a-8bit",  "oscillator 270000", 0x06,		   39000 },
	{ "ac-202a-8bit",  "oscillator 270000", PINS_RS | ' ',	   43000 },
	{ "ac-404a-8bit",  "oscillator 270000", PINS_RS | PINS_RW, 43000 },
	{ "acm1604c-8bit", "oscillator 250000", 0x01,		   1640000 },
	{ "acm1604c-8bit", "oscillator 250000", 0x80,		   40000 },
	{ "acm1604c-8bit", "oscillator 250000", PINS_RS | ' ',	   46000 },
	{ "16x2",	   "",			0x03,		   2174211 },
	{ "16x2",	   "",			0x38,		   INSTRUCTION_NS },
	{ "16x2",	   "",			PINS_RS | ' ',	   61106 },
	{ "16x2",	   "oscillator 350000", PINS_RS | ' ',	   33172 },
	{ "16x2",	   "slow-clone on",	0x01,		   8810527 },
	{ "16x2",	   "slow-clone on",	0x02,		   8810527 },
	{ "16x2",	   "slow-clone on; oscillator 270000", 0x01, 6200000 },
};

static struct pins *write_after_operation(unsigned int ns)
{
	struct pins *pins = pins_ready(operation->name, 8);

	pins_add(pins, "half-clock after-flag; %s", operation->setting);
	pins_transfer(pins, operation->levels);
	pins_gap(pins, ns);
	pins_transfer(pins, 0x0f);
	return pins;
}

static void busy_write(void **state)
{
	for (size_t i = 0; i < sizeof(operations) / sizeof(*operations); i++) {
		const struct panel_state *after;

		operation = &operations[i];
		after = assert_limit(write_after_operation, operation->ns, COUNTER(busy_write));
		assert_false(after->controller[0].blink);
	}
}

/* Sets an address, and starts a read with E rising @ns after that. */
static struct pins *read_after_address(const char *name, unsigned int rs, unsigned int ns)
{
	struct pins *pins = pins_ready(name, 8);

	pins_instruct(pins, 0x81);
	pins_transfer(pins, 0x85);
	pins_gap(pins, ns + PINS_E_HIGH_NS);
	pins_transfer(pins, PINS_RW | rs);
	return pins;
}

static struct pins *data_read_after_address(unsigned int ns)
{
	return read_after_address("16x2", PINS_RS, ns);
}

static void busy_read(void **state)
{
	const struct panel_state *after =
		assert_limit(data_read_after_address, INSTRUCTION_NS, COUNTER(busy_read));

	assert_int_equal(after->controller[0].address, 5);
}

static uint8_t status_after(const char *name, unsigned int ns)
{
	struct pins *pins = read_after_address(name, 0, ns);

	pins_close(pins);
	return pins->state.sample[0];
}

static void the_flag_clears_before_the_address_is_valid(void **state)
{
	assert_int_equal(status_after("ac-162b-8bit", INSTRUCTION_NS - 1), 0x81);
	assert_int_equal(status_after("ac-162b-8bit", INSTRUCTION_NS), 0x01);
	assert_int_equal(status_after("ac-162b-8bit", INSTRUCTION_NS + 7894), 0x01);
	assert_int_equal(status_after("ac-162b-8bit", INSTRUCTION_NS + 7895), 0x05);
	assert_int_equal(status_after("ac-164a-8bit", INSTRUCTION_NS + 26315), 0x01);
	assert_int_equal(status_after("ac-164a-8bit", INSTRUCTION_NS + 26316), 0x05);
}

static struct pins *write_after_clear_flag(unsigned int ns)
{
	struct pins *pins = read_after_address("16x2", 0, INSTRUCTION_NS);

	pins_gap(pins, ns - PINS_E_HIGH_NS);
	pins_transfer(pins, PINS_RS | 'x');
	return pins;
}

static struct pins *write_after_instruction(unsigned int ns)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_transfer(pins, 0x85);
	pins_gap(pins, ns);
	pins_transfer(pins, PINS_RS | 'x');
	return pins;
}

static void half_clock(void **state)
{
	struct pins *pins;

	assert_limit(write_after_clear_flag, HALF_CLOCK_NS, COUNTER(half_clock));
	assert_limit(write_after_instruction, INSTRUCTION_NS + HALF_CLOCK_NS, COUNTER(half_clock));

	/* On the other reading, a host that saw only a set flag is going by the clock. */
	pins = read_after_address("16x2", 0, INSTRUCTION_NS - 1);
	pins_add(pins, "half-clock after-flag");
	pins_transfer(pins, PINS_RS | 'x');
	pins_close(pins);

	pins = read_after_address("16x2", 0, INSTRUCTION_NS);
	pins_add(pins, "half-clock after-flag");
	pins_transfer(pins, PINS_RS | 'x');
	assert_fired_once(pins, COUNTER(half_clock));
}

static struct pins *read_flag_of_a_late_chip(unsigned int ns)
{
	struct pins *pins = pins_ready("16x2", 8);

	pins_add(pins, "flag-delay 80000");
	pins_transfer(pins, 0x02);
	pins_gap(pins, ns + PINS_E_HIGH_NS);
	pins_transfer(pins, PINS_RW);
	return pins;
}

static void early_flag(void **state)
{
	struct pins *pins;

	assert_int_equal(assert_limit(read_flag_of_a_late_chip, 80000,
				      COUNTER(early_flag))->sample[0], 0x00);
	pins = read_flag_of_a_late_chip(80000);
	assert_int_equal(pins_run(pins)->sample[0], 0x80);
}

static void an_st7066u_needs_longer_pulses(void **state)
{
	assert_edge_limit("st7066u on;" E_UP "wait %u;" E_DOWN, 460, COUNTER(e_high));
	assert_edge_limit("st7066u on;" E_UP "wait 460;" E_DOWN "wait %u;" E_UP, 1200 - 460,
			  COUNTER(e_cycle));
}

#define SLOW_PULSE E_UP "wait 750;" E_DOWN

static void slow_edges_and_a_fast_host_eat_into_each_time(void **state)
{
	assert_edge_limit("edges 300;" E_UP "wait %u;" E_DOWN, 750, COUNTER(e_high));
	assert_edge_limit("fast-host 300;" E_UP "wait %u;" E_DOWN, 750, COUNTER(e_high));
	assert_edge_limit("edges 300; drive 0x100 0x100; wait %u;" SLOW_PULSE, 360,
			  COUNTER(address_setup));
	assert_edge_limit("edges 300;" SLOW_PULSE "wait %u; drive 0x100 0x100", 320,
			  COUNTER(address_hold));
	assert_edge_limit("edges 300;" E_UP "wait 750; drive 0x10 0x10; wait %u;" E_DOWN, 495,
			  COUNTER(data_setup));
	assert_edge_limit("edges 300;" SLOW_PULSE "wait %u; drive 0x10 0x10", 320,
			  COUNTER(data_hold));
	assert_edge_limit("release 0xff; drive 0x200 0x200; wait 60; edges 300;" E_UP
			  "wait %u; sample", 960, COUNTER(read_delay));
}

static void bad_address(void **state)
{
	static const struct { uint8_t function, last; } ends[] = {
		{ 0x38, 0x27 }, { 0x38, 0x67 }, { 0x30, 0x4f },
	};
	struct pins *pins;

	for (size_t i = 0; i < sizeof(ends) / sizeof(*ends); i++) {
		pins = pins_ready("16x2", 8);
		pins_instruct(pins, ends[i].function);
		pins_instruct(pins, 0x80 + ends[i].last);
		pins_print(pins, "x");
		assert_int_equal(pins_run(pins)->count.violations, 0);
		pins_instruct(pins, 0x80 + ends[i].last + 1);
		assert_fired_once(pins, COUNTER(bad_address));
	}

	pins = pins_ready("16x2", 8);
	pins_instruct(pins, 0xe0);
	pins_instruct(pins, 0x30);
	pins_print(pins, "x");
	assert_fired_once(pins, COUNTER(bad_address));
}

static void completion_times_are_on_the_raw_clock(void **state)
{
	struct pins *pins = pins_ready("16x2", 8);
	uint64_t before = kernel_now_ns();
	const struct panel_counters *count;

	pins_transfer(pins, PINS_RS | 'x');
	pins_gap(pins, 70000);
	pins_instruct(pins, 0x0c);
	count = &pins_run(pins)->count;

	assert_in_range(count->data_done_ns, before + 61106, kernel_now_ns());
	assert_int_equal(count->done_ns - count->data_done_ns, 70000 - 61106 + INSTRUCTION_NS);
	pins_close(pins);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		panel_test(e_cycle),
		panel_test(e_high),
		panel_test(address_setup),
		panel_test(address_hold),
		panel_test(data_setup),
		panel_test(data_hold),
		panel_test(read_delay),
		panel_test(host_contention),
		panel_test(controller_contention),
		panel_test(power_on_wait),
		panel_test(init_wait),
		panel_test(busy_write),
		panel_test(busy_read),
		panel_test(the_flag_clears_before_the_address_is_valid),
		panel_test(half_clock),
		panel_test(early_flag),
		panel_test(an_st7066u_needs_longer_pulses),
		panel_test(slow_edges_and_a_fast_host_eat_into_each_time),
		panel_test(bad_address),
		panel_test(completion_times_are_on_the_raw_clock),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
