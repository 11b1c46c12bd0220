"""A layout on show: in a situation of the gallery, or at a moment of a run."""

from collections.abc import Mapping

from dmi.clock import ManualClock
from dmi.design.run import Run, replayer_for
from dmi.design.situation import Situation, blank_display
from dmi.etcs import Units
from dmi.model.dial import Dial
from dmi.model.languages import Languages
from dmi.model.stm.service import Service
from dmi.recording.replayer import Replayer
from dmi.view.pane import Pane


class Exhibit:
    """Time passes only when it is told to. A language, dial or units override what comes."""

    def __init__(
        self, pane: Pane, units: Units | None = None, languages: Languages | None = None
    ) -> None:
        self._languages = languages or Languages()
        self.pane, self._units = pane, units
        self._clock = ManualClock()
        self._replayer: Replayer | None = None
        self._run: Run | None = None

    def show(self, situation: Situation, services: Mapping[int, Service]) -> None:
        self._clock = ManualClock()
        display = blank_display(self._clock, services)
        display.preferences.languages = self._languages
        display.use_soft_keys(self.pane.scene.soft_keys)
        display.texts.set_box(self.pane.display.texts.box)
        situation.bring_about(display, self._clock)
        self.pane.switch_to(display)

    def seek(self, run: Run, seconds: float) -> None:
        """What was set by hand is dropped."""
        if self._replayer is None or run is not self._run:
            replayer = replayer_for(run, self.pane.display)
            if self._languages.own:
                replayer.display.preferences.languages = self._languages
            self.close()
            self._replayer, self._run = replayer, run
        self._clock = self._replayer.clock
        if self.pane.display is not self._replayer.display:
            self.pane.switch_to(self._replayer.display)
        self.pane.set_glide(False)
        self._replayer.seek(seconds)
        self.pane.refresh()

    def play_to(self, seconds: float) -> None:
        assert self._replayer
        self.pane.set_glide(True)
        self._replayer.play_to(seconds)

    def pass_time(self, seconds: float) -> None:
        self.pane.set_glide(False)
        self._clock.advance(seconds)

    def override(self, language: str | None, dial: int | None) -> None:
        display = self.pane.display
        if language:
            if language not in display.preferences.languages.names():  # As a recording has them.
                display.preferences.languages = self._languages
            display.preferences.change(language=language)
        if dial or self._units:
            configured = display.supervisor.etcs_dial
            display.use_dial(Dial(dial or configured.top, self._units or configured.units))
        self._clock.advance(0)

    def close(self) -> None:
        if self._replayer:
            self._replayer.close()
