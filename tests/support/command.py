"""The real `dmi` command in a process of its own, with no screen unless it is given one."""

import os
import queue
import signal
import subprocess
import sys
import threading
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from support import console
from support.systems import IS_WINDOWS, KILL

if not IS_WINDOWS:
    import resource

ROOT = Path(__file__).resolve().parents[2]
NO_SCREEN = "QT_QPA_PLATFORM is minimal" if IS_WINDOWS else "DISPLAY is not set"
PATIENCE = 60  # Seconds. It only bounds a hang.


def interruption(number):
    """What a job says that `Running.stop` has cut short."""
    return f"interrupted by {'SIGINT' if IS_WINDOWS else number.name}; the job is not done"


class Result(NamedTuple):
    status: int
    stdout: str
    stderr: str

    def complaint(self, status=2):
        """The one line of a command that failed with that status."""
        assert self.status == status, self
        assert self.stderr.startswith("dmi: ") and self.stderr.count("\n") == 1, self.stderr
        return self.stderr.removeprefix("dmi: ").strip()

    def output(self):
        """Of a command that succeeded without a word on standard error."""
        assert (self.status, self.stderr) == (0, "")
        return self.stdout


class Running:
    def __init__(self, process):
        self.process = process
        self._lines = {"stdout": [], "stderr": []}
        self._unread = {name: queue.SimpleQueue() for name in self._lines}
        self._readers = [threading.Thread(target=self._read, args=[lines]) for lines in self._lines]
        for reader in self._readers:
            reader.start()

    def expect(self, text, stream="stdout"):
        """Waits for the next line that holds the text, and returns it."""
        while line := self._unread[stream].get(timeout=PATIENCE):
            if text in line:
                return line.rstrip("\n")
        raise AssertionError(f"{text!r} never came: {self.wait()}")

    def wait(self):
        status = self.process.wait(PATIENCE)
        for reader in self._readers:
            reader.join()
        return Result(status, *("".join(lines) for lines in self._lines.values()))

    def stop(self, number=signal.SIGTERM):
        """On Windows, where no program can send them, Ctrl-C stands for SIGINT and SIGTERM."""
        if number == KILL:
            self.process.kill()
        elif not IS_WINDOWS:
            self.process.send_signal(number)
        elif self.process.poll() is None:
            console.press_ctrl_c(self.process.pid)
        return self.wait()

    def _read(self, stream):
        if pipe := getattr(self.process, stream):
            with pipe:
                for line in pipe:
                    self._lines[stream].append(line)
                    self._unread[stream].put(line)
        self._unread[stream].put("")


class Command(ExitStack):
    """Works in `folder`, which also holds its settings and temporary files.

    Keywords in capitals are environment variables. On exit it ends what it started. `memory` caps
    the address space of each process, in bytes, except on Windows.
    """

    def __init__(self, folder, memory=None):
        super().__init__()
        self._memory = memory
        self.folder = folder
        self.temporary = folder / "tmp"
        self.temporary.mkdir()
        unwanted = ("DISPLAY", "WAYLAND_DISPLAY", "QT_", "PYTHONUNBUFFERED")
        self._environment = {
            **{name: value for name, value in os.environ.items() if not name.startswith(unwanted)},
            **({"QT_QPA_PLATFORM": "minimal"} if IS_WINDOWS else {}),
            "PYTHONPATH": str(ROOT),
            "PYTHONIOENCODING": "utf-8",
            "TMPDIR": str(self.temporary),
            "XDG_CONFIG_HOME": str(folder / "config"),
        }

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return name

    def run(self, *arguments, **options):
        return self.start(*arguments, **options).wait()

    def start(
        self,
        *arguments,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        script=None,
        **environment,
    ):
        if IS_WINDOWS:
            console.prepare_ctrl_c()
        process = subprocess.Popen(
            [sys.executable, *([script] if script else ["-m", "dmi"]), *map(str, arguments)],
            cwd=self.folder,
            env=self._environment | environment,
            stdin=stdin,
            stdout=stdout,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            creationflags=subprocess.CREATE_NO_WINDOW if IS_WINDOWS else 0,  # A console of its own.
        )
        if self._memory and not IS_WINDOWS:
            resource.prlimit(process.pid, resource.RLIMIT_AS, (self._memory, self._memory))
        running = Running(process)
        self.callback(running.stop, KILL)
        return running
