/* SPDX-License-Identifier: GPL-2.0-only */
/* What the benchmark measures besides time, each for the whole machine. */
#ifndef BENCH_METER_H
#define BENCH_METER_H

#include <stdint.h>

/* Instructions executed by anything at all, interrupts included: 1 ns each. */
uint64_t meter_cpu_ns(void);

/* Runs of the driver's work function. */
uint64_t meter_wake_ups(void);

/* Of the kernel objects allocated between begin and end. */
struct memory {
	double peak_kib, kept_kib;
};

void meter_begin_memory(void);
struct memory meter_end_memory(void);

/* Gets rid of what the benchmark's own paths left in the kernel's caches. */
void meter_drop_caches(void);

#endif
