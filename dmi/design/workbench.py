"""The window of `dmi design`: layouts side by side, and the controls that feed them all alike."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack, closing
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtQml import QQmlExpression, qmlContext
from PySide6.QtQuick import QQuickItem, QQuickWindow

from dmi import resources
from dmi.clock import Clock, ManualClock
from dmi.codec.evc_items import LEVEL, MODE
from dmi.design.exhibit import Exhibit
from dmi.design.gallery import gallery
from dmi.design.grid import Grid
from dmi.design.player import Player
from dmi.design.run import Run
from dmi.design.situation import blank_display, tell
from dmi.etcs import items
from dmi.files.stm_config import read_services
from dmi.model.dial import RANGES
from dmi.model.preferences import LANGUAGES
from dmi.model.stm.service import Service
from dmi.view.engine import Engine, destroy
from dmi.view.pane import Pane
from dmi.view.watch import Watch
from dmi.viewmodels.bridge import Properties

_TICK = 0.025  # Seconds.
_CHOICES = {
    "Mode": list(MODE.names),
    "ETCSLevel": list(LEVEL.names.values()),
    "Supervision1": ["CSM", "TSM", "RSM"],
    "Supervision2": ["NoS", "IndS", "OvS", "WaS", "IntS"],
}
_BY_HAND = (*_CHOICES, "Vtrain", "Vperm", "VSBI", "Vtarget", "Vrel", "Dtarget")


class Workbench:
    """`exit_stack` closes it. `load_run` reads a scenario or a recording by its name."""

    def __init__(
        self,
        exit_stack: ExitStack,
        clock: Clock,
        layouts: Sequence[Path],
        stm_configs: Sequence[Path],
        load_run: Callable[[str], Run],
    ) -> None:
        self._clock = clock
        self._language: str | None = None
        self._dial: int | None = None
        self._picked: int | None = None
        services = read_services(stm_configs)
        self.window: QQuickWindow = exit_stack.enter_context(closing(Engine())).create(
            resources.QML / "Workbench" / "Workbench.qml",
            layoutNames=[it.name for it in layouts],
            languages=list(LANGUAGES.values()),
            dials=[f"{top} km/h" for top in RANGES],
        )
        exit_stack.callback(destroy, self.window)
        self._frame = Properties(self.window)
        self._list, self._hand = self._part("situations"), self._part("hand")
        self.exhibits = [
            self._add_exhibit(exit_stack, *it, stm_configs) for it in enumerate(layouts)
        ]
        self.player = Player(self._part("player"), self.exhibits, load_run, self._on_run, self._say)
        self._take_services(services)
        self._frame.on("languagePicked", lambda n: self._override([*LANGUAGES][n], self._dial))
        self._frame.on("dialPicked", lambda n: self._override(self._language, RANGES[n]))
        self._list.on("picked", self.pick)
        self._hand.set(choices=_CHOICES)
        self._hand.on("entered", self._set_by_hand)
        self.pick(0)
        self._last_tick = clock.now()
        self._timer = clock.timer(self._tick)
        self._timer.start(0)
        exit_stack.callback(self._timer.stop)

    def pick(self, number: int) -> None:
        situation = self._situations[number]
        self._picked = number
        self.player.pause()
        for exhibit in self.exhibits:
            exhibit.show(situation, self._services)
            exhibit.override(situation.language or self._language, situation.dial or self._dial)
        self._list.set(current=number)
        self._frame.set(heading=situation.title, problem="")

    def _add_exhibit(
        self, exit_stack: ExitStack, index: int, layout: Path, stm_configs: Sequence[Path]
    ) -> Exhibit:
        context = qmlContext(self.window)
        assert context
        frame: QQuickItem = QQmlExpression(context, self.window, f"frame({index})").evaluate()[0]
        pane = Pane(blank_display(ManualClock(), {}), layout, frame, glide=False)
        exit_stack.callback(pane.close)
        pane.scene.root.setFocus(True)
        self._frame.on("gridToggled", Grid(pane).show)
        watch = exit_stack.enter_context(closing(Watch(self._clock, pane, stm_configs)))
        watch.on_services = self._take_services
        return exit_stack.enter_context(closing(Exhibit(pane)))

    def _part(self, name: str) -> Properties:
        part = self.window.findChild(QObject, name)
        assert part, name
        return Properties(part)

    def _take_services(self, services: Mapping[int, Service]) -> None:
        self._services, self._situations = services, gallery(services)
        self._list.set(
            situations=[
                {"number": number, "group": it.group, "name": it.name}
                for number, it in enumerate(self._situations)
            ]
        )

    def _on_run(self, name: str) -> None:
        self._picked = None
        self._override(self._language, self._dial)
        self._list.set(current=-1)
        self._frame.set(heading=name, problem="")

    def _override(self, language: str | None, dial: int | None) -> None:
        self._language, self._dial = language, dial
        for exhibit in self.exhibits:
            exhibit.override(language, dial)

    def _set_by_hand(self, line: str) -> None:
        self.player.pause()
        try:
            for exhibit in self.exhibits:
                tell(exhibit.pane.display, line)
                exhibit.pass_time(0)
            self._say("")
        except ValueError as error:
            self._say(str(error))
        self._show_values()

    def _say(self, problem: str) -> None:
        self._frame.set(problem=problem)

    def _tick(self) -> None:
        before, self._last_tick = self._last_tick, self._clock.now()
        self._timer.start(_TICK)
        seconds = min(self._last_tick - before, 0.25)
        if self._picked is None:
            self.player.tick(seconds)
        else:
            for exhibit in self.exhibits:
                exhibit.pass_time(seconds)
        self._show_values()

    def _show_values(self) -> None:
        display = self.exhibits[0].pane.display
        values = {
            name: str(it) if isinstance(it, str) else it
            for name in _BY_HAND
            if (it := display.state[items.BY_NAME[name]]) is not None
        }
        self._hand.set(values=values, topSpeed=display.supervisor.dial.top)
        self._frame.set(
            language=[*LANGUAGES].index(display.preferences.settings.language),
            dial=RANGES.index(display.supervisor.etcs_dial.top),
        )
