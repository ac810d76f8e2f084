// SPDX-License-Identifier: GPL-2.0-only
/*
 * Merges an overlay and its parameters into a device tree, as the Raspberry Pi firmware does.
 *
 *	merge-overlay BASE.dtb MERGED.dtb OVERLAY.dtbo [NAME[=VALUE]]...
 *
 * Debian has no tool for that: fdtoverlay ignores __overrides__. This one knows the kinds of
 * target that the project's overlays use, and is stricter than the firmware: a cell that lies
 * outside an existing property is an error, where the firmware would pad it with zeros.
 */

#define _GNU_SOURCE
#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_BYTES	(1 << 20)
#define TEXT_BYTES	256

static int check(int ret, const char *what)
{
	if (ret < 0)
		errx(1, "%s: %s", what, fdt_strerror(ret));
	return ret;
}

static void *load(const char *path)
{
	void *tree = calloc(1, TREE_BYTES);
	FILE *file = fopen(path, "rb");

	if (!tree || !file || !fread(tree, 1, TREE_BYTES, file))
		err(1, "%s", path);
	fclose(file);
	check(fdt_open_into(tree, tree, TREE_BYTES), path);
	return tree;
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	check(fdt_pack(tree), path);
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) || fclose(file))
		err(1, "%s", path);
}

static void patch_cell(void *tree, int node, const char *name, size_t offset, uint32_t value)
{
	int size;
	char *cells = fdt_getprop_w(tree, node, name, &size);

	if (!cells || offset % sizeof(value) || offset >= (size_t)size)
		errx(1, "%s has no cell at byte %zu", name, offset);
	fdt32_st(cells + offset, value);
}

static uint32_t phandle_of_label(const void *base, const char *label)
{
	const char *path = fdt_getprop(base, fdt_path_offset(base, "/__symbols__"), label, NULL);

	if (!path)
		errx(1, "the base tree has no label \"%s\"", label);
	return fdt_get_phandle(base, check(fdt_path_offset(base, path), path));
}

/* References to the base tree are listed by path, so they are filled in before any renaming. */
static void resolve_labels(const void *base, void *overlay)
{
	int fixups = check(fdt_path_offset(overlay, "/__fixups__"), "__fixups__");
	int property;

	fdt_for_each_property_offset(property, overlay, fixups) {
		char path[TEXT_BYTES], name[TEXT_BYTES];
		const char *label, *uses;
		size_t offset;
		int size;

		uses = fdt_getprop_by_offset(overlay, property, &label, &size);
		for (const char *use = uses; use < uses + size; use += strlen(use) + 1) {
			if (sscanf(use, "%255[^:]:%255[^:]:%zu", path, name, &offset) != 3)
				errx(1, "malformed fixup \"%s\"", use);
			patch_cell(overlay, fdt_path_offset(overlay, path), name, offset,
				   phandle_of_label(base, label));
		}
	}
	check(fdt_del_node(overlay, fixups), "__fixups__");
	/* The firmware keeps an overlay's labels private. */
	check(fdt_del_node(overlay, fdt_path_offset(overlay, "/__symbols__")), "__symbols__");
}

static void rename_node(void *overlay, int node, const char *name)
{
	char path[TEXT_BYTES] = "/__local_fixups__";
	size_t stem = strlen(path);
	int mirror;

	check(fdt_get_path(overlay, node, path + stem, sizeof(path) - stem), name);
	check(fdt_set_name(overlay, node, name), name);
	mirror = fdt_path_offset(overlay, path);
	if (mirror >= 0)
		check(fdt_set_name(overlay, mirror, name), name);
}

/* @switches is a list such as "-2+3": fragment 2 off, fragment 3 on. */
static void switch_fragments(void *overlay, const char *switches)
{
	while (*switches) {
		bool on = *switches == '+';
		char path[TEXT_BYTES], *end;
		int fragment;

		if (!on && *switches != '-')
			errx(1, "unknown fragment switch \"%s\"", switches);
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(switches + 1, &end, 10));
		fragment = check(fdt_path_offset(overlay, path), path);
		rename_node(overlay, fdt_first_subnode(overlay, fragment),
			    on ? "__overlay__" : "__dormant__");
		switches = end;
	}
}

/* @table is "key=value,key='val,ue',=default}", and is cut up in the search. */
static const char *look_up(char *table, const char *key)
{
	while (table && *table && *table != '}') {
		const char *candidate = strsep(&table, "=");
		const char *value;

		if (table && *table == '\'') {
			table++;
			value = strsep(&table, "'");
			strsep(&table, ",}");
		} else {
			value = strsep(&table, ",}");
		}
		if (value && (!*candidate || !strcmp(candidate, key)))
			return value;
	}
	errx(1, "no match for \"%s\"", key);
}

static uint32_t parse_cell(const char *text)
{
	unsigned long value;
	char *end;

	if (!strcmp(text, "true") || !strcmp(text, "on"))
		return 1;
	if (!strcmp(text, "false") || !strcmp(text, "off"))
		return 0;
	value = strtoul(text, &end, 0);
	if (*end)
		errx(1, "\"%s\" is not a number", text);
	return value;
}

static void set_cell(void *overlay, int node, const char *name, size_t offset, uint32_t value)
{
	char renamed[TEXT_BYTES];
	const char *old;

	if (!offset && !fdt_getprop(overlay, node, name, NULL))
		check(fdt_setprop_u32(overlay, node, name, 0), name);
	patch_cell(overlay, node, name, offset, value);
	if (strcmp(name, "reg"))
		return;

	old = fdt_get_name(overlay, node, NULL);
	snprintf(renamed, sizeof(renamed), "%.*s@%x", (int)strcspn(old, "@"), old, value);
	rename_node(overlay, node, renamed);
}

/* @target is PROPERTY, PROPERTY? or PROPERTY:OFFSET, then perhaps =LITERAL or {TABLE}. */
static void set_target(void *overlay, uint32_t phandle, char *target, const char *value)
{
	int node = check(fdt_node_offset_by_phandle(overlay, phandle), target);
	char *source = target + strcspn(target, "={");
	char *suffix, kind;

	if (*source)
		value = *source == '{' ? look_up(source + 1, value) : source + 1;
	*source = '\0';
	suffix = target + strcspn(target, ":?");
	kind = *suffix;
	*suffix = '\0';

	if (kind == ':')
		set_cell(overlay, node, target, parse_cell(suffix + 1), parse_cell(value));
	else if (kind == '?' && parse_cell(value))
		check(fdt_setprop_empty(overlay, node, target), target);
	else if (kind == '?')
		fdt_delprop(overlay, node, target);
	else if (!strcmp(target, "name"))
		rename_node(overlay, node, value);
	else
		check(fdt_setprop_string(overlay, node, target, value), target);
}

static void apply_parameter(void *overlay, char *assignment)
{
	const char *name = strsep(&assignment, "=");
	const char *value = assignment ? assignment : "true";
	const void *found;
	char *targets;
	int size;

	found = fdt_getprop(overlay, fdt_path_offset(overlay, "/__overrides__"), name, &size);
	if (!found)
		errx(1, "unknown parameter \"%s\"", name);
	/* Each change moves the tree's contents. */
	targets = malloc(size);
	if (!targets)
		err(1, "%s", name);
	memcpy(targets, found, size);

	for (char *next = targets; next < targets + size;) {
		uint32_t phandle = fdt32_ld((fdt32_t *)next);
		char *target = next + sizeof(phandle);

		next = target + strlen(target) + 1;
		if (phandle)
			set_target(overlay, phandle, target, value);
		else
			switch_fragments(overlay, target);
	}
	free(targets);
}

/* libfdt would copy the phandle of a labelled fragment body over that of its target. */
static void unlabel_fragments(void *overlay)
{
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int body = fdt_subnode_offset(overlay, fragment, "__overlay__");

		if (body >= 0)
			fdt_delprop(overlay, body, "phandle");
	}
}

int main(int argc, char **argv)
{
	void *base, *overlay;

	if (argc < 4)
		errx(2, "usage: merge-overlay BASE.dtb MERGED.dtb OVERLAY.dtbo [NAME[=VALUE]]...");
	base = load(argv[1]);
	overlay = load(argv[3]);

	resolve_labels(base, overlay);
	for (int i = 4; i < argc; i++)
		apply_parameter(overlay, argv[i]);
	unlabel_fragments(overlay);
	check(fdt_overlay_apply(base, overlay), argv[3]);

	save(base, argv[2]);
	free(overlay);
	free(base);
	return 0;
}
