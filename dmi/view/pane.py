"""One layout bound to one display, in a part of a window. It outlasts a reload."""

import logging
from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtQuick import QQuickItem

from dmi import resources
from dmi.errors import InputError, JobError
from dmi.model.display import Display
from dmi.model.preferences import MEDIAN, STEPS, Settings
from dmi.model.publisher import Change
from dmi.view.engine import Engine
from dmi.view.keyboard import Keyboard
from dmi.view.scene import Scene
from dmi.view.theming import Theming
from dmi.view.watchdog import watchdog

log = logging.getLogger(__name__)

_FIRST_RETRY = 10  # Seconds. Each further wait is twice as long.
_DEEPEST_SHADE = 0.6  # Our choice: at the least brightness everything can still be read.


class Pane:
    """With `glide` off, a new value is drawn at once, which suits a clock that jumps.

    A `checked` pane gathers its layout's mistakes for `take_mistakes`, and prints none. A `watched`
    one does so too, and starts blank if the layout does not load.
    """

    def __init__(
        self,
        display: Display,
        layout: Path,
        parent: QQuickItem,
        *,
        glide: bool = True,
        bezel: bool = False,
        interactive: bool = True,
        checked: bool = False,
        watched: bool = False,
    ) -> None:
        self.display = display
        self.path = layout
        self.on_reload: Callable[[], None] = lambda: None
        self.retries_layout = True  # After an endless script. A watched one waits for a save.
        self._retry, self._retry_seconds = QTimer(singleShot=True), _FIRST_RETRY
        self._retry.timeout.connect(self._try_layout_again)
        self._parent = parent
        self._glide, self._bezel, self._interactive, self._dims = glide, bezel, interactive, True
        self.keyboard = Keyboard(display)
        self.theming = Theming(display.preferences.themes)
        self._mistakes: list[str] = []
        self._misspelt = _misspelt_members(layout) if checked or watched else []
        try:
            if watched:
                self._start_even_if_broken()
            else:
                self._start(layout, gathers=checked)
        except JobError:
            self.theming.close()
            raise
        display.preferences.observers.append(self._follow)
        self._follow(display.preferences.settings)
        watchdog.on_beat.append(self.blank_if_interrupted)

    def take_mistakes(self) -> list[str]:
        """The misspelt members, and what else Qt has reported since the last call."""
        places = tuple(f"{mistake.partition(': ')[0]}: " for mistake in self._misspelt)
        found, self._mistakes = self._mistakes, []
        causes = (text for text in found if not (text.startswith(places) and "undefined" in text))
        return [*self._misspelt, *causes]

    def reload(self, on_warning: Callable[[str], None]) -> None:
        """If QML reports any error or warning, this raises InputError and changes nothing."""
        warnings = _misspelt_members(self.path)
        scene = Scene(Engine(afresh=True), self.display)
        scene.engine.divert_warnings(
            lambda text: on_warning(text) if scene is self.scene else warnings.append(text)
        )
        self._replace(scene, self.path, warnings)

    def switch_to(self, display: Display) -> None:
        self.keyboard.cancel()
        self.display.preferences.observers.remove(self._follow)
        display.preferences.observers.append(self._follow)
        display.preferences.themes = self.theming.choice
        display.texts.set_box(self.display.texts.box)
        self.display, self.keyboard = display, Keyboard(display)
        self.scene.presenter.switch_to(display)
        self.refresh()

    def refresh(self) -> None:
        self._show_all(self.scene)
        self._follow(self.display.preferences.settings)

    def set_glide(self, glide: bool) -> None:
        self._glide = self.scene.presenter.glide = glide

    def leave_dimming_to_device(self, by_device: bool) -> None:
        self._dims = not by_device
        self._follow(self.display.preferences.settings)

    def check_scripts(self, scene: Scene) -> None:
        """Raises InputError if the watchdog has had to interrupt one."""
        if scene.engine.qt.isInterrupted():
            place = scene.engine.endless_script or self.path
            raise InputError(f"{place}: a script does not end, so it was interrupted")

    def close(self) -> None:
        self._retry.stop()
        watchdog.on_beat.remove(self.blank_if_interrupted)
        self.display.preferences.observers.remove(self._follow)
        self.scene.close()
        self.theming.close()

    def blank_if_interrupted(self) -> None:
        """The scene is beyond repair, as all its bindings have failed since."""
        try:
            self.check_scripts(self.scene)
        except InputError as error:
            log.warning("%s", error)
            self.keyboard.cancel()
            self._replace(Scene(Engine(), self.display), resources.QML / "Blank.qml")
            self.scene.host.problem = str(error)
            self._retry_later()

    def _start(self, layout: Path, *, gathers: bool) -> None:
        self.scene = Scene(Engine(), self.display)
        if gathers:
            self.scene.engine.divert_warnings(lambda text: self._mistakes.append(text))
        try:
            self._fill(self.scene, layout)
        except JobError:
            self.theming.forget(self.scene.host)
            self.scene.close()
            raise

    def _start_even_if_broken(self) -> None:
        try:
            self._start(self.path, gathers=True)
        except InputError as error:
            self._misspelt, self._mistakes = [], [str(error)]
            self._start(resources.QML / "Blank.qml", gathers=True)

    def _retry_later(self) -> None:
        if self.retries_layout:
            self._retry.start(1000 * self._retry_seconds)
            self._retry_seconds = min(2 * self._retry_seconds, 3600)

    def _try_layout_again(self) -> None:
        try:
            self._replace(Scene(Engine(), self.display), self.path)
        except InputError:
            self._retry_later()

    def _replace(self, scene: Scene, layout: Path, warnings: Sequence[str] = ()) -> None:
        box, had_focus = self.display.texts.box, self.scene.root.hasFocus()
        try:
            self._fill(scene, layout)
            if warnings:
                raise InputError(warnings[0])
        except InputError:
            self.theming.forget(scene.host)
            scene.close()
            self.display.texts.set_box(box)
            self.refresh()
            raise
        self.scene, old = scene, self.scene
        scene.root.setFocus(had_focus)
        self.theming.forget(old.host)
        old.close()
        self._follow(self.display.preferences.settings)
        self.on_reload()

    def _fill(self, scene: Scene, layout: Path) -> None:
        self.theming.dress(scene.host)
        scene.load(layout, self._parent, bezel=self._bezel)
        scene.presenter.extras.accept_presses(is_interactive=self._interactive)
        scene.layout.setEnabled(self._interactive)
        if self._interactive:
            host = scene.host
            host.keyPressed.connect(lambda key, code, shift: self.keyboard.press(key, code, shift))
            host.keyReleased.connect(lambda key, code: self.keyboard.release(key, code))
            host.focusLost.connect(lambda: self.keyboard.cancel())
            host.bezelPressed.connect(lambda key: self.display.keys.press(key))
            host.bezelReleased.connect(lambda key: self.display.keys.release(key))
            host.bezelCancelled.connect(lambda key: self.display.keys.cancel(key))
        self._show_all(scene)
        self.check_scripts(scene)

    def _show_all(self, scene: Scene) -> None:
        """Shows everything at once. Only the changes that follow may glide."""
        self.display.use_soft_keys(scene.soft_keys)
        scene.presenter.glide = False
        scene.presenter.refresh(Change.EVERYTHING)
        scene.presenter.glide = self._glide

    def _follow(self, settings: Settings) -> None:
        """At the median brightness and above, the colours are exactly those of table 4."""
        depth = max(MEDIAN - settings.brightness, 0) / (MEDIAN - STEPS[0]) if self._dims else 0
        self.scene.host.shade = depth * _DEEPEST_SHADE


def _misspelt_members(layout: Path) -> list[str]:
    from dmi.view.mistakes.members import misspelt_members

    return misspelt_members(layout)
