"""How a check fails."""

import time
from collections.abc import Callable
from subprocess import CompletedProcess

_PATIENCE = 300  # Seconds. Only a failing check waits this long.


class CheckError(Exception):
    pass


def expect(is_met: object, failure: str) -> None:
    if not is_met:
        raise CheckError(failure)


def expect_status(done: CompletedProcess[str], status: int) -> None:
    said = (done.stdout + done.stderr)[-2000:]
    expect(done.returncode == status, f"the status is {done.returncode}, not {status}:\n{said}")


def wait_for(what: str, condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + _PATIENCE
    while not condition():
        expect(time.monotonic() < deadline, f"waited in vain for {what}")
        time.sleep(0.25)
