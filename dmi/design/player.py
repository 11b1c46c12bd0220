"""The workbench's scrubber: which run, which moment, and whether it plays."""

from collections.abc import Callable, Sequence
from pathlib import Path

from dmi import resources
from dmi.app.scenarios import TOUR
from dmi.design.exhibit import Exhibit
from dmi.design.run import length_of, load_run
from dmi.errors import JobError
from dmi.view.watchdog import watchdog
from dmi.viewmodels.window import PlaybackModel
from dmi.viewmodels.workbench import WorkbenchModel


class Player:
    """`on_shown` gets the run's name after each jump."""

    def __init__(
        self,
        controls: WorkbenchModel,
        bar: PlaybackModel,
        exhibits: Sequence[Exhibit],
        on_shown: Callable[[str], None],
    ) -> None:
        self._controls, self._bar, self._exhibits = controls, bar, exhibits
        self._on_shown = on_shown
        self._names = sorted(path.stem for path in resources.SCENARIOS.glob("*.txt"))
        self._position = 0.0
        self._choose(TOUR)
        controls.runPicked.connect(lambda index: self._try(lambda: self.open(self._names[index])))
        controls.runOpened.connect(lambda url: self._try(lambda: self.open(url.toLocalFile())))
        bar.sought.connect(lambda seconds: self._try(lambda: self._seek(seconds)))
        bar.toggled.connect(lambda: self._try(self._toggle))

    def open(self, name: str) -> None:
        self._choose(name)
        self._seek(0)

    def pause(self) -> None:
        self._bar.playing = False

    def tick(self, seconds: float) -> None:
        self._try(lambda: self._tick(seconds))

    def _tick(self, seconds: float) -> None:
        if not self._bar.playing:
            for exhibit in self._exhibits:
                exhibit.pass_time(0)  # A pressed button is still drawn while paused.
            return
        self._position = min(self._position + seconds, length_of(self._run))
        for exhibit in self._exhibits:
            exhibit.play_to(self._position)
        self._bar.position = round(self._position, 1)
        if self._position == length_of(self._run):
            self.pause()

    def _choose(self, name: str) -> None:
        self._run, self._name = load_run(name), name
        if name not in self._names:
            self._names.append(name)
        self._controls.runs = [Path(known).name for known in self._names]
        self._controls.run = self._names.index(name)
        self._bar.length = length_of(self._run)

    def _seek(self, seconds: float) -> None:
        self._position = seconds
        for exhibit in self._exhibits:
            exhibit.seek(self._run, seconds)
        self._bar.position = seconds
        self._on_shown(Path(self._name).name)

    def _toggle(self) -> None:
        if not self._bar.playing:
            self._seek(self._position if self._position < length_of(self._run) else 0)
        self._bar.playing = not self._bar.playing

    def _try(self, action: Callable[[], None]) -> None:
        try:
            with watchdog.excusing():  # A long recording takes a while to open.
                action()
        except JobError as error:
            self.pause()
            self._controls.problem = str(error)
