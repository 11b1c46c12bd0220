"""The page that names the computer and the versions of its software."""

import os
import platform
import re
import struct
from contextlib import suppress
from importlib import metadata
from pathlib import Path

import PySide6
from PySide6.QtCore import qVersion
from PySide6.QtGui import QGuiApplication
from PySide6.QtQuick import QQuickWindow

from dmi.check.page import Fact, Page, Tone


class MachinePage(Page):
    title = "Computer"

    def __init__(self, window: QQuickWindow) -> None:
        self._window = window
        self._version = _product_version()
        processor = _system_value("cpuinfo", "model name") or platform.processor() or "unknown"
        self._lasting = [
            Fact("ETCS DMI", self._version),
            Fact("Python", f"{platform.python_version()}, {8 * struct.calcsize('P')}-bit"),
            Fact("Qt", f"{qVersion()}, with PySide6 {PySide6.__version__}"),
            Fact("Kernel", f"{platform.system()} {platform.release()}, {platform.machine()}"),
            Fact("Processor", f"{processor}; logical cores: {os.cpu_count()}"),
        ]

    def facts(self) -> list[Fact]:
        window, screen = self._window, self._window.screen()
        size = screen.size() * screen.devicePixelRatio()
        renderer = QQuickWindow.sceneGraphBackend() or "default"
        return [
            *self._lasting,
            Fact("Memory", _memory()),
            Fact("Screen", f"{size.width()}x{size.height()}, {screen.depth()} bits a pixel"),
            Fact("Window", f"{window.width()}x{window.height()}"),
            Fact("Qt platform", f"{QGuiApplication.platformName()}, {renderer} renderer"),
        ]

    def summary(self) -> tuple[str, Tone]:
        return f"ETCS DMI {self._version}", ""


def _product_version() -> str:
    with suppress(metadata.PackageNotFoundError):
        return metadata.version("etcs-dmi")
    return "of unknown version"


def _memory() -> str:
    total, free = (_system_value("meminfo", key) for key in ("MemTotal", "MemAvailable"))
    if not (total and free):
        return "unknown"
    total_mib, free_mib = (int(kibibytes.split()[0]) // 1024 for kibibytes in (total, free))
    return f"{total_mib} MiB, of which {free_mib} are available"


def _system_value(file: str, key: str) -> str:
    """From Linux's /proc. It is empty on other systems."""
    with suppress(OSError):
        text = Path("/proc", file).read_text(encoding="utf-8", errors="replace")
        if match := re.search(rf"(?m)^{key}\s*:(.*)", text):
            return " ".join(match[1].split())
    return ""
