"""Fuzzes one target in a process of its own. It notes each finding once, and goes on."""

import os
import re
import resource
import signal
import tempfile
import time
import traceback
import zlib
from pathlib import Path
from typing import NamedTuple, NoReturn

import atheris

from fuzzing.target import Target

_CPU_SECONDS_AN_INPUT = 5  # Not by the clock, which a busy machine stretches.
_MEMORY_BYTES = 2**31


class Tally(NamedTuple):
    executions: int
    cpu_seconds: float
    has_died: bool


class _TooSlow(BaseException):
    pass


def start(name: str, target: Target, folder: Path, seconds: int) -> int:
    """Forks, as instrumenting takes longer than many a run. Returns the process id."""
    for part in ("corpus", "findings", "scratch"):
        (folder / part).mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(target.seeds()):
        (folder / "corpus" / f"seed-{number}").write_bytes(seed)
    if child := os.fork():
        return child
    try:
        with (folder / "log").open("wb") as log:
            os.dup2(log.fileno(), 1)
            os.dup2(log.fileno(), 2)
        _fuzz(name, target, folder, seconds)
    finally:
        os._exit(1)


def wait_for(child: int, folder: Path) -> Tally:
    _, status, usage = os.wait4(child, 0)
    counts = re.findall(rb"number_of_executed_units: (\d+)", (folder / "log").read_bytes())
    return Tally(int(counts[-1]) if counts else 0, usage.ru_utime + usage.ru_stime, status != 0)


def _fuzz(name: str, target: Target, folder: Path, seconds: int) -> None:
    scratch = folder / "scratch"
    os.chdir(scratch)
    tempfile.tempdir = str(scratch)
    resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_BYTES, _MEMORY_BYTES))
    signal.signal(signal.SIGPROF, _give_up)

    def try_one(data: bytes) -> None:
        try:
            signal.setitimer(signal.ITIMER_PROF, _CPU_SECONDS_AN_INPUT)
            try:
                target.run(data, scratch)
            finally:
                signal.setitimer(signal.ITIMER_PROF, 0)
        except (Exception, _TooSlow) as error:
            _note(error, data, folder / "findings")
        # libFuzzer's own limit is by the clock. On this signal it ends with its statistics.
        if time.process_time() >= seconds:
            signal.raise_signal(signal.SIGUSR1)

    options = [f"-max_len={target.max_bytes}", "-print_final_stats=1"]
    options += [f"-artifact_prefix={folder / 'findings'}/", "-report_slow_units=1200"]
    atheris.Setup([name, *options, str(folder / "corpus")], try_one)
    atheris.Fuzz()


def _give_up(number: int, frame: object) -> NoReturn:
    raise _TooSlow


def _note(error: BaseException, data: bytes, folder: Path) -> None:
    """Findings are told apart by the kind of exception and the functions that it came through."""
    calls = " ".join(frame.name for frame in traceback.extract_tb(error.__traceback__)[-4:])
    path = folder / f"{type(error).__name__.strip('_')}-{zlib.crc32(calls.encode()):08x}"
    if not path.exists():
        path.write_bytes(data)
        path.with_suffix(".txt").write_text("".join(traceback.format_exception(error)))
