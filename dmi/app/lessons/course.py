"""The list of lessons, the briefing and the result: which is open, and what its buttons do."""

from functools import cached_property
from typing import TYPE_CHECKING, Literal

from dmi.app.lessons import sheets
from dmi.app.lessons.explainer import Explainer
from dmi.evc.world.events.event import Event
from dmi.evc.world.layout import Layout
from dmi.evc.world.line_file import load_line, shipped_lessons
from dmi.evc.world.simulation import Simulation
from dmi.marks.judge import Outcome
from dmi.model.display import Display
from dmi.viewmodels.lesson import Sheet

if TYPE_CHECKING:
    from dmi.evc.world.track.entries import Track

Page = Literal["list", "briefing", "order", "result"]


class Course:
    """It follows the simulator, so a lesson that a station hands out gets its briefing too."""

    def __init__(self, display: Display, simulation: Simulation) -> None:
        self.page: Page | None = None
        self.has_desk_window = False  # If so, a written order lies there.
        self._display, self._simulation = display, simulation
        self._selected = 0
        self._last_order: Event | None = None
        self._was_over = self._was_moving = False
        self._verdicts: dict[str, Outcome | None] = {}  # The latest of each line, by its name.
        self._begin()

    @cached_property
    def _lessons(self) -> list[Layout]:
        return [load_line(str(path)) for path in shipped_lessons().values()]

    @property
    def is_lesson(self) -> bool:
        return bool(self._line.briefing)

    @property
    def is_moving(self) -> bool:
        return bool(self._simulation.train.speed)

    @property
    def has_person(self) -> bool:
        return not self._simulation.desk.automatic

    @property
    def _order(self) -> Event | None:
        is_needed = self.has_person and not self.has_desk_window
        return self._simulation.stage.written_order if is_needed else None

    @property
    def explanation(self) -> tuple[str, str]:
        """Its text and its symbol."""
        shown = None if self.page else self._explainer.shown
        return (shown.text, self._explainer.symbol) if shown else ("", "")

    def sheet(self) -> Sheet:
        marker = self._simulation.marker
        if self.page == "list":
            names = [lesson.line.name for lesson in self._lessons]
            return sheets.listing(names, self._verdicts, self._selected)
        if self.page == "briefing":
            return sheets.briefing(self._line, marker.marks())
        if self.page == "order" and self._order:
            return sheets.written_order(self._order.text or "", is_lesson=self.is_lesson)
        if self.page == "result":
            return sheets.result(self._line, marker, has_next=self._following() is not None)
        return Sheet()

    def follow(self) -> None:
        """After each of the simulator's cycles."""
        simulation = self._simulation
        if self._run != (simulation.layout.route.line, simulation.marker.run):
            self._begin()
        if self._was_over != simulation.marker.is_over:
            self._was_over = simulation.marker.is_over
            if self._was_over and self.has_person and simulation.is_on_line:
                self._verdicts[self._line.name] = simulation.marker.verdict()
                self.page = "result"
            elif self.page == "result":  # The instructor has gone back.
                self.page = None
        if self.page == "briefing" and self.is_moving and not self._was_moving:
            self.page = None
        self._was_moving = self.is_moving
        if self._order is not self._last_order:
            self._last_order = self._order
            if self._order and not self._was_over:
                self.page = "order"
        if self.page == "order" and not self._order:
            self.page = None
        if not self.page:
            self._explainer.follow(self._display.clock.now())

    def act(self, action: str) -> None:
        if action == "open" and not self.page:
            has_result = self._was_over and self._simulation.is_on_line
            usual: Page = "briefing" if self.is_lesson else "list"
            self.page = "result" if has_result else "order" if self._order else usual
        elif action in ("open", "close"):
            self.page = None
        elif action == "list":
            self.page = "list"
        elif action == "briefing":
            self.page = "briefing"
        elif action == "start":
            self.pick(self._selected)
        elif action == "again":
            self._load(self._simulation.layout)
        elif action == "next" and (number := self._following()) is not None:
            self._load(self._lessons[number])

    def pick(self, row: int) -> None:
        if self.page == "list" and 0 <= row < len(self._lessons):
            self._selected = row
            self._load(self._lessons[row])

    def select(self, step: int) -> None:
        if self.page == "list":
            self._selected = (self._selected + step) % len(self._lessons)

    def _begin(self) -> None:
        simulation = self._simulation
        self._line = simulation.layout.route.line
        self._run = self._line, simulation.marker.run
        self._explainer = Explainer(self._display, simulation)
        self._last_order = None
        self._was_over = self._was_moving = False
        if self.is_lesson or self.page != "list":
            self.page = "briefing" if self.is_lesson else None

    def _following(self) -> int | None:
        lines = [lesson.line for lesson in self._lessons[:-1]] if self.is_lesson else []
        return lines.index(self._line) + 1 if self._line in lines else None

    def _load(self, layout: "Layout | Track") -> None:
        self._simulation.load(layout, automatic=False)
        self._begin()
