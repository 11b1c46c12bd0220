"""Starts Qt the way the display needs it, and runs it until a signal or the last window."""

import gc
import logging
import os
import signal
import socket
import sys
from functools import cache

import fontpkg_arimo
from PySide6.QtCore import QSocketNotifier, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QFontDatabase, QGuiApplication

from dmi import stopping
from dmi.errors import JobError, log_unexpected
from dmi.files.background import printing_in_background
from dmi.view.screen import check_frame_buffer
from dmi.view.watchdog import DEFAULT_TIMEOUT, watchdog

log = logging.getLogger(__name__)

_OBJECTS_PER_COLLECTION = 5000


def start_qt(*, off_screen: bool = False, reloads: bool = False) -> None:
    if reloads:  # The cache on disk would bring back a file's earlier content or URL.
        os.environ["QML_DISABLE_DISK_CACHE"] = "1"
    if off_screen:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    else:
        os.environ.setdefault("QT_QPA_UPDATE_IDLE_TIME", "0")  # Or each frame first waits 5 ms.
        os.environ.setdefault("QT_NO_GLIB", "1")  # Qt's own event loop takes less work to wake.
    # The AP9 has no GPU that Qt can use, and one renderer gives one picture everywhere.
    os.environ.setdefault("QT_QUICK_BACKEND", "software")
    if sys.platform == "win32":
        # FreeType draws the letters as it does on Linux. Off screen, Qt wants a folder to search.
        os.environ.setdefault("QT_QPA_PLATFORM", "windows:fontengine=freetype")
        os.environ.setdefault("QT_QPA_FONTDIR", os.environ.get("SYSTEMROOT", "."))
    if QGuiApplication.instance() is None:
        check_frame_buffer()
        qInstallMessageHandler(_log_qt_message)
        QGuiApplication(["dmi"]).setApplicationName("etcs-dmi")
        if not QGuiApplication.screens():  # Qt would abort at the first window.
            raise JobError(f"Qt's platform {QGuiApplication.platformName()} finds no screen")
    _load_font()


def run_qt(timeout: float = DEFAULT_TIMEOUT) -> None:
    """The picture may stand still for `timeout` seconds at most."""
    # Python sees a signal only while it runs, so the signal also wakes the event loop.
    wake, woken = socket.socketpair()
    with wake, woken, printing_in_background(), watchdog.watching_loop(timeout):
        wake.setblocking(False)
        signal.set_wakeup_fd(wake.fileno())
        notifier = QSocketNotifier(woken.fileno(), QSocketNotifier.Type.Read)
        notifier.activated.connect(lambda: QGuiApplication.exit(0))
        for number in stopping.SIGNALS:
            signal.signal(number, lambda *_: None)
        # The objects made at the start live to the end, so the collector need not scan them.
        gc.freeze()
        gc.set_threshold(_OBJECTS_PER_COLLECTION)
        # PySide reports a slot's exception here, and goes on. The log keeps that from flooding.
        hook, sys.excepthook = sys.excepthook, lambda kind, error, trace: log_unexpected(error)
        QGuiApplication.exec()
        sys.excepthook = hook
        notifier.setEnabled(False)
        signal.set_wakeup_fd(-1)


@cache
def _load_font() -> None:
    font = fontpkg_arimo.ROOT / "files" / "Arimo[wght].ttf"
    if sys.platform == "win32":  # There FreeType opens no path with letters beyond ASCII.
        QFontDatabase.addApplicationFontFromData(font.read_bytes())
    else:
        QFontDatabase.addApplicationFont(str(font))


def _log_qt_message(kind: QtMsgType, context: object, message: str) -> None:
    log.log(logging.INFO if kind == QtMsgType.QtDebugMsg else logging.WARNING, "%s", message)
