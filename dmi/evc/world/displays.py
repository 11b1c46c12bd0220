"""The displays of a simulation. Their messages are watched, to notice a person taking over."""

from collections.abc import Callable

from dmi.codec import stm
from dmi.codec.evc import General, Reader
from dmi.codec.stm_packets import Nid
from dmi.evc.onboard.link import Link
from dmi.evc.world.cab_view import Send, is_taking_over

_VIGILANCE_BUTTON, _PRESSED, _RELEASED = 1, 0, 1


class AttachedDisplay:
    def __init__(self, link: Link, on_person: Callable[[], None]) -> None:
        self._link = link
        self._on_person = on_person
        self._reader = Reader(signals=True)

    def receive(self, data: bytes) -> None:
        for message in self._reader.feed(data):
            if isinstance(message, General) and is_taking_over(message):
                self._on_person()
        self._link.receive(data)

    def stop(self) -> None:
        self._link.stop()


class Displays:
    def __init__(self, attach: Callable[[Send], Link], on_person: Callable[[], None]) -> None:
        self._attach = attach
        self._on_person = on_person
        self._links: list[Link] = []

    def attach(self, send: Send) -> AttachedDisplay:
        self._links = [*(link for link in self._links if link.is_open), self._attach(send)]
        return AttachedDisplay(self._links[-1], self._on_person)

    def press_vigilance(self, nid_stm: int, seconds: float) -> None:
        """As a button on the desk would. An STM is reached through the display that it is on."""
        stamp = round(seconds * 1000) % 2**32
        events = [
            {"NID_BUTTON": _VIGILANCE_BUTTON, "Q_BUTTON": event, "T_BUTTONEVENT": stamp}
            for event in (_PRESSED, _RELEASED)
        ]
        frame = stm.encode(nid_stm, stm.packet(Nid.BUTTON_EVENTS, events=events))
        for link in self._links:
            link.pass_to_stm(frame)
