"""The balise groups that may be passed in SH (4.4.8.1.1 b) and in SR (4.4.11.1.3 c)."""

from dmi.codec.bits import Values
from dmi.codec.versions import VERSION_2_0
from dmi.evc.onboard.mode_names import SH, SR
from dmi.evc.onboard.origin import Origin
from dmi.evc.onboard.state import Event, State


class ExpectedGroups:
    """Without a list, any group may be passed."""

    def __init__(self, state: State) -> None:
        self._state = state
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
        state = self._state
        expected = self._in_sh if state.mode == SH else self._in_sr if state.mode == SR else None
        if expected is not None and identity not in expected:
            state.events.append(Event.UNLISTED_GROUP)

    def lifts_stop(self, identity: int) -> bool:
        """Whether "stop if in SR" is void there: 4.4.11.1.3 d, but not in version 1 (6.6.2.2.1)."""
        return self._state.version >= VERSION_2_0 and identity in (self._in_sr or ())


def _identities(packet: Values | None, origin: Origin) -> set[int] | None:
    if packet is None:
        return None
    identities, country = set(), origin.country
    for group in packet["groups"]:
        country = group.get("NID_C", country)
        identities.add(country << 14 | group["NID_BG"])
    return identities
