"""Keeps a pane's scenes in the theme that is chosen."""

import logging
from typing import TYPE_CHECKING

from dmi.errors import JobError, quoted, suggest
from dmi.model.themes import ThemeChoice
from dmi.viewmodels.window import HostModel

if TYPE_CHECKING:
    from dmi.model.theme import Theme
    from dmi.view.theme_look import Look

log = logging.getLogger(__name__)


class Theming:
    """Whoever makes one must close it."""

    def __init__(self, choice: ThemeChoice) -> None:
        self.choice = choice
        self._looks: dict[Theme, Look] = {}
        self._described: set[str] = set()
        self._hosts: list[HostModel] = []
        choice.observers.append(self._follow)

    def dress(self, host: HostModel) -> None:
        """Call it before the layout is loaded. Raises InputError for any named theme's fault."""
        for theme in self.choice.loaded.values():
            self.prepare(theme)
        self._show(host)
        self._hosts.append(host)
        host.themeAsked.connect(self._choose)

    def forget(self, host: HostModel) -> None:
        self._hosts = [other for other in self._hosts if other is not host]

    def prepare(self, theme: "Theme | None") -> dict[str, object]:
        if theme is None:
            return {}
        if theme not in self._looks:
            from dmi.view.theme_look import Look

            self._looks[theme] = Look(theme)
        return self._looks[theme].values

    def drop_unused(self) -> None:
        """Removes the fonts and symbols of themes that were recorded, or have been read again."""
        for theme in self._looks.keys() - {self.choice.theme, *self.choice.loaded.values()}:
            self._looks.pop(theme).close()

    def close(self) -> None:
        self.choice.observers.remove(self._follow)
        while self._looks:
            self._looks.popitem()[1].close()

    def _choose(self, name: str) -> None:
        """For a layout. No name means the next theme."""
        choice = self.choice
        if choice.is_fixed:
            return
        if not name:
            choice.step()
        elif name in choice.names:
            choice.choose(name)
        else:
            hint = suggest(name, choice.names)
            log.warning("Theme.choose: no theme on offer is called %s; %s", quoted(name), hint)

    def _follow(self) -> None:
        try:
            for host in self._hosts:
                self._show(host)
        except JobError as error:  # The display goes on as it looks.
            log.warning("%s", error)
        self.drop_unused()

    def _show(self, host: HostModel) -> None:
        choice = self.choice
        host.theme = self.prepare(choice.theme) | {"name": choice.name, "names": choice.names}
        host.themeKey = choice.is_configured
        if choice.theme and choice.theme.description and choice.name not in self._described:
            self._described.add(choice.name)
            log.info("theme %s: %s", choice.name, choice.theme.description)
