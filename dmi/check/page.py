"""What a page of the commissioning screen is made of."""

from collections.abc import Callable, Sequence
from typing import Literal

from attrs import frozen

from dmi.files.touch import Point

Tone = Literal["", "good", "bad"]


@frozen
class Fact:
    """A line of a page and of the report. Without a label it takes the whole width."""

    label: str
    value: str
    tone: Tone = ""


@frozen
class Action:
    label: str
    run: Callable[[], None]
    detail: str = ""
    tone: Tone = ""
    usable: bool = True


@frozen
class Tap:
    sensed: Point  # As the sensor reported it.
    landed: Point  # After the calibration, as shares of the picture, which may be turned.


class Page:
    """It is asked again after each input and twice a second, so it never announces a change."""

    title = ""
    view = ""  # The name of its drawing in qml/Check/Check.qml.
    fills_screen = False
    back_label = "Back"  # Empty for no such button.
    key_hint = "Any key moves the yellow frame on. Hold a key for a second to choose."

    def text(self) -> str:
        return ""

    def drawing(self) -> dict[str, object]:
        return {}

    def facts(self) -> Sequence[Fact]:
        return ()

    def tiles(self) -> Sequence[Action]:
        return ()

    def buttons(self) -> Sequence[Action]:
        return ()

    def summary(self) -> tuple[str, Tone]:
        """For its tile in the menu."""
        return "", ""

    def report(self) -> Sequence[Fact]:
        return self.facts()

    def opened(self) -> None:
        pass

    def closed(self) -> None:
        pass

    def take_tap(self, tap: Tap) -> None:
        pass

    def take_key(self, number: int | None) -> bool:
        """A short press of a panel's key, or with None of a computer's. True if it is used up."""
        return False
