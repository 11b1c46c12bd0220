"""Marks for the tests of things that Windows does not have."""

import signal
import sys
import tempfile
from pathlib import Path

import pytest

IS_WINDOWS = sys.platform == "win32"
KILL = getattr(signal, "SIGKILL", 9)  # On Windows it stands for TerminateProcess.
HOME = "USERPROFILE" if IS_WINDOWS else "HOME"


def _can_link():
    """Windows lets only an administrator or a developer make a link, and Wine only pretends to."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            (link := Path(folder, "link")).symlink_to(folder)
        except OSError:
            return False
        return link.is_symlink()


def _lacking_on_windows(thing):
    return pytest.mark.skipif(IS_WINDOWS, reason=f"Windows has no {thing}")


needs_terminals = _lacking_on_windows("pseudo-terminals")
needs_special_files = _lacking_on_windows("FIFOs, /dev or /proc")
needs_unix_processes = _lacking_on_windows("SIGSTOP, fork or resource limits")
needs_removing_open_files = _lacking_on_windows("way to remove a file that is open")
needs_systemd = _lacking_on_windows("systemd")
needs_shell = _lacking_on_windows("POSIX shell")
needs_alsa = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has ALSA")
needs_x11 = _lacking_on_windows("X server")
needs_kerning = _lacking_on_windows("FriBiDi, with which Pillow kerns the text that is compared")
needs_links = pytest.mark.skipif(not _can_link(), reason="symbolic links cannot be made here")
only_on_windows = pytest.mark.skipif(not IS_WINDOWS, reason="it tests what only Windows does")


def skip_where(mark):
    """For a fixture, which can bear no mark."""
    if mark.args[0]:
        pytest.skip(mark.kwargs["reason"])
