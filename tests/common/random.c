// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random choices, the same on every machine: POSIX fixes the algorithm of nrand48(). */
#include <stdlib.h>

#include "random.h"

struct random random_seeded(unsigned int seed)
{
	struct random random = { { 0x330e, seed, seed >> 16 } };

	/* Neighbouring seeds give related first values. */
	nrand48(random.state);
	nrand48(random.state);

	return random;
}

unsigned int random_below(struct random *random, unsigned int limit)
{
	return (unsigned long long)nrand48(random->state) * limit >> 31;
}
