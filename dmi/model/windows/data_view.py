"""Data view windows (10.5)."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from dmi.model.windows.base import Host, Line, View, Window, numbered

_LINES_PER_PAGE = 14  # From 62 cells down to the buttons at 400, at a pitch of 24.

Topic = Sequence[tuple[str, str]]  # Labels and values, in the driver's language.


class Extension(NamedTuple):
    """Further windows that [Next] leads to, which count their pages by themselves (12.5.1.6)."""

    title: str
    topic: Topic


class DataViewWindow(Window):
    """Each section starts a page, and goes on to further ones if it must."""

    def __init__(
        self,
        host: Host,
        title: str,
        sections: Callable[[], Sequence[Sequence[Topic]]],
        extensions: Callable[[], Iterable[Extension]] = tuple,
    ) -> None:
        super().__init__(host)
        self._title = title
        self._sections = sections
        self._extensions = extensions

    def page_count(self) -> int:
        return len(self._views())

    def view(self) -> View:
        views = self._views()
        self.page = min(self.page, len(views) - 1)
        return views[self.page]

    def _views(self) -> list[View]:
        parts = [(self.host.translate(self._title), _pages(self._sections()))]
        parts += [(title, _pages([[topic]])) for title, topic in self._extensions()]
        return [
            View("data", numbered(title, page, len(pages)), lines=tuple(lines))
            for title, pages in parts
            for page, lines in enumerate(pages)
        ]


def _pages(sections: Sequence[Sequence[Topic]]) -> list[list[Line]]:
    pages: list[list[Line]] = []
    for section in sections:
        pages.append([])
        for topic in filter(None, section):
            gap = [Line()] if pages[-1] else []  # 10.5.1.6
            for label, value in topic:
                first, *further = value.split("\n")
                lines = [Line(label, first), *(Line(value=text) for text in further)]
                if len(pages[-1]) + len(gap) + len(lines) > _LINES_PER_PAGE:
                    pages.append(lines)
                else:
                    pages[-1] += gap + lines
                gap = []
    return pages
