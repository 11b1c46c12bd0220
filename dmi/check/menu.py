"""The menu, the page of problems, and the report that both can save."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from dmi.check.config import CheckConfig
from dmi.check.log_book import LogBook
from dmi.check.navigator import Navigator
from dmi.check.page import Action, Fact, Page, Tone
from dmi.check.saving import save
from dmi.errors import JobError

REPORT_NAME = "dmi-report.txt"


class MenuPage(Page):
    title, back_label = "Commissioning", ""

    def __init__(
        self,
        navigator: Navigator,
        config: CheckConfig,
        tests: Sequence[Page],
        log: LogBook,
        leave: Callable[[], None],
    ) -> None:
        self._navigator, self._config, self._log, self._leave = navigator, config, log, leave
        self.problems = _ProblemsPage(config.problems.lines, self.buttons())
        self._pages = [*tests, self.problems]

    def text(self) -> str:
        return "Go through the tests, and then save the report."

    def tiles(self) -> list[Action]:
        open_page = self._navigator.open
        return [
            Action(page.title, partial(open_page, page), *page.summary()) for page in self._pages
        ]

    def buttons(self) -> list[Action]:
        leave = "Start the display" if self._config.fullscreen else "Exit"
        return [Action("Save the report", self._save_report), Action(leave, self._leave)]

    def _save_report(self) -> None:
        now = self._navigator.clock.local_time()
        sections = [
            f"ETCS DMI commissioning report\nWritten at {now:%Y-%m-%d %H:%M:%S}, by its own clock.",
            *(_section(page.title, page.report()) for page in self._pages),
            _section("Log", [Fact("", line) for line in list(self._log.lines) or ["empty"]]),
        ]
        data = ("\n\n".join(sections) + "\n").encode(errors="replace")
        try:
            self._navigator.tell(save(self._config.output / REPORT_NAME, data), "good")
        except JobError as error:
            self._navigator.tell(str(error), "bad")


class _ProblemsPage(Page):
    title, back_label = "Problems", "Go to the tests"

    def __init__(self, lines: Sequence[str], buttons: Sequence[Action]) -> None:
        self._lines, self._buttons = lines, buttons

    def text(self) -> str:
        if not self._lines:
            return "No mistake was found in the configuration or in the files that it names."
        return (
            "Correct what is named below and start again. A panel's files are on its FAT "
            "partition, which any computer can edit. The tests work in the meantime."
        )

    def facts(self) -> list[Fact]:
        return [Fact("", line, "bad") for line in self._lines]

    def report(self) -> list[Fact]:
        return self.facts() or [Fact("", "none")]

    def buttons(self) -> Sequence[Action]:
        return self._buttons

    def summary(self) -> tuple[str, Tone]:
        return (f"{len(self._lines)} to correct", "bad") if self._lines else ("none", "good")


def _section(title: str, facts: Iterable[Fact]) -> str:
    lines = (f"{fact.label + ':':19} {fact.value}" if fact.label else fact.value for fact in facts)
    return "\n".join([title, "-" * len(title), *map(_printable, lines)])


def _printable(line: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in line).rstrip()
