"""The display as `dmi run` wires it, but on a manual clock and with a silent sound device."""

import os
import socket
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from benchmarking import national
from PySide6.QtCore import QCoreApplication, QEvent

from dmi import resources
from dmi.app.assembly import DisplayConfig, build_display, open_loudspeaker
from dmi.app.stms import stm_services
from dmi.clock import ManualClock
from dmi.links.evc_session import LinkTiming
from dmi.links.tcp.address import Address
from dmi.links.tcp.evc_client import EvcClient
from dmi.links.tcp.stm_server import StmServer
from dmi.model.preferences import Preferences
from dmi.view.window import DisplayWindow
from enduring.peers import Ending, Evc, Stm, wait_until

LAYOUTS = {"touch": "Touchscreen.qml", "softkey": "SoftKey.qml"}
NID_STM = 20
_TIMING = LinkTiming()


def _stm_configuration() -> str:
    """The benchmark's, with its indicators in the soft key layout too."""
    touch, table = national.configuration(), "[[touch.indicator_positions]]"
    return touch + "\n" + touch[touch.index(table) :].replace("[[touch.", "[[softkey.")


class Cab:
    def __init__(self, stack: ExitStack, folder: Path, layout: str) -> None:
        (folder / "asound.conf").write_text("pcm.!default { type null }")
        os.environ["ALSA_CONFIG_PATH"] = str(folder / "asound.conf")
        (folder / "stm.toml").write_text(_stm_configuration())
        self.done: Counter[str] = Counter()
        self.clock, preferences = ManualClock(), Preferences()
        config = DisplayConfig(services=stm_services([folder / "stm.toml"]))
        speaker = open_loudspeaker(stack, preferences)
        self.display = build_display(self.clock, config, speaker, preferences)
        self.view = DisplayWindow(self.display, resources.LAYOUTS / LAYOUTS[layout], (800, 600))
        stack.callback(self.view.close)
        self.view.window.frameSwapped.connect(lambda: self.done.update(["frames"]))
        self._stms = stack.enter_context(
            closing(StmServer(self.display.stms, Address("127.0.0.1", 0)))
        )
        self._listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        address = Address(*self._listener.getsockname())
        stack.callback(EvcClient(self.clock, self.display.evc, address, _TIMING).close)
        self.view.show()

    def pass_time(self, seconds: float) -> None:
        """And draws a frame. Outside its own event loop, Qt deletes nothing unless told to."""
        self.clock.advance(seconds)
        QCoreApplication.sendEvent(self.view.window, QEvent(QEvent.Type.UpdateRequest))
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    @contextmanager
    def connected(self, ending: Ending) -> Iterator[tuple[Evc, Stm]]:
        self.pass_time(0.3)
        evc, stm = Evc(self._listener), Stm(self._stms.address.port, NID_STM)
        with evc.socket, stm.socket:
            yield evc, stm
            stm.end(ending)
            evc.end(ending)
            deadline = self.clock.now() + _TIMING.timeout
            while (
                ending is Ending.SILENCE
                and self.display.evc.is_linked
                and self.clock.now() < deadline
            ):
                self.clock.advance(0.1)
            wait_until(lambda: not self.display.evc.is_linked, "the link to be lost")
        self.done.update({"connections of each link": 1, "answers": evc.answers})
