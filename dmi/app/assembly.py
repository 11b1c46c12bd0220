"""Builds a display from its configuration, and gives it a window, a loudspeaker or a recorder."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import Factory, frozen

from dmi import resources
from dmi.app.themes import share_themes, theme_choice
from dmi.clock import Clock
from dmi.etcs import Units
from dmi.files.translations import catalogue
from dmi.model.dial import Dial
from dmi.model.display import Display
from dmi.model.languages import Languages
from dmi.model.onboard import Onboard
from dmi.model.phrases import Catalogues
from dmi.model.preferences import Preferences, Settings
from dmi.model.sounds import Silence, Speaker
from dmi.protocols import NATIVE

if TYPE_CHECKING:
    from dmi.model.stm.service import Service
    from dmi.view.window import DisplayWindow


@frozen(kw_only=True)
class DisplayConfig:
    layout: Path = resources.TOUCH_LAYOUT
    theme: str | Path | None = None  # A shipped theme's name, or a folder.
    themes: Sequence[str | Path] = ()  # The others on offer. Without any, the shipped ones are.
    sunlight_theme: str | Path | None = None
    size: tuple[int, int] | None = None  # In pixels. By default the layout decides.
    dial: int = 180
    units: Units = Units.KMH  # Unless the EVC says otherwise.
    language: str | None = None
    languages: Languages = Factory(Languages)
    bezel: bool = False
    rotation: int = 0  # Of the whole picture, in degrees clockwise.
    onboard: Onboard = Factory(Onboard)
    services: "Mapping[int, Service]" = Factory(dict)  # The STMs' configurations, by NID_STM.
    dmi_channel: int | None = None  # Which of the STMs' redundant channels it is.
    catalogues: Catalogues = catalogue


def build_display(
    clock: Clock,
    config: DisplayConfig | None = None,
    speaker: Speaker | None = None,
    preferences: Preferences | None = None,
) -> Display:
    """Without `preferences` the user's stored ones are not read, so a picture is always alike."""
    config = config or DisplayConfig()
    preferences = preferences or default_preferences(config)
    preferences.languages = config.languages
    share_themes(theme_choice(config.theme, config.themes, config.sunlight_theme), preferences)
    dial, speaker = Dial(config.dial, Units(config.units)), speaker or Silence()
    onboard, services = config.onboard, config.services
    display = Display(clock, dial, speaker, onboard, services, preferences, config.catalogues)
    display.stms.dmi_channel.configured = config.dmi_channel
    return display


def default_preferences(config: DisplayConfig) -> Preferences:
    return Preferences(Settings(language=config.language or config.languages.default))


def open_window(
    stack: ExitStack, display: Display, config: DisplayConfig, **pane_options: bool
) -> "DisplayWindow":
    from dmi.view.window import DisplayWindow

    window = DisplayWindow(
        display, config.layout, config.size, config.rotation, bezel=config.bezel, **pane_options
    )
    return stack.enter_context(closing(window))


def open_loudspeaker(stack: ExitStack, preferences: Preferences) -> Speaker:
    from dmi.links.audio.loudspeaker import Loudspeaker

    loudspeaker = stack.enter_context(closing(Loudspeaker()))
    loudspeaker.follow(preferences.settings)
    preferences.observers.append(loudspeaker.follow)

    def take_sounds() -> None:
        theme = preferences.themes.theme
        loudspeaker.replace_sounds(theme.sounds if theme else {})

    preferences.themes.observers.append(take_sounds)
    return loudspeaker


def start_recording(
    stack: ExitStack, display: Display, path: Path | None, protocol: str = NATIVE
) -> None:
    """Call it after the display has its layout, and before it has a link."""
    if path:
        from dmi.files.output import BackgroundFile
        from dmi.recording.recorder import Recorder, open_new

        file = open_new(path)
        output = BackgroundFile(file) if display.clock.is_real else file
        stack.callback(Recorder(display, output, protocol).close)
