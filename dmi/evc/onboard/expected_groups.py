"""Which balise groups may be passed in SH (4.4.8.1.1) and SR (4.4.11.1.3): lists and stops."""

from dmi.codec.bits import Values
from dmi.codec.versions import VERSION_2_0
from dmi.evc.onboard.mode_names import SH, SR
from dmi.evc.onboard.origin import Origin
from dmi.evc.onboard.parts import title
from dmi.evc.onboard.state import Event, State


class ExpectedGroups:
    """Without a list, any group may be passed."""

    def __init__(self, state: State) -> None:
        self._state = state
        self._passed: int | None = None
        self._in_sh: set[int] | None = None
        self._in_sr: set[int] | None = None

    def clear_for_sh(self) -> None:
        self._in_sh = None

    def clear_for_sr(self) -> None:
        self._in_sr = None

    def take_for_sh(self, authority: Values, origin: Origin) -> None:
        self._in_sh = _identities(authority.get("sh_groups"), origin)

    def take_for_sr(self, authorisation: Values, origin: Origin) -> None:
        """4.4.11.1.6.6"""
        self._in_sr = _identities(authorisation.get("sr_groups"), origin)

    def check(self, identity: int) -> None:
        """For a group that is being passed."""
        state, self._passed = self._state, identity
        expected = self._in_sh if state.mode == SH else self._in_sr if state.mode == SR else None
        if expected is not None and identity not in expected:
            state.events.append(Event.UNLISTED_GROUP)

    def take_stop_in_sh(self, packet: Values, origin: Origin) -> None:
        if not packet["Q_ASPECT"]:
            self._state.events.append(Event.STOP_IF_IN_SH)

    def take_stop_in_sr(self, packet: Values, origin: Origin) -> None:
        """The list lifts the stop (4.4.11.1.3 d), but not in version 1 (6.6.2.2.1)."""
        state = self._state
        if packet["Q_SRSTOP"]:
            return
        if state.version >= VERSION_2_0 and self._passed in (self._in_sr or ()):
            state.reject(title(packet), "the RBC has listed its group for SR", "4.4.11.1.3")
        else:
            state.events.append(Event.STOP_IF_IN_SR)


def _identities(packet: Values | None, origin: Origin) -> set[int] | None:
    if packet is None:
        return None
    identities, country = set(), origin.country
    for group in packet["groups"]:
        country = group.get("NID_C", country)
        identities.add(country << 14 | group["NID_BG"])
    return identities
