# SPDX-License-Identifier: GPL-2.0-only
"""The guest's side of test_debian_programs.sh: tries each way to write on each node, as TAP.

Python is slow to start under emulation, so this one process runs the commands too.
"""
import logging
import os
import pathlib
import shutil
import sys
import time

SIM = pathlib.Path("/sys/kernel/debug/textlcd-sim/sim-16x2")
DRIVERS = pathlib.Path("/sys/bus/platform/drivers")
SOURCE = pathlib.Path("/tmp/text")
ERRORS = pathlib.Path("/tmp/errors")

# After Clear, mainline's driver may not wait at all. This panel is too fast to mind.
MAINLINE_HZ = 10_000_000
POWER_ON_S = 0.05


def opened(mode, before=lambda file: None, **options):
    def way(path, text):
        with open(path, mode, **options) as file:
            before(file)
            file.write(text.encode() if "b" in mode else text)
    return way


def by_fdopen(path, text):
    with os.fdopen(os.open(path, os.O_WRONLY), "a") as file:
        file.write(text)


def by_logging(path, text):
    handler = logging.FileHandler(path)
    handler.emit(logging.makeLogRecord({"msg": text}))
    handler.close()


def by_copyfileobj(path, text):
    with open(SOURCE, "rb") as source, open(path, "ab") as file:
        shutil.copyfileobj(source, file)


def by_sendfile(path, text):
    with open(SOURCE, "rb") as source, open(path, "wb") as file:
        os.sendfile(file.fileno(), source.fileno(), 0, len(text))


def command(line):
    """A way, with its name, that runs a shell command. $IN is a file that holds the text."""
    def way(path, text):
        if os.system(f"IN={SOURCE} LCD={path}; {{ {line}; }} >/dev/null 2>{ERRORS}"):
            raise OSError(ERRORS.read_text().strip())
    return line, way


BOTH_DRIVERS = [
    ("open w", opened("w")),
    ("open wb, unbuffered", opened("wb", buffering=0)),
    ("open a", opened("a")),
    ("open a, line-buffered", opened("a", buffering=1)),
    ("open ab", opened("ab")),
    ("open ab, unbuffered", opened("ab", buffering=0)),
    ("os.fdopen a", by_fdopen),
    ("Path.write_text", lambda path, text: pathlib.Path(path).write_text(text)),
    ("logging.FileHandler", by_logging),
    ("shutil.copyfileobj to ab", by_copyfileobj),
    command("cat $IN >$LCD"),
    command("cat $IN >>$LCD"),
    command("tee $LCD <$IN"),
    command("tee -a $LCD <$IN"),
    command("cp $IN $LCD"),
    command("dd if=$IN of=$LCD"),
    command("dd if=$IN of=$LCD oflag=append conv=notrunc"),
    command("head $IN >>$LCD"),
    command("tail $IN >>$LCD"),
    command("uniq $IN $LCD"),
    command("sort -o $LCD $IN"),
    command("mawk -v lcd=$LCD '{ print >lcd }' $IN"),
    command("mawk -v lcd=$LCD '{ print >>lcd }' $IN"),
    command("gawk -v lcd=$LCD '{ print >lcd }' $IN"),
    command("gawk -v lcd=$LCD '{ print >>lcd }' $IN"),
    command("busybox awk -v lcd=$LCD '{ print >>lcd }' $IN"),
    command("busybox tee -a $LCD <$IN"),
    command("busybox cat $IN >$LCD"),
    command("busybox cat $IN >>$LCD"),
]

TEXTLCD_ONLY = [
    ("open r+", opened("r+")),
    ("open w+", opened("w+")),
    ("open a+", opened("a+")),
    ("tell", opened("w", lambda file: file.tell())),
    ("seek to the start", opened("w", lambda file: file.seek(0))),
    ("seek to the end", opened("w", lambda file: file.seek(0, os.SEEK_END))),
    ("os.sendfile", by_sendfile),
    ("shutil.copyfile", lambda path, text: shutil.copyfile(SOURCE, path)),
    command("dd if=$IN of=$LCD seek=1"),
    command("dd if=$IN of=$LCD conv=fsync"),
]

# Python leaves the byte-order mark out unless the end of the file is at offset 0.
TERMINAL_ONLY = [("open a, UTF-16", opened("a", encoding="utf-16"))]

# These choose how to read by whether a seek to the end works. A pipe gives the right answer.
READERS = ["tac", "tail -n 1", "tail -c 20", "wc -c", "busybox tail -n 1", "busybox tail -c 20"]

verdicts = []


def report(name, problem):
    verdicts.append(not problem)
    print("not ok" if problem else "ok", len(verdicts), "-", name)
    for line in problem.splitlines():
        print("#", line)


def problem_with(way, path):
    """Why the glass does not show a new text that was written in this way, or ""."""
    shown = f"way {len(verdicts)}"
    text = f"\f{shown}"
    SOURCE.write_text(text)
    try:
        way(path, text)
    except OSError as error:
        return f"failed: {error}"
    glass = (SIM / "text").read_text().rstrip()
    return "" if glass == shown else f"the glass shows {glass!r}, not {shown!r}"


def try_ways(driver, path, ways):
    for name, way in ways:
        report(f"{driver}'s {path} takes {name}", problem_with(way, path))


def try_refusals(driver, path, ways):
    for name, way in ways:
        failed = problem_with(way, path).startswith("failed")
        report(f"{driver}'s {path} refuses {name}", "" if failed else "it gave no error")


def try_readers(path):
    pathlib.Path(path).write_text("\f21°C\nlast row", encoding="utf-8")
    for reader in READERS:
        differs = os.system(f"{reader} <{path} >{SOURCE} && "
                            f"cat {path} | {reader} | cmp -s - {SOURCE}")
        report(f"{reader} reads {path}", f"it gave {SOURCE.read_bytes()}" if differs else "")


def bind(driver, controls):
    (SIM / "control").write_text(controls)
    time.sleep(POWER_ON_S)
    (DRIVERS / driver / "bind").write_text("lcd-16x2")


bind("hd44780", f"reset; oscillator {MAINLINE_HZ}")
try_ways("hd44780", "/dev/lcd", BOTH_DRIVERS)
try_refusals("hd44780", "/dev/lcd", TEXTLCD_ONLY)
(DRIVERS / "hd44780" / "unbind").write_text("lcd-16x2")

bind("textlcd", "reset")
try_ways("textlcd", "/dev/lcd", BOTH_DRIVERS + TEXTLCD_ONLY)
try_ways("textlcd", "/dev/lcd0", BOTH_DRIVERS + TEXTLCD_ONLY + TERMINAL_ONLY)
try_readers("/dev/lcd0")

print(f"1..{len(verdicts)}")
sys.exit(not all(verdicts))
