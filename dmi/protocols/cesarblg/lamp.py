"""The lamp in the desk's acknowledgement button, which the EVC leaves to its display."""

from dmi.codec import cesarblg

_OFF, _PHASES = 0, (1, 2)
_SNAPSHOTS_PER_PHASE = 5  # Half a second.


class Lamp:
    def __init__(self) -> None:
        self._state, self._snapshots = _OFF, 0

    def follow(self, *, is_wanted: bool) -> bytes:
        """Takes each snapshot, and gives what the EVC has to be told."""
        state = _PHASES[self._snapshots // _SNAPSHOTS_PER_PHASE % 2] if is_wanted else _OFF
        before, self._state = self._state, state
        self._snapshots = self._snapshots + 1 if is_wanted else 0
        return b"" if state == before else cesarblg.to_evc("ackButtonLight", str(state))
