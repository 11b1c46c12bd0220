"""The driver's settings, which outlive a mission."""

from collections.abc import Callable
from typing import Any

from attrs import evolve, frozen

from dmi.model.languages import Languages
from dmi.model.themes import ThemeChoice

# Of volume and brightness, in per cent. Our choice: neither can be turned off.
STEPS = tuple(range(20, 101, 10))
MEDIAN = STEPS[len(STEPS) // 2]  # 5.2.2.2, 5.2.3.2


@frozen
class Settings:
    language: str = "en"
    volume: int = MEDIAN
    brightness: int = MEDIAN
    automatic_brightness: bool = False
    flexible_train_data: bool = False  # The layout last used (11.3.9.7.1).


class Preferences:
    """Holds the settings, and tells its observers when they change."""

    def __init__(self, settings: Settings | None = None) -> None:
        self.settings = settings or Settings()
        self.languages = Languages()
        self.themes = ThemeChoice()
        self.sensed_brightness: int | None = None
        self.observers: list[Callable[[Settings], None]] = []
        self.on_language_chosen: Callable[[str], None] = lambda language: None

    def change(self, **values: Any) -> None:
        self.replace(evolve(self.settings, **values))

    def replace(self, changed: Settings) -> None:
        if changed != self.settings:
            self.settings = changed
            for observer in self.observers:
                observer(changed)

    @property
    def language(self) -> str:
        """The setting if it is on offer. Otherwise it is kept for a run in which it is."""
        return self.languages.for_setting(self.settings.language)

    @property
    def seen_brightness(self) -> int:
        """The step nearest to what the driver sees, which the light sensor may have set."""
        sensed = self.settings.automatic_brightness and self.sensed_brightness
        return round(sensed, -1) if sensed else self.settings.brightness

    def choose_language(self, language: str) -> None:
        """It may be no change, where the command line has set it for this run."""
        self.change(language=language)
        self.on_language_chosen(language)

    def set_brightness(self, percent: int) -> None:
        """The driver's own choice ends automatic brightness."""
        self.change(brightness=percent, automatic_brightness=False)


def stepped(percent: int, steps: int) -> int:
    return max(STEPS[0], min(STEPS[-1], percent + 10 * steps))
