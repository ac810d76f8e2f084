/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded random choices, the same on every machine. */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <stdbool.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif

struct random {
	unsigned short state[3];
};

struct random random_seeded(unsigned int seed);
unsigned int random_below(struct random *random, unsigned int limit);

static inline bool random_one_in(struct random *random, unsigned int n)
{
	return !random_below(random, n);
}

#define random_pick(random, array)	((array)[random_below(random, ARRAY_SIZE(array))])

#endif
