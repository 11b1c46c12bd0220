"""A virtual X screen: real clicks and keys in, screenshots out."""

import os
import shutil
import subprocess
import time

import pytest
from PIL import ImageGrab

from support.command import PATIENCE
from support.systems import needs_x11, skip_where


class Desktop:
    """With no window manager, a window opens in the top left corner."""

    def __init__(self, size):
        skip_where(needs_x11)
        if not (shutil.which("Xvfb") and shutil.which("xdotool")):
            pytest.skip("needs Xvfb and xdotool, which tools/test installs")
        screen = ["-screen", "0", "{}x{}x24".format(*size)]
        self._server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", *screen],
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        )
        self.name = f":{int(self._server.stdout.readline())}"

    def close(self):
        self._server.terminate()
        self._server.communicate()

    def xdotool(self, *arguments):
        return subprocess.run(
            ["xdotool", *map(str, arguments)],
            env=os.environ | {"DISPLAY": self.name},
            check=True,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        ).stdout

    def click(self, pixel):
        self.xdotool("mousemove", *map(int, pixel), "click", 1)

    def wait_until(self, condition):
        """Until a screenshot meets the condition; another process draws when it likes."""
        deadline = time.monotonic() + PATIENCE
        while not condition(ImageGrab.grab(xdisplay=self.name).convert("RGB")):
            assert time.monotonic() < deadline, "the screen never showed it"
            time.sleep(0.02)
