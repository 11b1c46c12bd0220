"""Collects the telegrams of a balise group, until it is clear that no more will come (3.16.2)."""

from attrs import Factory, define

from dmi.codec import balise
from dmi.codec.bits import MalformedError, Values
from dmi.codec.versions import VERSION_3_0
from dmi.evc.onboard.group_message import GroupMessage, compose
from dmi.evc.onboard.passage import Passage
from dmi.evc.onboard.position import UNKNOWN_GROUP, Group
from dmi.evc.onboard.state import Event, State
from dmi.evc.onboard.stored import Stored
from dmi.evc.onboard.translation import marked

_GAP = 12  # Metres: the most between two balises of a group.
_UNREADABLE = GroupMessage(  # 3.16.2.2.1
    identity=UNKNOWN_GROUP,
    location=0.0,
    is_linked=False,
    is_nominal=None,
    packets=[],
    fault="none of its balises can be decoded",
)


@define
class Balises:
    _state: State
    _stored: Stored
    _passage: Passage
    _read: dict[int, tuple[Values, float]] = Factory(dict)  # By N_PIG, in the order of passing.
    _identity: int = UNKNOWN_GROUP
    _to_come: int = 0  # Balises of the group, at most.
    _has_undecoded: bool = False
    _latest: float = 0.0  # By the odometer, which no relocation moves.

    @property
    def known(self) -> dict[int, Group]:
        return self._stored.groups.known

    @property
    def is_reading(self) -> bool:
        """While a group is being read, whatever is due at its location waits for it (A.3.5)."""
        return self._stored.groups.reading_from is not None

    def read(self, data: bytes, location: float) -> None:
        if self._stored.covers.hide(data):
            return
        odometer = location - self._state.correction
        try:
            telegram = balise.decode(data)
        except MalformedError as error:
            if isinstance(error, balise.VersionError):
                is_newer = data[0] & 0x7F > VERSION_3_0  # Otherwise it is version 0.
                self._state.reject("a balise telegram", str(error), "3.17.3.5", is_fault=is_newer)
                if is_newer:
                    self._state.events.append(Event.NEWER_VERSION)
            else:
                self._take_undecoded(str(error), odometer)
            return
        telegram["packets"] = marked(telegram["packets"], telegram["M_VERSION"])
        self._take(telegram, odometer)

    def review(self) -> None:
        if self.is_reading and self._is_past_the_group(self._state.inputs.odometer):
            self._finish()
        if not self.is_reading:
            self._passage.check.review()
        self._stored.covers.review()

    def _take(self, telegram: Values, odometer: float) -> None:
        identity, number = telegram["NID_C"] << 14 | telegram["NID_BG"], telegram["N_PIG"]
        self._detect(odometer, is_another=bool(self._read) and identity != self._identity)
        self._identity, self._read[number] = identity, (telegram, odometer)
        first, last = next(iter(self._read)), telegram["N_TOTAL"]
        if number == first:
            self._to_come = max(number, last - number)
        else:
            self._to_come = last - number if number > first else number
        if not self._to_come or len(self._read) > last:
            self._finish()

    def _take_undecoded(self, why: str, odometer: float) -> None:
        self._detect(odometer, is_another=False)
        self._state.reject("a telegram", why, "3.16.2.4", is_fault=True)
        self._has_undecoded = True
        if self._read:
            self._to_come -= 1
            if not self._to_come:
                self._finish()

    def _detect(self, odometer: float, *, is_another: bool) -> None:
        if self.is_reading and (is_another or self._is_past_the_group(odometer)):
            self._finish()
        location = odometer + self._state.correction
        if not self.is_reading:
            self._stored.groups.reading_from = location
        self._latest = odometer
        self._passage.check.detect(location)

    def _is_past_the_group(self, odometer: float) -> bool:
        """3.16.2.2.2. After one missed balise another may come, which duplicates it."""
        return abs(odometer - self._latest) > _GAP * (2 if self._to_come > 1 else 1)

    def _finish(self) -> None:
        state, has_undecoded = self._state, self._has_undecoded
        read = {number: (one, at + state.correction) for number, (one, at) in self._read.items()}
        self._read, self._to_come, self._has_undecoded = {}, 0, False
        self._stored.groups.reading_from = None
        is_forwards = state.inputs.speed >= 0
        message = compose(self._identity, read, is_forwards=is_forwards) if read else None
        if has_undecoded and (message is None or message.is_whole):
            self._passage.take(_UNREADABLE)
        if message:
            self._passage.take(message)
