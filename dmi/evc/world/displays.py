"""The displays of a simulation. Their messages are watched, to notice a person taking over."""

from collections.abc import Callable, Mapping
from functools import partial

from dmi.codec import stm
from dmi.codec.evc import General
from dmi.codec.evc_items import Wire
from dmi.codec.stm_packets import Nid, State
from dmi.etcs import items
from dmi.evc.onboard.dmi_channels import DmiChannels
from dmi.evc.onboard.link import Link
from dmi.evc.onboard.view import View
from dmi.evc.ports import Send

_VIGILANCE_BUTTON, _PRESSED, _RELEASED = 1, 0, 1
# Acknowledgements and settings are left out, since an onlooker may give those.
_TAKING_OVER = {
    *(items.DRIVER_ID.name, items.RUNNING_NUMBER.name, items.LEVEL_SELECTED.name),
    *(items.TRAIN_LENGTH.name, items.RBC_ID.name, items.SR_SPEED.name, items.ATO_SELECTOR.name),
    *(Wire.DRIVER_NUMBER, Wire.COMMAND, Wire.REQUEST),
}


class Displays:
    """A link has a number, by which a command can name it."""

    def __init__(
        self,
        attach: Callable[[Send], Link],
        on_person: Callable[[], None] | None,
        on_extra: Callable[[str], None],
        channels: DmiChannels,
    ) -> None:
        self.of_desks: Mapping[str, str] = {}  # The own values that desks have set.
        self._channels = channels
        self._attach = attach
        self._on_person, self._on_extra = on_person, on_extra
        self._links: dict[int, Link] = {}
        self._attached = 0

    @property
    def numbers(self) -> list[int]:
        return list(self._links)

    def attach(self, send: Callable[[int, bytes], None]) -> int:
        number = self._attached = self._attached + 1
        self._links[number] = self._attach(partial(send, number))
        self._links[number].on_message = self._watch
        return number

    def link(self, number: int) -> Link:
        return self._links[number]

    def close(self, number: int) -> None:
        self._links.pop(number).stop()

    def hold(self, view: View, now: float) -> None:
        for link in self._links.values():
            link.hold(view, now)

    @property
    def want_extras(self) -> bool:
        return any(link.wants_extras for link in self._links.values())

    def offer_extras(self, instruments: Mapping[str, str]) -> None:
        """The instruments go only to a display that has asked, which spares the others work."""
        for link in self._links.values():
            link.extras = {**instruments, **self.of_desks} if link.wants_extras else self.of_desks

    def press_vigilance(self, nid_stm: int, seconds: float) -> None:
        """As a button on the desk would. An STM is reached through the display that it is on."""
        stamp = round(seconds * 1000) % 2**32
        events = [
            {"NID_BUTTON": _VIGILANCE_BUTTON, "Q_BUTTON": event, "T_BUTTONEVENT": stamp}
            for event in (_PRESSED, _RELEASED)
        ]
        self._pass_to_stm(stm.encode(nid_stm, stm.packet(Nid.BUTTON_EVENTS, events=events)))

    def fail_stm(self, nid_stm: int) -> None:
        """The STM really fails. The on-board learns of that from its report."""
        order = stm.packet(Nid.STATE_ORDER, NID_STMSTATEORDER=int(State.FA))
        self._pass_to_stm(stm.encode(nid_stm, order))

    def _pass_to_stm(self, frame: bytes) -> None:
        for link in self._links.values():
            if self._channels.is_active(link) or not self._channels.has(link):
                link.pass_to_stm(frame)

    def _watch(self, message: General) -> None:
        if self._on_person and any(field.name in _TAKING_OVER for field in message.fields):
            self._on_person()
        for field in message.fields:
            if field.name == Wire.EXTRA and field.value and not field.problem:
                self._on_extra(str(field.value))
