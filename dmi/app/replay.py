"""Builds the display that a recording was made on."""

from collections.abc import Callable
from contextlib import ExitStack, closing
from pathlib import Path

from dmi.app.assembly import DisplayConfig, build_display, open_loudspeaker, open_window
from dmi.app.themes import share_themes
from dmi.clock import ManualClock
from dmi.etcs import Units
from dmi.model.gated_speaker import GatedSpeaker
from dmi.model.preferences import Preferences
from dmi.model.sounds import Silence, Speaker
from dmi.recording.file import Recording
from dmi.recording.replayer import Replayer
from dmi.recording.setup import read_time
from dmi.resources import SOFT_KEY_LAYOUT, TOUCH_LAYOUT


def build_replayer(
    recording: Recording,
    speaker: Speaker | None = None,
    units: Units | None = None,
    dial: int | None = None,
    theme: str | Path | None = None,
) -> Replayer:
    setup, gated = recording.setup, GatedSpeaker(speaker or Silence())
    clock = ManualClock(read_time(setup.local_time))
    config = DisplayConfig(
        dial=dial or setup.dial,
        units=units or Units(setup.units),
        theme=theme,
        onboard=setup.onboard,
        languages=setup.languages,
    )
    display = build_display(clock, config, gated, Preferences(setup.settings))
    themes = display.preferences.themes
    themes.is_fixed, themes.follows_recording = True, theme is None
    display.stms.dmi_channel.configured = setup.dmi_channel or None
    display.technology.recorded_soft_keys = setup.soft_keys
    return Replayer(recording, display, clock, gated)


class ReplayWindow(ExitStack):
    """A recording in a window, by default in the layout that it was made with."""

    def open(
        self,
        recording: Recording,
        layout: Path | None,
        size: tuple[int, int] | None,
        *,
        sounds: bool,
        units: Units | None = None,
        dial: int | None = None,
        theme: str | Path | None = None,
    ) -> None:
        heard = Preferences()  # The recorded volume does not count here.
        speaker = open_loudspeaker(self, heard) if sounds else None
        replayer = build_replayer(recording, speaker, units, dial, theme)
        share_themes(replayer.display.preferences.themes, heard)
        self.replayer = self.enter_context(closing(replayer))
        recorded = SOFT_KEY_LAYOUT if recording.setup.soft_keys else TOUCH_LAYOUT
        config, display = DisplayConfig(layout=layout or recorded, size=size), self.replayer.display
        self.window = open_window(self, display, config, glide=False, interactive=False)

    def play(self, speed: float, *, paused: bool) -> None:
        from dmi.view.application import run_qt
        from dmi.view.transport import Transport

        transport = self.enter_context(closing(Transport(self.replayer, self.window, speed)))
        transport.set_playing(not paused)
        self.window.show()
        run_qt()
        if transport.failure:
            raise transport.failure

    def narrate(self, echo: Callable[[str], None]) -> None:
        from dmi.app.narrator import Narrator

        Narrator(self.replayer.display, echo).tell_news()
        self.replayer.play_to(self.replayer.recording.seconds)
