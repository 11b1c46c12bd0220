"""Virtual balise covers, which hide marked balises for some days (3.15.9)."""

from attrs import frozen

from dmi.codec.bits import Values
from dmi.codec.versions import VERSION_1_1, VERSION_2_0
from dmi.evc.onboard.origin import Origin
from dmi.evc.onboard.state import State

MOST_COVERS = 30  # Our choice. The display lets the driver set 20.
_DAY = 24 * 3600
# 8.4.2.4: the packet that holds the marker, and the bit at which the marker starts.
_MARKER, _MARKER_IN_1_1 = (0, 58), (200, 73)
_HEAD_BYTES = 10


@frozen
class _Cover:
    days: int
    until: float


class Covers:
    def __init__(self, state: State) -> None:
        self.set_codes: tuple[str, ...] = ()  # As the driver's data view shows them.
        self._state = state
        self._covers: dict[tuple[int, int], _Cover] = {}  # By NID_C and NID_VBCMK.

    def set(self, country: int, marker: int, days: int) -> None:
        """3.15.9.4, 3.15.9.6"""
        if (country, marker) not in self._covers and len(self._covers) >= MOST_COVERS:
            why = f"{MOST_COVERS} covers are stored"
            self._state.reject(f"cover {country}-{marker}", why, "3.15.9", is_fault=True)
            return
        self._keep(self._covers | {(country, marker): _Cover(days, self._state.now + days * _DAY)})

    def remove(self, country: int, marker: int) -> None:
        self._keep({key: one for key, one in self._covers.items() if key != (country, marker)})

    def take(self, packet: Values, origin: Origin) -> None:
        if packet["Q_VBCO"]:
            self.set(packet["NID_C"], packet["NID_VBCMK"], packet["T_VBC"])
        else:
            self.remove(packet["NID_C"], packet["NID_VBCMK"])

    def enter_country(self, country: int) -> None:
        """3.15.9.5 d"""
        self._keep({key: one for key, one in self._covers.items() if key[0] == country})

    def review(self) -> None:
        now = self._state.now
        if self._covers and any(now >= cover.until for cover in self._covers.values()):
            self._keep({key: one for key, one in self._covers.items() if now < one.until})

    def hide(self, telegram: bytes) -> bool:
        """3.15.9.3. The marker is the first packet, and the rest need not be readable."""
        if not self._covers:
            return False
        head = int.from_bytes(telegram[:_HEAD_BYTES].ljust(_HEAD_BYTES, b"\xff"))

        def field(start: int, width: int) -> int:
            return (head >> (8 * _HEAD_BYTES - start - width)) % (1 << width)

        version, country, first_packet = field(1, 7), field(25, 10), field(50, 8)
        packet, start = _MARKER_IN_1_1 if version < VERSION_2_0 else _MARKER
        marker = field(start, 6)
        has_marker = version >= VERSION_1_1 and first_packet == packet
        if not has_marker or (country, marker) not in self._covers:
            return False
        what = f"balise {field(9, 3) + 1} of group {country}-{field(35, 14)}"
        self._state.reject(what, f"it is under virtual cover {marker}", "3.15.9.3")
        return True

    def _keep(self, covers: dict[tuple[int, int], _Cover]) -> None:
        self._covers = covers
        # 11.3.12.5 of the DMI specification.
        codes = (one.days << 16 | key[0] << 6 | key[1] for key, one in covers.items())
        self.set_codes = tuple(map(str, codes))
