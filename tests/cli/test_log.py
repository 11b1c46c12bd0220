"""The log against the figures of docs/integrator/limits.md."""

import subprocess
import sys

from dmi.cli.log import log_throttle, throttled_echo
from dmi.clock import ManualClock
from support.command import ROOT

DAY = 24 * 3600


def written(texts, every):
    clock, lines = ManualClock(), []
    throttle = log_throttle(clock.now)
    for text in texts:
        lines.append(throttle.admit(text))
        clock.advance(every)
    return list(filter(None, lines))


def test_a_minute_has_sixty_lines_and_says_that_it_is_full():
    lines = written(map(str, range(601)), every=0.1001)
    assert lines[58:] == ["58", "59 (further lines of this minute are left out)", "600"]


def test_a_line_comes_once_a_minute_and_ten_times_a_day():
    assert len(written(["same"] * 10, every=15)) == 3
    assert len(written(["same"] * (2 * DAY // 30), every=30)) == 20


def test_a_line_that_repeats_leaves_room_for_another():
    assert written(["same"] * 1000 + ["new"], every=60)[-1] == "new"


def test_a_month_of_long_lines_takes_little_room():
    lines = written((f"{n} {'ž' * 300}" for n in range(30 * DAY // 120)), every=120)
    assert len(lines) == 30 * 500
    assert sum(len(line.encode()) for line in lines) < 30 * 500 * 401


def test_a_long_line_keeps_both_ends_and_no_control_character():
    [line] = written([f"file\n\x1b[2J{'x' * 10**6} the cause"], every=0)
    assert line.startswith("file  [2Jxx") and line.endswith("xx the cause") and len(line) <= 400


def test_printed_lines_are_rationed_unless_a_terminal_shows_them(capsys):
    echo = throttled_echo()
    for _ in range(6000):
        echo("again")
    lines = capsys.readouterr().out.splitlines()
    assert lines == ["again"] * 4999 + ["again (further lines of this day are left out)"]


def test_what_libraries_log_or_warn_of_is_throttled_too():
    program = """
import logging, warnings
from dmi.cli.log import start_log
start_log()
for n in range(1000):
    logging.getLogger("library").error("fault %d", n)
    warnings.warn(f"warning {n}")
"""
    result = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True)
    lines = result.stderr.decode().splitlines()
    assert len(lines) == 60 and lines[0] == "dmi: fault 0" and "warning 0" in lines[1]
