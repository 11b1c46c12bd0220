"""The automatic driver: starts the mission, answers the display, and drives."""

from collections.abc import Callable, Iterator

from dmi.codec.evc import General, general
from dmi.codec.evc_values import Value
from dmi.evc.ports import CYCLE
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.desk import Desk
from dmi.evc.world.driving import Driving
from dmi.evc.world.line import Area
from dmi.evc.world.packets import NID_C, NID_RBC

_ENTRY_SECONDS, _ANSWER_SECONDS, _RETRY_SECONDS = 0.3, 1.8, 6.0
_VIGILANCE_SECONDS = 13.5  # The LS06's button flashes after 12 s, and its horn sounds after 15.
_TRAIN: dict[str, Value] = {
    **{"TrainCat": "PASS3", "TrainLength": 120, "BrakePrcnt": 150, "Vmax": 160},
    **{"ALC": "C2", "Airtight": True, "LoadG": "GB"},
}
_LEVER_STEP = 0.25  # In a cycle.
_DRIVER_ID, _RUNNING_NUMBER = 1234, 571
_MAY_MOVE = ("FS", "LS", "OS", "SR", "UN", "SN")


class AutomaticDriver:
    def __init__(
        self, view: CabView, desk: Desk, driving: Driving, press_vigilance: Callable[[], None]
    ) -> None:
        self._view = view
        self._desk = desk
        self._driving = driving
        self._press_vigilance = press_vigilance
        self.rest()

    def rest(self) -> None:
        """In a cycle in which it does not drive."""
        self._entries: Iterator[General] = iter(())
        self._mode = ""
        self._pause = self._asked_for = 0.0
        self._since_vigilance = _VIGILANCE_SECONDS

    def drive(self, front: float, area: Area, *, is_standing: bool) -> None:
        desk, mode = self._desk, self._view.mode
        desk.cab_active, desk.direction = True, 1
        wanted = self._driving.lever(front) if mode in _MAY_MOVE else -1
        desk.lever += min(max(wanted - desk.lever, -_LEVER_STEP), _LEVER_STEP)
        self._answer()
        if mode == "SN":
            self._stay_vigilant()
        if mode != self._mode:
            self._mode, self._entries, self._pause = mode, iter(()), _ENTRY_SECONDS
        if mode in ("SB", "PT", "SH") and is_standing and not self._view.requests:
            self._work_the_menus(mode, area)

    def _answer(self) -> None:
        self._asked_for = self._asked_for + CYCLE if self._view.requests else 0
        if self._asked_for >= (_ENTRY_SECONDS if self._mode == "SB" else _ANSWER_SECONDS):
            self._asked_for = 0
            self._view.acknowledge()

    def _stay_vigilant(self) -> None:
        self._since_vigilance += CYCLE
        if self._since_vigilance >= _VIGILANCE_SECONDS:
            self._since_vigilance = 0
            self._press_vigilance()

    def _work_the_menus(self, mode: str, area: Area) -> None:
        self._pause -= CYCLE
        if self._pause > 0:
            return
        entry = next(self._entries, None)
        if entry is None:
            self._entries = self._entries_to_leave(mode, area)
            entry = next(self._entries)
        self._view.enter(entry)
        is_last = any(field.name == "GenCommand" for field in entry.fields)
        self._pause = _RETRY_SECONDS if is_last else _ENTRY_SECONDS

    def _entries_to_leave(self, mode: str, area: Area) -> Iterator[General]:
        """5.4.3, 5.11.2. What a person has entered before is confirmed, and not replaced."""
        items = self._view.items
        if mode == "SB":
            known = items.get("DriverIDText")
            yield general(DriverIDText=known) if known else general(DriverID=_DRIVER_ID)
            system = {"NTCSelected": area.nid_ntc} if area.level == "NTC" else {}
            yield general(LevelSelected=area.level, **system)
            if area.level == "2":
                yield general(RBCID=NID_C << 14 | NID_RBC)
                yield from [general()] * round(2.5 / _ENTRY_SECONDS)  # The call takes its time.
            is_known = items.get("TrainLength") is not None
            yield general(**{name: items.get(name) for name in _TRAIN} if is_known else _TRAIN)
            yield general(TrainNo=items.get("TrainNo") or _RUNNING_NUMBER)
        yield general(GenCommand="ExitShunting" if mode == "SH" else "Start")
