"""The automatic driver: starts the mission, answers the display, and drives."""

from collections.abc import Callable, Iterator

from dmi.etcs import AxleLoad, Level, LoadingGauge, Mode, TrainCategory, Value, items
from dmi.etcs.requests import Command, Entered
from dmi.etcs.specific_data import SpecificRequest
from dmi.evc.ports import CYCLE
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.desk import Desk
from dmi.evc.world.driving import HOLDING
from dmi.evc.world.line_entries import Area
from dmi.evc.world.packets import NID_C, NID_RBC

_ENTRY_SECONDS, _ANSWER_SECONDS, _RETRY_SECONDS = 0.3, 1.8, 6.0
_VIGILANCE_SECONDS = 13.5  # The LS06's button flashes after 12 s, and its horn sounds after 15.
_TRAIN = (
    items.TRAIN_CATEGORY.of(TrainCategory.PASS3),
    items.TRAIN_LENGTH.of(120),
    items.BRAKE_PERCENTAGE.of(150),
    items.MAX_SPEED.of(160),
    items.AXLE_LOAD.of(AxleLoad.C2),
    items.AIRTIGHT.of(True),
    items.LOADING_GAUGE.of(LoadingGauge.GB),
)
_LEVER_STEP = 0.25  # In a cycle.
_DRIVER_ID, _RUNNING_NUMBER = "1234", 571
_MAY_MOVE = (Mode.FS, Mode.AD, Mode.LS, Mode.OS, Mode.SR, Mode.SH, Mode.UN, Mode.SN)


class AutomaticDriver:
    def __init__(
        self,
        view: CabView,
        desk: Desk,
        lever_at: Callable[[float], float],
        press_vigilance: Callable[[], None],
    ) -> None:
        self._view = view
        self._desk = desk
        self._lever_at = lever_at
        self._press_vigilance = press_vigilance
        self.train: tuple[Value, ...] = _TRAIN  # What it enters as train data.
        self.highest_lever = 1.0
        self.reset()

    @property
    def may_move(self) -> bool:
        return self._view.mode in _MAY_MOVE

    def reset(self) -> None:
        """Forgets what it was doing. It is called in each cycle in which it does not drive."""
        self._entry = 0  # How many of those that lead out of the mode it has made.
        self._mode: Mode | None = None
        self._pause = self._asked_for = 0.0
        self._since_vigilance = _VIGILANCE_SECONDS

    def drive(self, front: float, area: Area, *, is_standing: bool) -> None:
        desk, mode = self._desk, self._view.mode
        desk.cab_active, desk.direction, desk.emergency_brake = True, 1, False
        if mode == Mode.RV and is_standing:  # Only closing the desk ends it (4.6.3 [28]).
            desk.cab_active = False
        wanted = min(self._lever_at(front), self.highest_lever) if mode in _MAY_MOVE else -1
        desk.lever += min(max(wanted - desk.lever, -_LEVER_STEP), _LEVER_STEP)
        self._answer()
        if mode == Mode.SN:
            self._stay_vigilant()
        if mode != self._mode:
            self._mode, self._entry, self._pause = mode, 0, _ENTRY_SECONDS
        is_held = is_standing and wanted <= HOLDING
        if is_held and mode in (Mode.SB, Mode.PT, Mode.SH) and not self._view.requests:
            self._work_the_menus(mode, area)

    def _answer(self) -> None:
        self._asked_for = self._asked_for + CYCLE if self._view.requests else 0
        if self._asked_for >= (_ENTRY_SECONDS if self._mode == Mode.SB else _ANSWER_SECONDS):
            self._asked_for = 0
            self._view.acknowledge()

    def _stay_vigilant(self) -> None:
        self._since_vigilance += CYCLE
        if self._since_vigilance >= _VIGILANCE_SECONDS:
            self._since_vigilance = 0
            self._press_vigilance()

    def _work_the_menus(self, mode: Mode, area: Area) -> None:
        self._pause -= CYCLE
        if self._pause > 0:
            return
        entries = list(self._entries_to_leave(mode, area))
        entry = entries[self._entry % len(entries)]
        self._entry += 1
        self._view.request(entry)
        self._pause = _RETRY_SECONDS if isinstance(entry, Command) else _ENTRY_SECONDS

    def _entries_to_leave(self, mode: Mode, area: Area) -> Iterator[Entered | Command]:
        """5.4.3, 5.11.2. What a person has entered before is confirmed, and not replaced."""
        view = self._view
        if mode == Mode.SB:
            yield Entered((items.DRIVER_ID.of(view[items.DRIVER_ID] or _DRIVER_ID),))
            system = [items.NTC_SELECTED.of(area.nid_ntc)] if area.level == Level.NTC else []
            yield Entered((items.LEVEL_SELECTED.of(area.level), *system))
            if area.level == Level.L2:
                yield Entered((items.RBC_ID.of(NID_C << 14 | NID_RBC),))
                yield from [Entered(())] * round(2.5 / _ENTRY_SECONDS)  # The call takes its time.
            known = tuple(item.of(view[item]) for item, _ in self.train)
            yield Entered(self.train if view[items.TRAIN_LENGTH] is None else known)
            number = items.RUNNING_NUMBER.of(view[items.RUNNING_NUMBER] or _RUNNING_NUMBER)
            # It skips the national systems' data, so they keep what they have.
            yield Entered((items.SPECIFIC_REQUEST.of(SpecificRequest.END), number))
        yield Command.EXIT_SHUNTING if mode == Mode.SH else Command.START
