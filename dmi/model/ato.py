"""What the default window shows of Automatic Train Operation (8.5), and its buttons.

It is loaded when an EVC first sends one of the items of ATO.
"""

from collections.abc import Callable, Iterator
from functools import partial

from attrs import evolve, frozen

from dmi.etcs import AtoStatus, Command, Doors, Mode, SkipStop, StoppingAccuracy, Symbol, items
from dmi.model.buttons import Button, Kind
from dmi.model.state import EvcState

# Table 67b. Each of these terms is declared in the order of its symbols.
_FIRST_SYMBOLS = {AtoStatus: 1, StoppingAccuracy: 6, Doors: 10, SkipStop: 17}
_SYMBOLS: dict[str | None, Symbol] = {
    term: Symbol[f"ATO{number:02}"]
    for terms, first in _FIRST_SYMBOLS.items()
    for number, term in enumerate(terms, first)
}
# SUBSET-026 4.7.2
_WITHOUT_STATUS = (Mode.NP, Mode.PS, Mode.SL, Mode.SF, Mode.IS)
# By the symbol on the button: the request, and the name of its key on the desk (8.5.2.9, 8.5.8.7).
_REQUESTS: dict[Symbol | None, tuple[Command, str]] = {
    Symbol.ATO02: (Command.ATO_ENGAGE, "engage"),
    Symbol.ATO03: (Command.ATO_DISENGAGE, "disengage"),
    Symbol.ATO04: (Command.ATO_DISENGAGE, "disengage"),
    Symbol.ATO17: (Command.SKIP_STOP, "skip"),
    Symbol.ATO19: (Command.REVOKE_SKIP_STOP, "skip"),
}

Send = Callable[[Command], None]


@frozen
class AtoInformation:
    """None means that the object is not shown."""

    status: Symbol | None = None
    warns: bool = False
    accuracy: Symbol | None = None
    dwell_seconds: int | None = None
    hold: Symbol | None = None
    doors: Symbol | None = None
    next_stop: str = ""
    arrival_time: int | None = None
    skip: Symbol | None = None
    advice_speed: float | None = None
    coasting: Symbol | None = None
    advice_change: float | None = None

    def symbols(self) -> list[Symbol | None]:
        return [self.status, self.accuracy, self.hold, self.doors, self.skip, self.coasting]

    def buttons(self, send: Send) -> Iterator[Button]:
        """8.5.2.5 to 8, 8.5.8.5 and 6. A press ends if its button comes to mean something else."""
        for name, symbol, kind, key in (
            ("ato", self.status, Kind.UP, "F9"),
            ("skipStop", self.skip, Kind.DELAY, "F10"),
        ):
            if symbol in _REQUESTS:
                command = _REQUESTS[symbol][0]
                action = partial(send, command)
                yield Button(name, action, kind, symbol=symbol, key=key, subject=command)

    def desk_buttons(self, send: Send) -> Iterator[Button]:
        """They belong to no window, so the driver can disengage whichever is open."""
        for button in self.buttons(send):
            yield evolve(button, name=_REQUESTS[button.symbol][1], key="")


def information(state: EvcState) -> AtoInformation:
    """Each object shows in the modes that SUBSET-026 4.7.2 gives it."""
    mode = state.mode
    status = None if mode in _WITHOUT_STATUS else _SYMBOLS.get(state[items.ATO_STATUS])
    if mode not in (Mode.FS, Mode.AD):
        return AtoInformation(status)
    accuracy, doors = _SYMBOLS.get(state[items.STOPPING_ACCURACY]), _SYMBOLS.get(state[items.DOORS])
    is_held, dwell_seconds = state[items.TRAIN_HOLD], state[items.DWELL_TIME]
    # 8.5.1.2. Our choice: the train is at a stopping point while any of that point's objects shows.
    is_at_stop = bool(accuracy or doors or is_held or dwell_seconds is not None)
    advises = mode is Mode.FS and not is_at_stop
    return AtoInformation(
        status=status,
        warns=mode is Mode.AD and state[items.ATO_WARNING],
        accuracy=accuracy,
        dwell_seconds=None if is_held else dwell_seconds,
        hold=Symbol.ATO09 if is_held else None,
        doors=doors,
        next_stop="" if is_at_stop else state[items.NEXT_STOP],
        arrival_time=None if is_at_stop else state[items.ARRIVAL_TIME],
        skip=None if is_at_stop else _SYMBOLS.get(state[items.SKIP_STOP]),
        advice_speed=state[items.ADVICE_SPEED] if advises else None,
        coasting=Symbol.ATO20 if advises and state[items.COASTING] else None,
        advice_change=state[items.ADVICE_CHANGE] if advises else None,
    )
