"""Composes a balise group's message from the telegrams that were read (3.16.2.4)."""

from collections.abc import Iterable, Mapping

from attrs import frozen

from dmi.codec.bits import Values
from dmi.codec.track_packets import Nid

_FITS_ALL, _FITS_NONE = 255, 254  # M_MCOUNT
_TWIN = {1: 1, 2: -1}  # By M_DUP: from a balise's N_PIG to its duplicate's.
_BOTH_WAYS = 2  # Q_DIR
_NOT_DIRECTIONAL = (Nid.OUTSIDE_DATA,)  # 3.16.2.4.4.1 a

Telegrams = Mapping[int, tuple[Values, float]]  # With locations, by N_PIG, in the order of passing.


@frozen(kw_only=True)
class GroupMessage:
    identity: int
    location: float  # Of the reference balise.
    is_linked: bool
    is_nominal: bool | None  # To the train's orientation. One balise does not tell.
    packets: list[Values]
    fault: str = ""  # Why the message is inconsistent.
    is_whole: bool = True  # If not, and there is no fault, a duplicate has stood in.

    def has(self, nid: Nid) -> bool:
        return _has(self.packets, nid)

    @property
    def lacks_direction(self) -> bool:
        """3.16.2.4.4.1 a: a lone duplicate says something that holds for one direction."""
        if self.is_whole or self.is_nominal is not None:
            return False
        inside = (packet for packet in self.packets if packet["NID_PACKET"] not in _NOT_DIRECTIONAL)
        return any(packet.get("Q_DIR", _BOTH_WAYS) != _BOTH_WAYS for packet in inside)


def compose(identity: int, read: Telegrams, *, is_forwards: bool) -> GroupMessage:
    numbers = list(read)
    telegrams = {number: telegram for number, (telegram, _) in read.items()}
    twins = {number: number + _TWIN.get(one["M_DUP"], 0) for number, one in telegrams.items()}
    size = max(telegram["N_TOTAL"] for telegram in telegrams.values()) + 1
    lost = sorted(set(range(size)) - {*numbers, *twins.values()})
    used = [telegrams[number] for number in sorted(numbers) if _counts(number, telegrams, twins)]
    counters = {telegram["M_MCOUNT"] for telegram in used} - {_FITS_ALL}
    fault = ""
    if lost:
        fault = f"balise {lost[0] + 1} of {size} is missed or cannot be decoded"
    elif len(counters) > 1 or _FITS_NONE in counters:  # 3.16.2.4.7
        fault = "its message counters do not match"
    return GroupMessage(
        identity=identity,
        location=read[min(numbers)][1],  # 3.4.2.2.1.1
        is_linked=bool(used[0]["Q_LINK"]),
        is_nominal=(numbers[0] < numbers[-1]) == is_forwards if len(numbers) > 1 else None,
        packets=[packet for telegram in used for packet in telegram["packets"]],
        fault=fault,
        is_whole=len(numbers) == size,
    )


def _counts(number: int, telegrams: Mapping[int, Values], twins: Mapping[int, int]) -> bool:
    """3.16.2.4.8: of two duplicates the later counts, unless it alone is a default telegram."""
    twin = twins[number]
    if twin == number or twins.get(twin) != number:
        return True
    order = list(telegrams)

    def rank(one: int) -> tuple[bool, int]:
        return not _has(telegrams[one]["packets"], Nid.DEFAULT_INFORMATION), order.index(one)

    return rank(number) > rank(twin)


def _has(packets: Iterable[Values], nid: Nid) -> bool:
    return any(packet["NID_PACKET"] == nid for packet in packets)
