"""The window of `dmi design`: layouts side by side, and the controls that feed them all alike."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack, closing
from itertools import zip_longest
from pathlib import Path
from typing import Any

from PySide6.QtQuick import QQuickItem, QQuickWindow

from dmi import resources
from dmi.clock import Clock, ManualClock
from dmi.design.exhibit import Exhibit
from dmi.design.gallery import gallery
from dmi.design.grid import Grid
from dmi.design.player import Player
from dmi.design.situation import blank_display, tell
from dmi.design.theme_notes import ThemeNotes
from dmi.etcs import (
    AtoStatus,
    Doors,
    Item,
    Level,
    Mode,
    Monitoring,
    SupervisionStatus,
    Units,
    items,
)
from dmi.etcs.extras import Extra
from dmi.files.stm_config import read_services
from dmi.model.dial import OTHER_EXAMPLES, RANGES
from dmi.model.languages import Languages
from dmi.model.stm.service import Service
from dmi.view.engine import Engine, destroy
from dmi.view.pane import Pane
from dmi.view.shape import cells_of
from dmi.view.watch import Watch
from dmi.viewmodels.window import PlaybackModel
from dmi.viewmodels.workbench import WorkbenchModel

_TICK = 0.025  # Seconds.
_CHOICES = {
    items.MODE.name: [*map(str, Mode)],
    items.LEVEL.name: [*map(str, Level)],
    items.MONITORING.name: [str(kind) for kind in Monitoring if kind is not Monitoring.PIM],
    items.SUPERVISION_STATUS.name: [*map(str, SupervisionStatus)],
    items.ATO_STATUS.name: [*map(str, AtoStatus), "null"],
    items.DOORS.name: [*map(str, Doors), "null"],
}
_BY_HAND: tuple[Item[Any], ...] = (
    *(items.BY_NAME[name] for name in _CHOICES),
    *(items.TRAIN_SPEED, items.PERMITTED_SPEED, items.INTERVENTION_SPEED, items.TARGET_SPEED),
    *(items.RELEASE_SPEED, items.TARGET_DISTANCE, items.ADVICE_SPEED, items.DWELL_TIME),
)


class Workbench:
    """`stack` closes it. `themes` has one for each layout, or none."""

    def __init__(
        self,
        stack: ExitStack,
        clock: Clock,
        layouts: Sequence[Path],
        stm_configs: Sequence[Path],
        units: Units | None = None,
        languages: Languages | None = None,
        dial: int | None = None,
        themes: Sequence[str | Path] = (),
    ) -> None:
        self._stack, self._clock, self._stm_configs = stack, clock, stm_configs
        self._language: str | None = None
        self._dial = dial
        self._dials = [*RANGES, *OTHER_EXAMPLES]
        self._units = units
        self._languages = languages or Languages()
        names = self._languages.names()
        self._codes = list(names)
        services = read_services(stm_configs)
        self._controls = controls = WorkbenchModel()
        playback = PlaybackModel(controls)
        controls.layoutNames = [layout.name for layout in layouts]
        controls.languages = list(names.values())
        controls.dials = [f"{top} km/h" for top in self._dials]
        controls.choices = _CHOICES
        frames: dict[int, QQuickItem] = {}
        controls.frameCreated.connect(lambda index, frame: frames.update({index: frame}))
        stack.callback(destroy, controls)
        self.window: QQuickWindow = stack.enter_context(closing(Engine())).create(
            resources.QML / "Workbench" / "Workbench.qml", controls=controls, playback=playback
        )
        stack.callback(destroy, self.window)
        self.exhibits = [
            self._add_exhibit(layout, theme, frames[number])
            for number, (layout, theme) in enumerate(zip_longest(layouts, themes))
        ]
        choices = [exhibit.pane.theming.choice for exhibit in self.exhibits]
        stack.callback(ThemeNotes(controls, choices).close)
        self.player = Player(controls, playback, self.exhibits, self._on_run)
        self._take_services(services)
        controls.languagePicked.connect(lambda n: self._override(self._codes[n], self._dial))
        controls.dialPicked.connect(lambda n: self._override(self._language, self._dials[n]))
        controls.situationPicked.connect(self.pick)
        controls.lineEntered.connect(self._set_by_hand)
        self.pick(0)
        self._last_tick = clock.now()
        self._timer = clock.timer(self._tick)
        self._timer.start(0)
        stack.callback(self._timer.stop)

    def pick(self, number: int) -> None:
        situation = self._situations[number]
        self.player.pause()
        for exhibit in self.exhibits:
            exhibit.show(situation, self._services)
            exhibit.override(situation.language or self._language, situation.dial or self._dial)
            exhibit.pane.display.evc.outbox.listener = self._show_sent
        self._announce(number, situation.title)

    def _show_sent(self, request: object) -> None:
        if isinstance(request, Extra):
            self._controls.extraSent = str(request)

    def _add_exhibit(self, layout: Path, theme: str | Path | None, frame: QQuickItem) -> Exhibit:
        pane = Pane(
            blank_display(ManualClock(), {}, theme), layout, frame, glide=False, watched=True
        )
        self._stack.callback(pane.close)
        pane.scene.root.setFocus(True)
        self._controls.gridToggled.connect(Grid(pane).show)
        watch = self._stack.enter_context(closing(Watch(self._clock, pane, self._stm_configs)))
        watch.on_services = self._take_services
        return self._stack.enter_context(closing(Exhibit(pane, self._units, self._languages)))

    def _take_services(self, services: Mapping[int, Service]) -> None:
        self._services, self._situations = services, gallery(services, self._languages)
        self._controls.situations = [
            {"number": number, "group": situation.group, "name": situation.name}
            for number, situation in enumerate(self._situations)
        ]

    def _on_run(self, name: str) -> None:
        self._override(self._language, self._dial)
        self._announce(-1, name)

    def _announce(self, situation: int, heading: str) -> None:
        self._controls.situation = situation
        self._controls.heading = heading
        self._controls.extraSent = ""
        self._controls.problem = ""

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
            self._controls.problem = ""
        except ValueError as error:
            self._controls.problem = str(error)
        self._show_values()

    def _tick(self) -> None:
        before, self._last_tick = self._last_tick, self._clock.now()
        self._timer.start(_TICK)
        seconds = min(self._last_tick - before, 0.25)
        if self._controls.situation < 0:
            self.player.tick(seconds)
        else:
            for exhibit in self.exhibits:
                exhibit.pass_time(seconds)
        self._show_values()

    def _show_values(self) -> None:
        display, controls = self.exhibits[0].pane.display, self._controls
        values = {item.name: display.state[item] for item in _BY_HAND}
        controls.values = {name: value for name, value in values.items() if value is not None}
        controls.shapes = [[*cells_of(exhibit.pane)] for exhibit in self.exhibits]
        names = sorted(display.extras.values)
        controls.extraTexts = [display.extras.values[name] for name in names]
        controls.extraNames = names
        controls.topSpeed = display.supervisor.dial.top
        # A recording may be in a language of its own, which the list lacks.
        language = self._languages.for_setting(display.preferences.language)
        controls.language = self._codes.index(language)
        top = display.supervisor.etcs_dial.top
        if top not in self._dials:  # It comes from --dial or from a recording.
            self._dials.append(top)
            controls.dials = [*controls.dials, f"{top} km/h"]
        controls.dial = self._dials.index(top)
