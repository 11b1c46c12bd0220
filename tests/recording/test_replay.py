"""A replay shows what the display showed: played through, or after a seek in any order."""

import random
import shutil

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from dmi import resources
from dmi.evc.scenario import find_scenario, load_scenario
from dmi.files.stm_config import read_services
from dmi.files.translations import catalogue
from dmi.links.local.evc import play_locally
from dmi.model.button_names import OF_DEFAULT_WINDOW
from dmi.model.languages import Languages
from dmi.recording import replayer as replayer_module
from dmi.view.transport import Transport
from support import stm_wire
from support.driver import Finger, Keys
from support.recordings import recording_to, replaying
from support.stm import NATIONAL, LocalStm


@pytest.fixture(autouse=True)
def _checkpoint_often(monkeypatch):
    monkeypatch.setattr(replayer_module, "_WORK_BETWEEN_CHECKPOINTS", 0.004)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "run.rec"


class Album(dict):
    """Pictures by their time, each clear of the events around it."""

    def take(self, screen):
        screen.advance(0.013)
        self[screen.clock.now()] = screen.view.picture()
        screen.advance(0.02)

    def differing(self, path, layout):
        with replaying(path, layout) as (replayer, window):
            wrong = []
            for time in self:
                replayer.play_to(time)
                wrong += [("play", time)] * (window.picture() != self[time])
            for time in random.Random(1).sample(list(self), len(self)):
                replayer.seek(time)
                wrong += [("seek", time)] * (window.picture() != self[time])
        return wrong


def test_the_tour(screen, path):
    album = Album()
    with recording_to(path, screen):
        screen.session.close()
        play_locally(
            screen.clock,
            screen.display,
            load_scenario(find_scenario("tour"), None, OF_DEFAULT_WINDOW),
        )
        for _ in range(24):
            screen.advance(7.1)
            album.take(screen)
    assert album.differing(path, screen.layout) == []


def test_automatic_train_operation(touch, path):
    album = Album()
    with recording_to(path, touch):
        touch.session.close()
        scenario = load_scenario(find_scenario("ato"), None, OF_DEFAULT_WINDOW)
        play_locally(touch.clock, touch.display, scenario)
        for _ in range(14):
            touch.advance(8.6)
            album.take(touch)
    assert album.differing(path, "touch") == []


@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_the_settings_and_every_step_of_a_dialogue(open_screen, layout, path):
    screen = open_screen(layout, catalogues=catalogue)
    driver = Finger(screen) if screen.layout == "touch" else Keys(screen, screen)
    album = Album()
    screen.display.preferences.change(language="cs")
    steps = (
        lambda: screen.send(Mode="SB", ETCSLevel="1", Vtrain=0),
        lambda: driver.spell("4b"),
        lambda: driver.type("12345"),
        lambda: driver.delete(hold=2),
        lambda: screen.advance(70),
        driver.enter,
        driver.enter,
        lambda: driver.select(7, hold=1.9),
        lambda: driver.select(7, hold=2.1),
        lambda: screen.key("D"),
        screen.display.evc.input_lost,
        screen.disconnect,
    )
    with recording_to(path, screen):
        for step in steps:
            step()
            album.take(screen)
    assert album.differing(path, screen.layout) == []
    assert path.read_text().count(" to-evc ") == 3  # Driver ID, level, shunting.


def record_an_stm(screen, path, album):
    with recording_to(path, screen):
        screen.send(**NATIONAL)
        stm = LocalStm(screen, 33)
        stm.send(
            stm_wire.indicators(stm_wire.entry(3, 3, icon=3)), stm_wire.text(1, "Pozor", ack=1)
        )
        album.take(screen)
        screen.advance(65)
        album.take(screen)
        stm.session.close("gone")
        screen.advance(2)
        album.take(screen)


def test_an_stms_icons_travel_with_the_recording(open_screen, path, tmp_path):
    folder = shutil.copytree(resources.STM_CONFIGS, tmp_path / "stm")
    album = Album()
    record_an_stm(open_screen("touch", services=read_services([folder])), path, album)
    shutil.rmtree(folder)
    assert album.differing(path, "touch") == []


def test_a_touch_recording_in_the_soft_key_layout(open_screen, path, tmp_path):
    services, album = read_services([resources.STM_CONFIGS]), Album()
    record_an_stm(open_screen("touch", services=services), path, Album())
    record_an_stm(open_screen("softkey", services=services), tmp_path / "other", album)
    assert album.differing(path, "softkey") == []


def test_data_entered_by_touch_is_entered_in_the_other_layout_too(touch, path):
    with recording_to(path, touch):
        touch.send(Mode="SB", ETCSLevel="1", Vtrain=0)
        Finger(touch).fill("907", 1)
    with replaying(path, "softkey") as (replayer, _):
        replayer.seek(100)
        assert replayer.display.mission.valid_value("driver_id") == "907"


def test_a_step_of_the_wall_clock_is_followed(rig, path):
    with recording_to(path, rig):
        rig.clock.origin = rig.clock.origin.replace(hour=15)
        rig.advance(61)
    with replaying(path) as replayer:
        replayer.seek(61)
        assert f"{replayer.clock.local_time():%H:%M:%S}" == "15:01:01"


def test_a_seek_is_silent_but_for_a_warning_that_still_sounds(rig, path):
    with recording_to(path, rig):
        rig.send(TextMsg="Wet rails")
        rig.advance(5)
        rig.send(Mode="FS", Supervision2="WaS")
        rig.advance(5)
    with replaying(path) as replayer:
        heard = replayer.speaker._speaker.heard
        replayer.seek(7)
        replayer.seek(1)
        assert heard == ["warning repeated", "warning stopped"]


def test_the_bar_and_the_keys_pause_seek_and_change_speed(rig, path, qtbot):
    with recording_to(path, rig):
        rig.send(Mode="FS", Vtrain=50)
        rig.advance(1000)
    with replaying(path, "touch") as (replayer, view):
        transport, window = Transport(replayer, view, 1), view.window
        transport.set_playing(False)
        view.show()

        def click(x, y=500):
            QTest.mouseClick(window, Qt.MouseButton.LeftButton, pos=QPoint(x, y))

        assert window.height() == 520
        click(176 + 167)
        qtbot.waitUntil(lambda: replayer.time == 500)
        QTest.keyClick(window, Qt.Key.Key_Left)
        qtbot.waitUntil(lambda: replayer.time == 490)
        click(610, 40)  # Main: a replay takes no input.
        QTest.keyClick(window, Qt.Key.Key_L)
        assert replayer.display.dialogues.stack.top is None
        for _ in range(9):
            click(620)
        click(20)
        qtbot.waitUntil(lambda: replayer.time > 530, timeout=30000)  # At 1x, 40 s.
        QTest.keyClick(window, Qt.Key.Key_Space)
        paused_at = replayer.time
        qtbot.wait(60)
        assert replayer.time == paused_at
        transport.close()


def test_the_evcs_clock_language_units_and_darkness(open_screen, path):
    screen, album = open_screen(units="mph"), Album()
    orders = {
        13: {"TextMsg": "In the pause"},
        34: {"LanguageOrdered": "de", "SysStatus": "TracksideMalfunction"},
        45: {"Units": "kmh"},
        55: {"ScreenOff": True},
        65: {"ScreenOff": False, "Units": None, "TextMsg": "After the jump"},
        150: {"TimeOfDay": None},
    }
    with recording_to(path, screen):
        screen.send(Mode="FS", Vtrain=80, Vperm=100)
        for second in range(220):
            if second < 80:  # It pauses, jumps to midnight, and is left to run on from there.
                screen.send(TimeOfDay=86390 + min(second, 8) if second < 62 else 0)
            screen.advance(0.3)
            screen.send(**orders.get(second, {}))
            if second % 7 == 0:
                album.take(screen)
            screen.advance(0.7)
    assert album.differing(path, "touch") == []


def test_a_user_s_own_languages(open_screen, path):
    languages = Languages(("de", "tr"), {"tr": {"Language": "Dil"}, "de": {"Language": "Idiom"}})
    screen, album = open_screen(languages=languages), Album()
    with recording_to(path, screen):
        screen.send(Mode="FS", Vtrain=0)
        for number in (2, 1):
            screen.key("L")
            album.take(screen)
            Finger(screen).fill(number)
    assert album.differing(path, "touch") == []
