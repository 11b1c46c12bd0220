"""Shares the cases out among processes, each with a Qt of its own."""

import atexit
import gc
import logging
import multiprocessing
import os
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache, partial
from pathlib import Path

from dmi import stopping
from dmi.conformance.bench.bench import Installed, start_bench_qt
from dmi.conformance.bench.windows import KeptWindows
from dmi.conformance.cases import built_in_cases
from dmi.conformance.official.cases import official_case
from dmi.conformance.official.vectors import Vector
from dmi.conformance.runner import Outcome, Result, play
from dmi.errors import JobError

_MOST_WORKERS = 4


def play_all(vectors: Sequence[Vector], files: Sequence[Path]) -> Generator[Result, None, None]:
    """UNISIG's cases and then the built-in ones, in order. `files` are the configurations."""
    built_in = built_in_cases()
    cases = [*map(official_case, vectors), *built_in]
    count = min(os.cpu_count() or 1, _MOST_WORKERS)
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(count, context, _start_worker, (gc.get_threshold()[0],))
    try:
        with stopping.ignoring_ctrl_c():  # Only the parent handles it, and it ends the workers.
            outcomes = pool.map(partial(_play, tuple(files)), [*vectors, *range(len(built_in))])
        yield from map(Result, cases, outcomes)
    except BrokenProcessPool as error:
        raise JobError("a process that plays the cases has died") from error
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(threshold: int) -> None:
    gc.set_threshold(threshold)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    for name in ("dmi.model", "dmi.links"):  # Many cases give the display cause to complain.
        logging.getLogger(name).setLevel(logging.ERROR)
    start_bench_qt()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        stopping.exit_now(1)


@cache
def _installed(files: tuple[Path, ...]) -> Installed:
    windows = KeptWindows()
    atexit.register(windows.close)  # Before Python takes their view-models apart.
    return Installed(files, windows)


def _play(files: tuple[Path, ...], job: Vector | int) -> tuple[Outcome, ...]:
    """A built-in case cannot be pickled, so it travels as its index."""
    case = built_in_cases()[job] if isinstance(job, int) else official_case(job)
    return play(case, _installed(files)).outcomes
