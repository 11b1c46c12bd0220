"""Tells sunlight from shade by a light sensor, and changes the theme for it."""

from attrs import frozen

from dmi.model.automatic_brightness import READ_EVERY
from dmi.model.themes import STANDARD, ThemeChoice

_HOLD_SECONDS = 3  # Our choice: longer than a bridge's shadow or a lamp's glare lasts.


@frozen
class Sunlight:
    """It starts at `above` and ends at `below`, in per cent from the profile's dark to bright."""

    theme: str
    above: float
    below: float


class SunlightSensor:
    def __init__(self, limits: Sunlight) -> None:
        self.is_sunny = False
        self._limits = limits
        self._contrary = 0  # Readings in a row that speak for a change.

    def note(self, light: float) -> bool:
        """`light` runs from 0, dark, to 1. Returns whether `is_sunny` has changed."""
        percent, limits = 100 * max(0, min(1, light)), self._limits
        is_contrary = percent <= limits.below if self.is_sunny else percent >= limits.above
        self._contrary = self._contrary + 1 if is_contrary else 0
        if self._contrary < round(_HOLD_SECONDS / READ_EVERY):
            return False
        self.is_sunny, self._contrary = not self.is_sunny, 0
        return True


class SunlightTheme:
    """The shade brings back the theme that the sun replaced, unless the driver has chosen since."""

    def __init__(self, choice: ThemeChoice, name: str) -> None:
        self._choice, self._name = choice, name
        self._in_shade = next((other for other in choice.names if other != name), STANDARD)

    def follow(self, is_sunny: bool) -> None:
        choice = self._choice
        if is_sunny and choice.name != self._name:
            self._in_shade = choice.name
            choice.choose(self._name)
        elif not is_sunny and choice.name == self._name and self._in_shade in choice.names:
            choice.choose(self._in_shade)
