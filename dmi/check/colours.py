"""The pages that test the picture: the named colours, and fields that fill the screen."""

from dmi.check.navigator import Navigator
from dmi.check.page import Action, Fact, Page, Tap, Tone
from dmi.check.verdicts import Verdicts

_COLOURS, _FIELDS, _BORDER = "Colours and greys", "Even fields", "Whole border"
_FIELD_COLOURS = ("#ffffff", "#000000", "#ff0000", "#00ff00", "#0000ff", "#808080")
_QUESTIONS = {
    _FIELDS: "Was each field even, with no spot, stripe or flicker?",
    _BORDER: "Did you see the thin white line on all four sides? If not, the picture is cropped.",
}


class ColoursPage(Page):
    title, view = "Colours", "colours"

    def __init__(self, navigator: Navigator) -> None:
        self._navigator = navigator
        self._verdicts = Verdicts(_COLOURS, _FIELDS, _BORDER)

    def text(self) -> str:
        return "Does each colour fit its name, and can you tell all the greys apart?"

    def buttons(self) -> list[Action]:
        def fill_screen(subject: str) -> Action:
            page = _FieldsPage(self._navigator, self._verdicts, subject)
            return Action(subject, lambda: self._navigator.open(page), *self._verdicts.of(subject))

        def confirm() -> None:
            word, tone = self._verdicts.of(_COLOURS)
            self._navigator.tell(f"{_COLOURS}: {word}.", tone)

        return [*self._verdicts.buttons(_COLOURS, confirm), *map(fill_screen, _QUESTIONS)]

    def report(self) -> list[Fact]:
        return self._verdicts.facts()

    def summary(self) -> tuple[str, Tone]:
        return self._verdicts.summary()


class _FieldsPage(Page):
    view, fills_screen = "field", True

    def __init__(self, navigator: Navigator, verdicts: Verdicts, subject: str) -> None:
        self._navigator, self._verdicts, self.title = navigator, verdicts, subject
        self._left = list(_FIELD_COLOURS) if subject == _FIELDS else ["#000000"]

    def text(self) -> str:
        onward = "Touch the screen or press any key to go on."
        if self.title == _BORDER:
            return f"A white line, one pixel wide, runs along the screen's edge.\n{onward}"
        return onward if len(self._left) == len(_FIELD_COLOURS) else ""

    def drawing(self) -> dict[str, object]:
        return {"colour": self._left[0], "border": self.title == _BORDER}

    def take_tap(self, tap: Tap) -> None:
        self.take_key(None)

    def take_key(self, number: int | None) -> bool:
        if len(self._left) > 1:
            del self._left[0]
        else:
            self._navigator.open(_QuestionPage(self._navigator, self._verdicts, self.title))
        return True


class _QuestionPage(Page):
    def __init__(self, navigator: Navigator, verdicts: Verdicts, subject: str) -> None:
        self._navigator, self._verdicts, self.title = navigator, verdicts, subject

    def text(self) -> str:
        return _QUESTIONS[self.title]

    def tiles(self) -> list[Action]:
        return self._verdicts.buttons(self.title, self._navigator.back)
