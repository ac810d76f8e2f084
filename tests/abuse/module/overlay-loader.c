// SPDX-License-Identifier: GPL-2.0-only
/* Applies the overlay that is written to a file in debugfs, until that file is closed. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

static struct dentry *entry;

static ssize_t loader_write(struct file *file, const char __user *data, size_t size, loff_t *offset)
{
	void *blob;
	int id, err;

	if (file->private_data || size > SZ_64K)
		return -EINVAL;

	blob = memdup_user(data, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	err = of_overlay_fdt_apply(blob, size, &id, NULL);
	kfree(blob);
	file->private_data = (void *)(long)id;

	return err ?: size;
}

static int loader_release(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	WARN_ON(of_overlay_remove(&id));

	return 0;
}

static const struct file_operations loader_fops = {
	.owner		= THIS_MODULE,
	.write		= loader_write,
	.release	= loader_release,
};

static int __init loader_init(void)
{
	entry = debugfs_create_file("overlay-loader", 0200, NULL, NULL, &loader_fops);

	return PTR_ERR_OR_ZERO(entry);
}
module_init(loader_init);

static void __exit loader_exit(void)
{
	debugfs_remove(entry);
}
module_exit(loader_exit);

MODULE_DESCRIPTION("Applies device-tree overlays for the textlcd tests");
MODULE_LICENSE("GPL");
