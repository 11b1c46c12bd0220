"""Which system version the on-board operates (3.17.2)."""

from math import inf

from dmi.codec.bits import Values
from dmi.codec.track_packets import Nid
from dmi.codec.versions import VERSIONS, major, spelt
from dmi.etcs import Level
from dmi.evc.onboard.national import National
from dmi.evc.onboard.origin import NO_DISTANCE
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.state import State

_HIGHEST = {major(version): version for version in VERSIONS}


def operated_for(version: int) -> int | None:
    """3.17.2.1.1: the highest of the same X. None if that X is not supported."""
    return _HIGHEST.get(major(version))


class OperatedVersion:
    """It sets `State.version`."""

    def __init__(self, state: State, national: National) -> None:
        self._state = state
        self._national = national
        self._country: int | None = None  # Of the last group.
        self._is_set_by_rbc = False
        self._overruled = (-inf, state.version)  # When balises last asked for one, and for which.

    def follow_group(self, country: int, highest: int, packets: list[Values]) -> None:
        """`highest` is the highest version among the telegrams of the group."""
        state = self._state
        version = operated_for(highest) or state.version
        if not self._is_foreign(country, packets):
            version = max(version, state.version)  # 3.17.2.3
        self._country = country
        for order in (packet for packet in packets if packet["NID_PACKET"] == Nid.VERSION_ORDER):
            version = operated_for(order["M_VERSION"]) or state.version  # 3.17.2.5, 3.17.2.7
            if not operated_for(order["M_VERSION"]):
                why = f"version {spelt(order['M_VERSION'])} is not supported"
                state.reject(title(order), why, "3.17.2.7")
            elif self._is_set_by_rbc and version != state.version:
                state.reject(title(order), "the RBC's version takes precedence", "3.17.2.8")
        if self._is_set_by_rbc:
            self._overruled = state.now, version
        else:
            state.version = version

    def follow_rbc(self, version: int | None) -> None:
        """3.17.2.8. The version is the supervising RBC's, or None without a session."""
        state = self._state
        self._is_set_by_rbc = version is not None and state.level.kind == Level.L2
        if version is not None and self._is_set_by_rbc:
            state.version = operated_for(version) or state.version
        elif self._overruled[0] == state.now:  # 3.17.2.8.2: that group has ended level 2.
            state.version = self._overruled[1]

    def _is_foreign(self, country: int, packets: list[Values]) -> bool:
        """3.17.2.6. Our choice: so is the first group, and a new country under default values."""
        if self._country is None:
            return True
        countries = self._national.countries or [self._country]
        for packet in packets:
            if packet["NID_PACKET"] == Nid.NATIONAL_VALUES and packet["D_VALIDNV"] in (
                0,
                NO_DISTANCE,
            ):
                countries = [entry["NID_C"] for entry in packet["countries"]] or [country]
        return country not in countries
