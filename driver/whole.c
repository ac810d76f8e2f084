// SPDX-License-Identifier: GPL-2.0-only
/*
 * Everything but main.c, as one translation unit.
 *
 * The driver is many small files, and the symbols and relocations between them
 * would be a sixth of the module. Compiled whole, only what is marked __visible
 * stays. So static names must be unique across these files.
 */
#include "backlight.c"
#include "file.c"
#include "gpio.c"
#include "ioctl.c"
#include "lifecycle.c"
#include "nodes.c"
#include "properties.c"
#include "report.c"
#include "sysfs.c"
#include "wait.c"
#include "worker.c"

#include "core/bus.c"
#include "core/charlcd.c"
#include "core/charlcd_parser.c"
#include "core/cluster.c"
#include "core/controller.c"
#include "core/decoder.c"
#include "core/diagnose.c"
#include "core/ecma48.c"
#include "core/escape.c"
#include "core/fold.c"
#include "core/font.c"
#include "core/glyphs.c"
#include "core/model.c"
#include "core/panel.c"
#include "core/planner.c"
#include "core/render.c"
#include "core/repair.c"
#include "core/rom.c"
#include "core/screen.c"
#include "core/terminal.c"
#include "core/window.c"
