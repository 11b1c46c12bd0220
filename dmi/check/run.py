"""Puts the commissioning screen together, and runs it until the owner leaves."""

from collections.abc import Callable
from contextlib import ExitStack, closing
from functools import partial

from PySide6.QtGui import QGuiApplication
from PySide6.QtQuick import QQuickItem, QQuickWindow

from dmi import resources
from dmi.check.colours import ColoursPage
from dmi.check.config import CheckConfig
from dmi.check.finger import Finger
from dmi.check.frame_rate import FrameRatePage
from dmi.check.key_map import KeyMapPage
from dmi.check.links import LinksPage
from dmi.check.log_book import LogBook
from dmi.check.machine import MachinePage
from dmi.check.menu import MenuPage
from dmi.check.navigator import Navigator
from dmi.check.panel_keys import PanelKeys
from dmi.check.presenter import CheckPresenter
from dmi.check.serial_ports import PortPage
from dmi.check.sound import SoundPage
from dmi.check.touch import TouchPage
from dmi.check.touchscreen import Touchscreen
from dmi.clock import Clock
from dmi.files.settings import SettingsFile, settings_path, touch_path
from dmi.links.audio.loudspeaker import Loudspeaker
from dmi.links.qt_clock import QtClock
from dmi.view.application import run_qt, start_qt
from dmi.view.engine import Engine, destroy
from dmi.view.shape import PANEL
from dmi.viewmodels.check import CheckModel


def run_check(config: CheckConfig) -> None:
    start_qt()
    with ExitStack() as stack:
        clock = QtClock()
        open_check(stack, clock, config, lambda: QGuiApplication.exit(0))
        stack.callback(clock.close)
        run_qt()


def open_check(
    stack: ExitStack, clock: Clock, config: CheckConfig, leave: Callable[[], None]
) -> QQuickWindow:
    log = stack.enter_context(closing(LogBook()))
    navigator, model, window = Navigator(clock), CheckModel(), QQuickWindow()
    stack.callback(destroy, model)
    stack.callback(destroy, window)
    window.setTitle("ETCS DMI commissioning")
    window.resize(*(config.display.size or PANEL))
    window.contentItem().setSize(window.size())  # Qt waits until it is shown.
    screen = Touchscreen(window, touch_path(), config.problems)
    engine = stack.enter_context(closing(Engine()))
    path = resources.QML / "Check" / "Check.qml"
    root = engine.create(path, parent=screen.picture, check=model)
    stack.callback(destroy, root)

    keys = stack.enter_context(closing(PanelKeys(navigator, config.keys, config.keys_profile)))
    touch = TouchPage(navigator, screen, fullscreen=config.fullscreen)
    tests = [
        touch,
        ColoursPage(navigator),
        _sound_page(stack, clock, config),
        PortPage(navigator, keys),
        KeyMapPage(navigator, keys, config.output, config.file),
        LinksPage(stack, clock, config, keys, log),
        MachinePage(window),
        FrameRatePage(stack, navigator, config, window, root.findChild(QQuickItem, "display")),
    ]
    menu = MenuPage(navigator, config, tests, log, leave)
    CheckPresenter(navigator, model)
    Finger(navigator, screen, partial(setattr, model, "finger"), touch.calibrate)
    navigator.open(menu)
    stack.callback(navigator.go_home)
    if config.problems.lines:
        navigator.open(menu.problems)

    root.forceActiveFocus()
    if config.fullscreen:
        window.setGeometry(window.screen().geometry())  # A kiosk has no window manager to do this.
        window.showFullScreen()
    else:
        window.show()
    return window


def _sound_page(stack: ExitStack, clock: Clock, config: CheckConfig) -> SoundPage:
    """It plays at the volume that the driver has set."""
    with closing(SettingsFile(settings_path(), clock)) as stored:
        settings = stored.preferences.settings
    loudspeaker = None if config.mute else stack.enter_context(closing(Loudspeaker()))
    if loudspeaker:
        loudspeaker.follow(settings)
    return SoundPage(loudspeaker, settings.volume)
