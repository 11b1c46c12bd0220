"""One STM as the display knows it: its state, its connection and what it has asked for."""

import logging
from collections.abc import Callable
from functools import partial
from typing import Protocol

from dmi.codec.bits import Values
from dmi.codec.stm import Packet, encode, packet
from dmi.codec.stm_packets import Nid, State
from dmi.model.stm.attributes import RequestError
from dmi.model.stm.gauge import NationalSupervision, read_supervision, spare_variables
from dmi.model.stm.host import StmHost
from dmi.model.stm.objects import Objects
from dmi.model.stm.service import Service
from dmi.model.stm.sounds import Sounds
from dmi.model.stm.texts import NationalTexts

log = logging.getLogger(__name__)

_BUTTON_NAMES = ("NID_BUTTON", "NID_BUTPOS", "NID_ICON", "M_BUT_ATTRIB", "X_CAPTION")
_INDICATOR_NAMES = ("NID_INDICATOR", "NID_INDPOS", "NID_ICON", "M_IND_ATTRIB", "X_CAPTION")


class Channel(Protocol):
    """One connection."""

    def write(self, data: bytes) -> None: ...

    def close(self, reason: str) -> None: ...


class Unheard:
    """The channel of an STM in a replay or in the gallery, which only talks."""

    def write(self, data: bytes) -> None:
        pass

    def close(self, reason: str) -> None:
        pass


class Stm:
    def __init__(self, host: StmHost, nid: int, service: Service) -> None:
        self.nid = nid
        self.service = service
        self.channel: Channel | None = None
        self.state: State | None = None
        self.told_channel: int | None = None  # The active DMI channel, as this connection knows it.
        self.data_needs: tuple[int, ...] = ()  # Q_DATAENTRY, as a new EVC is to hear it.
        self.is_preparing = False  # From HS until it is active, requests are stored (13.2.1.5).
        self.objects = Objects(service, soft_keys=host.technology.soft_keys)
        self.supervision = NationalSupervision()
        self._texts = NationalTexts(host.texts, host.requests, nid, self._acknowledge)
        self._sounds = Sounds(host.clock, host.speaker, service)

    def reconfigure(self, service: Service, *, soft_keys: bool) -> None:
        self.service = self._sounds.service = service
        self.objects = self.objects.carried_over(service, soft_keys=soft_keys)

    def send(self, *packets: Packet) -> None:
        if self.channel:
            self.channel.write(encode(self.nid, *packets))

    def tell_channel(self, active: int | None) -> None:
        """10.1.1.5"""
        before, self.told_channel = self.told_channel, active
        if active is not None and active != before:
            self.send(packet(Nid.ACTIVE_DMI_CHANNEL, NID_DMICHANNEL=active))

    def take(self, request: Packet) -> None:
        """A wrong request is logged. It changes nothing, unless it is supervision information."""
        for name, serve in self._parts(request.nid, request.values):
            try:
                serve()
            except RequestError as error:
                log.warning("STM %d: %s: %s", self.nid, name, error)

    def present(self) -> None:
        self._texts.show()
        self._sounds.sound_out()

    def clear(self) -> None:
        self.objects.clear()
        self.supervision = NationalSupervision()
        self._texts.clear()
        self._sounds.clear()

    def _parts(self, nid: int, values: Values) -> list[tuple[str, Callable[[], None]]]:
        if nid in (Nid.BUTTONS, Nid.INDICATORS):
            is_button = nid == Nid.BUTTONS
            kind, names = (
                ("button", _BUTTON_NAMES) if is_button else ("indicator", _INDICATOR_NAMES)
            )
            request = partial(self.objects.request, is_button=is_button)
            entries = ([entry[name] for name in names] for entry in values[f"{kind}s"])
            return [(f"{kind} {entry[0]}", partial(request, *entry)) for entry in entries]
        if nid == Nid.SOUNDS:
            return [
                (f"sound {sound['NID_SOUND']}", partial(self._sounds.request, sound))
                for sound in values["sounds"]
            ]
        if nid == Nid.SUPERVISION:
            return [("supervision", partial(self._supervise, values))]
        serve = self._texts.request if nid == Nid.TEXT else self._delete_text
        return [(f"text {values['NID_XMESSAGE']}", partial(serve, values))]

    def _supervise(self, values: Values) -> None:
        self.supervision = read_supervision(values)
        if spare := spare_variables(values):
            raise RequestError(f"{spare[0]} {values[spare[0]]} is spare")

    def _delete_text(self, values: Values) -> None:
        if not self._texts.delete(values["NID_XMESSAGE"]):
            raise RequestError("there is none to delete")

    def _acknowledge(self, id: int) -> None:
        self.send(packet(Nid.TEXT_ACKNOWLEDGED, NID_XMESSAGE=id))
