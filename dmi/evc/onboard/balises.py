"""Puts telegrams together into a group's message (3.16.2), and remembers the groups (3.6.2)."""

import logging
from collections.abc import Callable
from math import inf

from attrs import Factory, define

from dmi.codec import balise
from dmi.codec.bits import MalformedError, Values
from dmi.codec.variables import VERSION_2_0
from dmi.evc.onboard.position import UNKNOWN_GROUP, Group
from dmi.evc.onboard.state import Event, State
from dmi.evc.onboard.translation import marked

log = logging.getLogger(__name__)

_GAP = 12  # Metres: the most between two balises of a group.
_REMEMBERED = 16  # 3.6.2.2.2 asks for eight.
_FITS_ALL, _FITS_NONE = 255, 254  # M_MCOUNT
_SAME_AS_NEXT, _SAME_AS_PREVIOUS = 1, 2  # M_DUP


@define
class Balises:
    _state: State
    _on_message: Callable[[Group, list[Values]], None]
    _on_error: Callable[[int, bool], None]  # With the group's identity and its Q_LINK.
    known: dict[int, Group] = Factory(dict)
    _read: dict[int, tuple[Values, float]] = Factory(dict)  # By N_PIG, in the order of passing.
    _identity: int = UNKNOWN_GROUP
    _latest: float = 0.0
    _bad_telegram_at: float = inf  # The rest of that group raises no second error.

    @property
    def is_reading(self) -> bool:
        """While a group is being read, whatever is due at its location waits for it (A.3.5)."""
        return bool(self._read)

    def read(self, data: bytes, location: float) -> None:
        try:
            telegram = balise.decode(data)
        except MalformedError as error:
            log.warning("balise at %.0f m: %s", location, error)
            self._reject_telegram(data, location, error)
            return
        telegram["packets"] = marked(telegram["packets"], telegram["M_VERSION"])
        identity = telegram["NID_C"] << 14 | telegram["NID_BG"]
        if self._read and identity != self._identity:
            self._give_up()
        self._identity, self._latest = identity, location
        self._read[telegram["N_PIG"]] = telegram, location
        if len(self._read) > telegram["N_TOTAL"]:
            self._finish()

    def review(self) -> None:
        if self._read and abs(self._state.front - self._latest) > _GAP:  # 3.16.2.2.2
            self._give_up()

    def _reject_telegram(self, data: bytes, location: float, error: MalformedError) -> None:
        if isinstance(error, balise.VersionError) and data[0] & 0x7F > VERSION_2_0:
            self._state.events.append(Event.NEWER_VERSION)  # 3.17.3.5
        elif not self._is_in_bad_group(location):
            self._on_error(self._identity if self._read else UNKNOWN_GROUP, False)
        self._read, self._bad_telegram_at = {}, location

    def _is_in_bad_group(self, location: float) -> bool:
        return abs(location - self._bad_telegram_at) <= _GAP

    def _give_up(self) -> None:
        telegram, location = next(iter(self._read.values()))
        self._read = {}
        if not self._is_in_bad_group(location):
            self._on_error(self._identity, bool(telegram["Q_LINK"]))

    def _finish(self) -> None:
        numbers = list(self._read)
        telegrams = [self._read[number][0] for number in sorted(numbers)]
        counters = {telegram["M_MCOUNT"] for telegram in telegrams} - {_FITS_ALL}
        is_whole = max(numbers) == len(numbers) - 1
        if not is_whole or len(counters) > 1 or _FITS_NONE in counters:  # 3.16.2.4.7
            self._give_up()
            return
        # Our choice: a single balise lies in the train's orientation.
        is_forwards = self._state.inputs.speed >= 0
        is_nominal = len(numbers) == 1 or (numbers[0] < numbers[-1]) == is_forwards
        group = Group(self._identity, self._read[0][1], is_nominal)
        self._read = {}
        self._remember(group)
        self._on_message(group, _packets(telegrams))

    def _remember(self, group: Group) -> None:
        self.known.pop(group.identity, None)
        self._state.last_group = self.known[group.identity] = group
        if len(self.known) > _REMEMBERED:
            del self.known[next(iter(self.known))]


def _packets(telegrams: list[Values]) -> list[Values]:
    """3.16.2.4.8.2: of a pair of duplicates, one counts."""
    following = [telegram["M_DUP"] for telegram in telegrams[1:]] + [None]
    return [
        packet
        for telegram, next_one in zip(telegrams, following, strict=True)
        if (telegram["M_DUP"], next_one) != (_SAME_AS_NEXT, _SAME_AS_PREVIOUS)
        for packet in telegram["packets"]
    ]
