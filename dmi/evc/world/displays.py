"""The displays of a simulation. It listens in on them, to notice a person at work."""

from collections.abc import Callable

from dmi.codec import stm
from dmi.codec.evc import General, Reader
from dmi.codec.stm_packets import Nid
from dmi.evc.onboard.link import Link
from dmi.evc.world.cab_view import Peer, Send, is_taking_over

_VIGILANCE_BUTTON, _PRESSED, _RELEASED = 1, 0, 1


class _Display:
    def __init__(self, displays: "Displays", onboard: Link) -> None:
        self._displays = displays
        self.onboard = onboard
        self._reader = Reader(signals=True)

    def receive(self, data: bytes) -> None:
        for message in self._reader.feed(data):
            if isinstance(message, General) and is_taking_over(message):
                self._displays.on_person()
        self.onboard.receive(data)

    def stop(self) -> None:
        self._displays.attached.remove(self)
        self.onboard.stop()


class Displays:
    def __init__(self, attach: Callable[[Send], Link], on_person: Callable[[], None]) -> None:
        self.attached: list[_Display] = []
        self.on_person = on_person
        self._attach = attach

    def attach(self, send: Send) -> Peer:
        self.attached.append(display := _Display(self, self._attach(send)))
        return display

    def press_vigilance(self, nid_stm: int, seconds: float) -> None:
        """As a button on the desk would. An STM is reached through the display that it is on."""
        stamp = round(seconds * 1000) % 2**32
        events = [
            {"NID_BUTTON": _VIGILANCE_BUTTON, "Q_BUTTON": event, "T_BUTTONEVENT": stamp}
            for event in (_PRESSED, _RELEASED)
        ]
        frame = stm.encode(nid_stm, stm.packet(Nid.BUTTON_EVENTS, events=events))
        for display in self.attached:
            display.onboard.pass_to_stm(frame)
