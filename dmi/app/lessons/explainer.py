"""Chooses a lesson's explanation by what the display shows."""

from dmi.etcs import Symbol
from dmi.evc.world.lesson import Explanation
from dmi.evc.world.simulation import Simulation
from dmi.model.display import Display
from dmi.model.windows.entry import EntryWindow

_LETTERS_A_SECOND = 20  # A slow reader's pace.
_LINGER_SECONDS = 8
_START, _SIGNAL_IN_SIGHT = 10, 300  # Metres.
_URGENT = frozenset({"orange", "red"})  # These last only seconds.
_MENUS = {"Main": "main", "Specific data entry selection": "specific_data"}
_WINDOW_OF_FIELD = {"valid": "validation"} | {
    key: key for key in ("driver_id", "level", "running_number")
}


class Explainer:
    """Each explanation comes once. The next one waits until this one can have been read."""

    def __init__(self, display: Display, simulation: Simulation) -> None:
        self.shown: Explanation | None = None
        self._display, self._simulation = display, simulation
        self._unread = list(simulation.layout.route.line.explanations)
        self._since = self._last_seen = 0.0

    @property
    def symbol(self) -> str:
        cues = self.shown.when if self.shown else ()
        return next((cue for cue in cues if cue in Symbol.__members__), "")

    def follow(self, now: float) -> None:
        if not (self._unread or self.shown):
            return
        sights, front = self._sights(), self._simulation.front
        due = (
            one
            for one in self._unread
            if sights.issuperset(one.when) and (one.at is None or front >= one.at)
        )
        following = min(due, key=lambda one: _URGENT.isdisjoint(one.when), default=None)
        if shown := self.shown:
            is_read = now - self._since >= len(shown.text) / _LETTERS_A_SECOND
            is_true = sights.issuperset(shown.when)
            if is_true and (shown.when or not is_read):
                self._last_seen = now
            is_urgent = following and _URGENT.intersection(following.when)
            if following and is_true and not (is_read or is_urgent):
                return
            if now - self._last_seen > _LINGER_SECONDS and is_read:
                self.shown = None
        if following:
            self._unread.remove(following)
            self.shown, self._since, self._last_seen = following, now, now

    def _sights(self) -> set[str]:
        display, simulation = self._display, self._simulation
        supervision, mode = display.supervision, display.state.mode
        signal = simulation.signals.next_at_stop(simulation.front)
        sights = {
            "target": supervision.digital_distance is not None,
            "release_speed": supervision.release_digits is not None,
            "planning": supervision.planning_shown,
            "request": bool(display.requests.shown),
            "start": simulation.front < _START,
            "standstill": not simulation.train.speed,
            "moving": bool(simulation.train.speed),
            "signal_at_stop": bool(signal and signal.at - simulation.front <= _SIGNAL_IN_SIGHT),
        }
        return {
            *(name for name, is_seen in sights.items() if is_seen),
            *(symbol.name for symbol in display.shown_symbols()),
            *(supervision.pointer_colour, mode.name if mode else "", _window(display)),
        }


def _window(display: Display) -> str:
    top = display.dialogues.stack.top
    if not isinstance(top, EntryWindow):
        menus = {display.translate(title): cue for title, cue in _MENUS.items()}
        return menus.get(top.view().title, "") if top else ""
    if top.view().question == display.translate("Train data entry complete?"):
        return "train_data"
    return _WINDOW_OF_FIELD.get(top.selected.key, "") if top.selected else ""
