"""Reloads a pane when a file that it depends on is saved."""

import logging
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from xml.parsers import expat

from PySide6.QtGui import QImageReader

from dmi import resources
from dmi.clock import Clock
from dmi.errors import InputError, JobError
from dmi.files.stm_config import read_services
from dmi.files.text import MEBIBYTE, read_bytes
from dmi.files.watched import WatchedFiles
from dmi.model.stm.service import Service
from dmi.view.pane import Pane
from dmi.view.theme_watch import reload_themes, theme_files

log = logging.getLogger(__name__)

_LOOK_EVERY = 0.1  # Seconds.
_SETTLE = 0.02  # An editor's save has several steps.


class Watch:
    def __init__(self, clock: Clock, pane: Pane, stm_configs: Sequence[Path] = ()) -> None:
        self.on_services: Callable[[Mapping[int, Service]], None] = lambda services: None
        self._pane = pane
        self._stm_configs = stm_configs
        self._layout_files = WatchedFiles([pane.path, resources.QML, resources.QML / "Dmi"])
        self._stm_files = WatchedFiles(stm_configs)
        self._theme_files, self._themes_are_stale = theme_files(pane.theming), False
        self._unloaded: set[Path] = set()  # The files saved since the last good picture.
        self._stms_are_stale = self._is_settling = False
        self._problem = ""
        self._saves = 0  # The log drops a repeated line, so each line names its save.
        self._timer = clock.timer(self._look)
        self._timer.start(_LOOK_EVERY)
        pane.retries_layout = False
        pane.scene.engine.divert_warnings(self._warn)
        for mistake in pane.take_mistakes():
            self._warn(mistake)

    def close(self) -> None:
        self._timer.stop()

    def _look(self) -> None:
        of_stms = self._stm_files.changes()
        changes = of_stms | self._layout_files.changes()
        self._unloaded |= changes
        if of_themes := self._theme_files.changes():
            changes, self._themes_are_stale = changes | of_themes, True
        self._stms_are_stale |= bool(of_stms)
        # The wait for a save to finish happens once, so a file that keeps changing delays no other.
        was_settling, self._is_settling = self._is_settling, bool(changes) and not self._is_settling
        self._timer.start(_SETTLE if self._is_settling else _LOOK_EVERY)
        if was_settling:
            self._saves += 1
            try:
                self._reload()
            except JobError as error:
                self._complain(str(error))

    def _reload(self) -> None:
        for path in sorted(self._unloaded):
            if path.suffix.lower() == ".svg" and path.exists():
                _check_svg(path)
        services = read_services(self._stm_configs) if self._stms_are_stale else None
        if self._themes_are_stale:
            reload_themes(self._pane.theming)
            self._themes_are_stale = False
        self._pane.reload(self._warn)
        self._unloaded.clear()
        self._stms_are_stale, self._problem = False, ""
        if services is not None:
            self._pane.display.stms.reconfigure(services)
            self.on_services(services)
        log.info("%s: reloaded (save %d)", self._pane.path, self._saves)

    def _warn(self, problem: str) -> None:
        """Reports a binding that fails after the reload, in a state that came up later."""
        if not self._problem:
            self._complain(problem)

    def _complain(self, problem: str) -> None:
        self._problem = " ".join(problem.split())
        log.warning("%s (save %d)", self._problem, self._saves)
        self._pane.scene.host.problem = self._problem


def _check_svg(path: Path) -> None:
    """QML would notice a damaged symbol only when it is next shown."""
    try:
        expat.ParserCreate().Parse(read_bytes(path, 16 * MEBIBYTE), True)
    except expat.ExpatError as error:
        raise InputError(f"{path}, line {error.lineno}: {expat.ErrorString(error.code)}") from error
    if not QImageReader(str(path)).canRead():
        raise InputError(f"{path}: not an SVG picture")
