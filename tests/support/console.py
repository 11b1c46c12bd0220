"""Ctrl-C in another process's Windows console."""

import subprocess
import sys

# A process has one console at a time, so one that can give its own up presses the keys.
_PRESS = """
import ctypes, sys
kernel = ctypes.windll.kernel32
kernel.FreeConsole()
print(flush=True)
if pid := sys.stdin.readline():
    kernel.AttachConsole(int(pid))
    kernel.SetConsoleCtrlHandler(None, True)
    sys.exit(not kernel.GenerateConsoleCtrlEvent(0, 0))
"""
_ready = []


def prepare_ctrl_c():
    """Starting takes long enough for a short job to end meanwhile, so it is done in advance."""
    if not _ready:
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        _ready.append(subprocess.Popen([sys.executable, "-I", "-S", "-c", _PRESS], **pipes))
        _ready[0].stdout.readline()


def press_ctrl_c(pid):
    prepare_ctrl_c()
    _ready.pop().communicate(f"{pid}\n".encode())
