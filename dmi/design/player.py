"""The workbench's scrubber: which run, which moment, and whether it plays."""

from collections.abc import Callable, Sequence
from pathlib import Path

from dmi import resources
from dmi.design.exhibit import Exhibit
from dmi.design.run import Run, length_of
from dmi.errors import JobError
from dmi.viewmodels.bridge import Properties

_DEMO = "tour"


class Player:
    """`on_shown` gets the run's name after each jump, and `on_problem` why one cannot be shown."""

    def __init__(
        self,
        bar: Properties,
        exhibits: Sequence[Exhibit],
        load: Callable[[str], Run],
        on_shown: Callable[[str], None],
        on_problem: Callable[[str], None],
    ) -> None:
        self._bar, self._exhibits, self._load = bar, exhibits, load
        self._on_shown, self._on_problem = on_shown, on_problem
        self._names = sorted(it.stem for it in resources.SCENARIOS.glob("*.txt"))
        self._position = 0.0
        self._is_playing = False
        self._choose(_DEMO)
        bar.on("picked", lambda index: self._try(lambda: self.open(self._names[index])))
        bar.on("opened", lambda url: self._try(lambda: self.open(url.toLocalFile())))
        bar.on("sought", lambda seconds: self._try(lambda: self._seek(seconds)))
        bar.on("toggled", lambda: self._try(self._toggle))

    def open(self, name: str) -> None:
        self._choose(name)
        self._seek(0)

    def pause(self) -> None:
        self._is_playing = False
        self._bar.set(playing=False)

    def tick(self, seconds: float) -> None:
        if not self._is_playing:
            for exhibit in self._exhibits:
                exhibit.pass_time(0)  # A press still shows.
            return
        self._position = min(self._position + seconds, length_of(self._run))
        for exhibit in self._exhibits:
            exhibit.play_to(self._position)
        self._bar.set(position=round(self._position, 1))
        if self._position == length_of(self._run):
            self.pause()

    def _choose(self, name: str) -> None:
        self._run, self._name = self._load(name), name
        if name not in self._names:
            self._names.append(name)
        self._bar.set(
            runs=[Path(it).name for it in self._names],
            current=self._names.index(name),
            length=length_of(self._run),
        )

    def _seek(self, seconds: float) -> None:
        self._position = seconds
        for exhibit in self._exhibits:
            exhibit.seek(self._run, seconds)
        self._bar.set(position=seconds)
        self._on_shown(Path(self._name).name)

    def _toggle(self) -> None:
        if not self._is_playing:
            self._seek(self._position if self._position < length_of(self._run) else 0)
        self._is_playing = not self._is_playing
        self._bar.set(playing=self._is_playing)

    def _try(self, action: Callable[[], None]) -> None:
        try:
            action()
        except JobError as error:
            self.pause()
            self._on_problem(str(error))
