"""The displays of a simulation. Their messages are watched, to notice a person taking over."""

from collections.abc import Callable, Mapping

from dmi.codec import stm
from dmi.codec.evc import General
from dmi.codec.evc_items import Wire
from dmi.codec.stm_packets import Nid
from dmi.etcs import items
from dmi.evc.onboard.dmi_channels import DmiChannels
from dmi.evc.onboard.link import Link
from dmi.evc.ports import Send

_VIGILANCE_BUTTON, _PRESSED, _RELEASED = 1, 0, 1
# Acknowledgements and settings are left out, since an onlooker may give those.
_TAKING_OVER = {
    *(items.DRIVER_ID.name, items.RUNNING_NUMBER.name, items.LEVEL_SELECTED.name),
    *(items.TRAIN_LENGTH.name, items.RBC_ID.name, items.SR_SPEED.name, items.ATO_SELECTOR.name),
    *(Wire.DRIVER_NUMBER, Wire.COMMAND, Wire.REQUEST),
}


class Displays:
    def __init__(
        self, attach: Callable[[Send], Link], on_person: Callable[[], None], channels: DmiChannels
    ) -> None:
        self.extra_listeners: list[Callable[[str], None]] = []  # They get `name=value`.
        self._channels = channels
        self._attach = attach
        self._on_person = on_person
        self._links: list[Link] = []

    def attach(self, send: Send) -> Link:
        new = self._attach(send)
        new.on_message = self._watch
        self._links = [*(link for link in self._links if link.is_open), new]
        return new

    @property
    def want_extras(self) -> bool:
        return any(link.wants_extras and link.is_open for link in self._links)

    def offer_extras(self, instruments: Mapping[str, str], of_desks: Mapping[str, str]) -> None:
        """The instruments go only to a display that has asked, which spares the others work."""
        for link in self._links:
            link.extras = {**instruments, **of_desks} if link.wants_extras else of_desks

    def press_vigilance(self, nid_stm: int, seconds: float) -> None:
        """As a button on the desk would. An STM is reached through the display that it is on."""
        stamp = round(seconds * 1000) % 2**32
        events = [
            {"NID_BUTTON": _VIGILANCE_BUTTON, "Q_BUTTON": event, "T_BUTTONEVENT": stamp}
            for event in (_PRESSED, _RELEASED)
        ]
        frame = stm.encode(nid_stm, stm.packet(Nid.BUTTON_EVENTS, events=events))
        for link in self._links:
            if self._channels.is_active(link) or not self._channels.has(link):
                link.pass_to_stm(frame)

    def _watch(self, message: General) -> None:
        if any(field.name in _TAKING_OVER for field in message.fields):
            self._on_person()
        for field in message.fields:
            if field.name == Wire.EXTRA and field.value and not field.problem:
                for listener in self.extra_listeners:
                    listener(str(field.value))
