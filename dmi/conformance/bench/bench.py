"""Wires the real display, off screen and on a manual clock."""

import os
from collections.abc import Callable, Iterable
from contextlib import ExitStack, closing
from math import inf
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QImage

from dmi.app.assembly import DisplayConfig, build_display
from dmi.clock import Clock, ManualClock
from dmi.conformance.bench.channel import Channel
from dmi.conformance.bench.evc import Evc, Send
from dmi.conformance.bench.hands import Hands
from dmi.conformance.bench.recorder import SoundRecorder
from dmi.conformance.bench.windows import KeptWindows
from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.spec.areas import Technology
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.files.scratch import scratch_folder
from dmi.files.stm_config import read_services
from dmi.links.evc_session import NEVER_SILENT, EvcSession
from dmi.links.local.pipe import Pipe
from dmi.links.tcp.address import Address
from dmi.links.tcp.stm_server import StmServer
from dmi.model.onboard import NationalSystem, Onboard
from dmi.view.application import start_qt

_ONBOARD = Onboard(
    national_systems=tuple(NationalSystem(stm.name, stm.nid_stm) for stm in CONFIGURATIONS.values())
)
_Evc = TypeVar("_Evc", bound=Evc)


def start_bench_qt() -> None:
    """The judge needs a cell to be one pixel, whatever the desktop asks for."""
    for name in ("QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI", "QT_QUICK_BACKEND"):
        os.environ.pop(name, None)
    start_qt(off_screen=True)


class Installed:
    """Customisable-DMI files, read once for any number of benches, and the windows they share."""

    def __init__(self, files: Iterable[Path], windows: KeptWindows | None = None) -> None:
        self.windows = windows
        self.services = read_services(files)


class Bench(ExitStack):
    def __init__(self, installed: Installed, technology: Technology, etcs_dial: int) -> None:
        super().__init__()
        self.clock = ManualClock()
        self.recorder = SoundRecorder(self.clock)
        config = DisplayConfig(dial=etcs_dial, onboard=_ONBOARD, services=installed.services)
        self._display = build_display(self.clock, config, self.recorder)
        windows = installed.windows or self.enter_context(closing(KeptWindows()))
        self._window = windows.lend(self._display, technology)
        # A case packs minutes into a moment, which the server would take for a flood.
        server = StmServer(self._display.stms, Address("127.0.0.1", 0), share=inf)
        self._server = self.enter_context(closing(server))
        self.hands = Hands(self._window.window, soft_keys=technology == "softkey")
        self.callback(self.hands.release)
        self._session: EvcSession | None = None
        self.recorder_file: Path | None = None  # Of the latest on-board.
        self.settle()

    def attach_evc(self, make: Callable[[Clock, Send], _Evc]) -> _Evc:
        """The new EVC replaces the one before. It hears the start signal first."""
        if self._session:
            self._session.close()
            self._display.evc.link_lost()

        def fail(reason: str) -> None:
            raise MismatchError(f"the display has dropped the EVC: {reason}")

        def deliver(data: bytes) -> None:
            if session is self._session:
                session.receive(data)

        evc = make(self.clock, Pipe(self.clock, deliver).write)
        to_evc = Pipe(self.clock, evc.receive).write
        session = EvcSession(self.clock, self._display.evc, NEVER_SILENT, to_evc, fail)
        self._session = session
        self.settle()
        return evc

    def new_recorder_file(self) -> Path:
        self.recorder_file = self.enter_context(scratch_folder()) / "recorder.jru"
        self.recorder_file.touch()
        return self.recorder_file

    def open_channel(self, nid_stm: int) -> Channel:
        channel = Channel(self._server.address.port, nid_stm, self.settle)
        self.callback(channel.close)
        return channel

    def settle(self) -> None:
        QCoreApplication.processEvents()
        self.clock.advance(0)

    def picture(self) -> QImage:
        self.settle()
        return self._window.picture().convertToFormat(QImage.Format.Format_RGB32)
