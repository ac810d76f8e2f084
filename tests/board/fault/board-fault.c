// SPDX-License-Identifier: GPL-2.0-only
/* Commits the fault that its parameter names, to prove that the harness would notice one. */

#include <linux/module.h>
#include <linux/preempt.h>
#include <linux/slab.h>
#include <linux/string.h>

/* A stale copy of a pointer can hide one object from kmemleak, but not this many. */
#define LEAKED_OBJECTS	16
#define OBJECT_SIZE	64

static char *fault = "";
module_param(fault, charp, 0);
MODULE_PARM_DESC(fault, "warn, leak, use-after-free or sleep-in-atomic");

static void warn(void)
{
	WARN_ON(1);
}

static void *allocate(void)
{
	void *object = kzalloc(OBJECT_SIZE, GFP_KERNEL);

	OPTIMIZER_HIDE_VAR(object);
	return object;
}

static void leak(void)
{
	int i;

	for (i = 0; i < LEAKED_OBJECTS; i++) {
		char *object = allocate();

		if (object)
			WRITE_ONCE(*object, 1);
	}
}

static void use_after_free(void)
{
	char *object = allocate();
	char *stale = object;

	OPTIMIZER_HIDE_VAR(stale);
	kfree(object);
	if (stale)
		WRITE_ONCE(*stale, 1);
}

static void sleep_in_atomic(void)
{
	preempt_disable();
	might_sleep();
	preempt_enable();
}

static const struct {
	const char *name;
	void (*commit)(void);
} faults[] = {
	{ "warn", warn },
	{ "leak", leak },
	{ "use-after-free", use_after_free },
	{ "sleep-in-atomic", sleep_in_atomic },
};

static int __init board_fault_init(void)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		if (!strcmp(fault, faults[i].name)) {
			faults[i].commit();
			return 0;
		}
	}
	return -EINVAL;
}
module_init(board_fault_init);

MODULE_DESCRIPTION("Deliberate faults for testing the test harness");
MODULE_LICENSE("GPL");
