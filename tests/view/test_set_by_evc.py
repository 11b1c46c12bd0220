"""The dark screen, and the clock, language and units that an EVC sets, as pixels."""

import pytest
from pytest import approx

from dmi import resources
from dmi.model.preferences import Preferences, Settings
from support.frames import frames_after
from support.labels import shown_texts

BLACK = ((0, 0), (0, 0), (0, 0))
RUNNING = {"Mode": "FS", "Vtrain": 80, "Vperm": 100}
OWN_LAYOUT = """
import QtQuick
import Dmi
Rectangle {
    width: 500; height: 480; color: "white"; visible: Status.mode !== "SH"
    MouseArea { anchors.fill: parent; onPressed: parent.color = "red" }
}
"""


def hub(picture):
    return picture.grid.box("B1").part(3, 14, 44, 22)


def is_black(screen):
    return screen.picture().image.getextrema() == BLACK


@pytest.mark.parametrize(
    "file", sorted(resources.LAYOUTS.glob("*.qml")), ids=lambda file: file.stem
)
def test_each_layout_goes_black_and_comes_back_as_if_it_had_been_lit(open_screen, file):
    dark, lit = (open_screen(file=file, size=(800, 480)) for _ in range(2))
    dark.send(**RUNNING, ScreenOff=True)
    lit.send(**RUNNING)
    assert is_black(dark)
    for screen in (dark, lit):
        screen.send(Vtrain=30, TextMsg="Sent in the dark")
        screen.advance(5)
    dark.send(ScreenOff=False)
    assert dark.picture().image == lit.picture().image


def test_a_designers_layout_takes_no_touch_in_the_dark_and_keeps_its_binding(open_screen, tmp_path):
    (file := tmp_path / "Own.qml").write_text(OWN_LAYOUT, "utf-8")
    screen = open_screen(file=file)
    screen.send(**RUNNING, ScreenOff=True)
    screen.tap((320, 240))
    assert is_black(screen)
    screen.send(ScreenOff=None)
    assert screen.colour((320, 240)) == "white"
    screen.send(Mode="SH")
    assert screen.colour((320, 240)) == "background"


def test_no_touch_or_key_acts_in_the_dark(screen):
    screen.send(Mode="OS", Ack="Mode", Vtrain=0)
    screen.key_down("Space")
    screen.send(ScreenOff=True)
    screen.sounds()
    screen.key_up("Space")
    screen.operate("C1", "H7")
    screen.key("D")
    screen.key("I", hold=3)
    assert (screen.answers(), screen.sounds()) == ([], [])
    assert screen.display.preferences.settings == Settings()
    screen.send(ScreenOff=False)
    screen.operate("C1", "H7")
    assert screen.answers() == [{"Ack": "Mode"}]


def test_nothing_is_redrawn_in_the_dark(open_screen):
    screen = open_screen(glide=True)
    screen.send(**RUNNING, ScreenOff=True)

    def go_on():
        screen.send(Vtrain=120, Mode="OS", Ack="Mode", TextMsg="Unseen")
        screen.advance(3)

    assert frames_after(screen, go_on) == []


def test_a_lost_link_lights_the_screen_with_its_message_and_our_own_clock(screen):
    screen.send(**RUNNING, ScreenOff=True, TimeOfDay=0, LanguageOrdered="de", Units="mph")
    screen.sounds()
    screen.disconnect()
    assert screen.colour("A2") == "background"
    assert screen.messages() == ["No connection to the EVC"]
    assert {"12:00:00", "12:00", "180"} <= set(shown_texts(screen))
    assert screen.sounds() == ["info"]


def test_the_clock_and_the_stamps_show_the_evcs_midnight(screen):
    screen.send(**RUNNING, TextMsg="Night", TimeOfDay=0)
    assert {"00:00:00", "00:00"} <= set(shown_texts(screen))
    screen.advance(61)
    assert {"00:01:01", "00:00"} <= set(shown_texts(screen))


@pytest.mark.parametrize(
    ("code", "title"), [("de", "Einstellungen"), ("DE-at", "Einstellungen"), ("../cs", "Settings")]
)
def test_an_ordered_language_stands_in_for_the_drivers(open_screen, code, title):
    preferences = Preferences(Settings(language="cs"))
    screen = open_screen(preferences=preferences)
    screen.send(**RUNNING)
    screen.press_button("settings")
    czech = screen.picture().image
    screen.send(LanguageOrdered=code)
    assert title in shown_texts(screen)
    assert preferences.settings.language == "cs"
    screen.send(LanguageOrdered=None)
    assert screen.picture().image == czech


@pytest.mark.parametrize(("top", "mph"), [(140, 100), (180, 120), (250, 160), (400, 250)])
def test_the_dial_in_mph_covers_its_range(open_screen, top, mph):
    screen = open_screen(size=(1280, 960), dial=top, units="mph")
    screen.send(Mode="FS", Vtrain=80.4672, Vperm=128.74752)  # 50 and 80 mph
    picture, texts = screen.picture(), shown_texts(screen)
    assert "mph" in texts
    assert max(int(text) for text in texts if text.isdigit() and int(text) < 500) == mph
    assert picture.colour(picture.on_dial(-144 + 288 * 50 / mph, 60)) == "grey"
    assert picture.ring(132)[-1][2] == approx(-144 + 288 * 80 / mph, abs=1)
    assert picture.digits(hub(picture), "black") == "50"


def test_limits_in_mph_are_rounded_down_and_the_train_up(large):
    large.send_profile("SpeedProfile", (900, 200), (2000, 160.9), (3000, 160), (9000, 70))
    large.send(Mode="FS", Supervision1="TSM", Vtrain=40.3, Vperm=200, Vrel=40, Vtarget=0)
    large.send(Units="mph")
    picture = large.picture()
    assert (picture.digits(hub(picture), "black"), picture.digits("B6", "yellow")) == ("26", "24")
    assert {"99", "43"} <= set(shown_texts(large))
    assert shown_texts(large).count("100") == 2  # On the dial, and for 160.9 km/h.
    speed = large.view.pane.scene.presenter.speed
    assert (speed.train, speed.release, speed.dialRange) == (approx(40.3), 40, 193)
    large.send(Mode="LS", VLSSMA=70)
    assert large.view.pane.scene.presenter.target.lowestSpeedDigits == "43"


def test_limits_in_kmh_are_rounded_down_too(large):
    large.send_profile("SpeedProfile", (900, 200), (2000, 96.56), (9000, 70))
    large.send(Mode="FS", Supervision1="TSM", Vtrain=40.3, Vperm=200, Vrel=24.8, Vtarget=0)
    picture = large.picture()
    assert (picture.digits(hub(picture), "black"), picture.digits("B6", "yellow")) == ("41", "24")
    assert "96" in shown_texts(large)


def test_a_refused_maximum_speed_is_told_in_the_drivers_unit(screen):
    screen.send(**RUNNING, TextMsg="Train data refused: max speed above 200 km/h")
    screen.send(Units="mph")
    assert " ".join(shown_texts(screen)).count("124 mph") == 1  # 124.27


def test_the_item_wins_over_the_option_while_it_is_known(open_screen):
    metric, imperial = open_screen(), open_screen(units="mph")
    for screen in (metric, imperial):
        screen.send_profile("SpeedProfile", (900, 100), (2000, 60))
        screen.send(**RUNNING)
    in_kmh, in_mph = metric.picture().image, imperial.picture().image
    assert in_kmh != in_mph
    metric.send(Units="mph")
    imperial.send(Units="kmh")
    assert (metric.picture().image, imperial.picture().image) == (in_mph, in_kmh)
    imperial.send(Units=None)
    assert imperial.picture().image == in_mph
