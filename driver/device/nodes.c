// SPDX-License-Identifier: GPL-2.0-only
/* The device nodes: a number for each display, /dev/lcdN and /dev/lcd. */
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/xarray.h>

#include "file.h"
#include "nodes.h"

#define MAX_DISPLAYS	256

static dev_t first_node;

/* By number. A display's entry is reserved but empty while it has no node. */
static DEFINE_XARRAY(displays);

/* Guards the registration of /dev/lcd, which exists while any display does. */
static DEFINE_MUTEX(charlcd_lock);
static bool charlcd_registered;

static int lcdn_open(struct inode *inode, struct file *file)
{
	return textlcd_file_open(container_of(inode->i_cdev, struct textlcd_display, cdev), file,
				 TEXTLCD_DIALECT_TEXT);
}

static int charlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd_display *display;
	unsigned long number = 0;
	int err;

	xa_lock(&displays);
	display = xa_find(&displays, &number, ULONG_MAX, XA_PRESENT);
	if (display)
		get_device(&display->dev);
	xa_unlock(&displays);
	if (!display)
		return -ENODEV;

	err = textlcd_file_open(display, file, TEXTLCD_DIALECT_CHARLCD);
	put_device(&display->dev);

	return err;
}

static const struct file_operations lcdn_fops = {
	.owner	= THIS_MODULE,
	.open	= lcdn_open,
};

static const struct file_operations charlcd_fops = {
	.owner	= THIS_MODULE,
	.open	= charlcd_open,
};

static struct miscdevice charlcd_node = {
	.minor	= LCD_MINOR,
	.name	= "lcd",
	.fops	= &charlcd_fops,
};

static void update_charlcd_node(struct device *dev)
{
	unsigned long number = 0;
	bool wanted;
	int err;

	mutex_lock(&charlcd_lock);
	wanted = xa_find(&displays, &number, ULONG_MAX, XA_PRESENT);
	if (wanted && !charlcd_registered) {
		err = misc_register(&charlcd_node);
		if (err)
			dev_warn(dev, "carrying on without /dev/lcd: %s\n",
				 err == -EBUSY ? "another driver has it" : "cannot register it");
		charlcd_registered = !err;
	} else if (!wanted && charlcd_registered) {
		misc_deregister(&charlcd_node);
		charlcd_registered = false;
	}
	mutex_unlock(&charlcd_lock);
}

/* Other kinds of panel use lcdN aliases too; theirs reserve nothing here. */
static bool is_reserved(struct device *dev, unsigned int number)
{
	char alias[sizeof("lcd") + 10];
	struct device_node *node;
	bool reserved;

	snprintf(alias, sizeof(alias), "lcd%u", number);
	node = of_find_node_by_path(alias);
	reserved = node && of_device_is_available(node) &&
		   of_match_node(dev->driver->of_match_table, node);
	of_node_put(node);

	return reserved;
}

static int reserve_number(struct device *dev)
{
	int number = dev->of_node ? of_alias_get_id(dev->of_node, "lcd") : -ENODEV;
	int err = -EBUSY;

	if (number >= MAX_DISPLAYS)
		return dev_err_probe(dev, -EINVAL, "aliases: expected lcd0 to lcd%d, not lcd%d\n",
				     MAX_DISPLAYS - 1, number);
	if (number >= 0) {
		err = xa_insert(&displays, number, NULL, GFP_KERNEL);
		return err ?: number;
	}

	for (number = 0; number < MAX_DISPLAYS && err == -EBUSY; number++)
		if (!is_reserved(dev, number))
			err = xa_insert(&displays, number, NULL, GFP_KERNEL);

	return err ?: number - 1;
}

static void release_number(void *data)
{
	struct textlcd_display *display = data;

	xa_erase(&displays, MINOR(display->dev.devt));
}

int textlcd_take_number(struct textlcd_display *display)
{
	int number = reserve_number(display->dev.parent);
	int err;

	if (number < 0)
		return number;

	display->dev.class = &textlcd_class;
	display->dev.devt = first_node + number;
	err = devm_add_action_or_reset(display->dev.parent, release_number, display);
	if (err)
		return err;

	return dev_set_name(&display->dev, "lcd%d", number);
}

static void remove_nodes(void *data)
{
	struct textlcd_display *display = data;

	/* The number stays taken until the LED that is named after it has gone too. */
	xa_cmpxchg(&displays, MINOR(display->dev.devt), display, XA_ZERO_ENTRY, GFP_KERNEL);
	update_charlcd_node(display->dev.parent);
	cdev_device_del(&display->cdev, &display->dev);
}

int textlcd_add_nodes(struct textlcd_display *display)
{
	struct device *dev = display->dev.parent;
	int err;

	cdev_init(&display->cdev, &lcdn_fops);
	display->cdev.owner = THIS_MODULE;
	err = cdev_device_add(&display->cdev, &display->dev);
	if (err)
		return err;

	/* The entry is reserved, so this needs no memory. */
	xa_store(&displays, MINOR(display->dev.devt), display, GFP_KERNEL);
	update_charlcd_node(dev);

	return devm_add_action_or_reset(dev, remove_nodes, display);
}

int __init textlcd_nodes_init(void)
{
	int err;

	err = alloc_chrdev_region(&first_node, 0, MAX_DISPLAYS, textlcd_class.name);
	if (err)
		return err;

	err = class_register(&textlcd_class);
	if (err)
		unregister_chrdev_region(first_node, MAX_DISPLAYS);

	return err;
}

void textlcd_nodes_exit(void)
{
	class_unregister(&textlcd_class);
	unregister_chrdev_region(first_node, MAX_DISPLAYS);
}
