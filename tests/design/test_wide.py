"""The wide layout: a designer's instruments, pointer, buttons and texts beside the standard."""

import math

import pytest
from PIL import Image, ImageChops

from dmi import resources
from support.command import Command
from support.frames import frames_after
from support.labels import misfit, shown_labels, shown_texts
from support.stm import NATIONAL, LocalStm
from support.stm_wire import buttons, entry

RUNNING = {"Mode": "FS", "ETCSLevel": "2", "Vtrain": 90, "Vperm": 140}
VALUES = {
    "BrakePipe": 4.5,
    "BrakeCylinder": 1.5,
    "MainReservoir": 9,
    "LineVoltage": 22.5,
    "Traction": 60,
}
POWER, AIR, BRAKING = (0x3D, 0xDB, 0xB0), (0x5C, 0xB4, 0xFF), (0xB7, 0x9C, 0xFF)
TRACTION_DIAL, PIPE_DIAL = (803, 165), (1117, 165)
SAND, DAY = (735, 421), (871, 421)
INSTRUMENTS = (640, 0, 640, 480)
UNKNOWN = "\N{EN DASH} \N{EN DASH}"


@pytest.fixture
def open_wide(open_screen):
    def opened(**options):
        screen = open_screen(size=(1280, 480), file=resources.LAYOUTS / "Wide.qml", **options)
        screen.grid.scale, screen.grid.origin = 1, (0, 0)
        screen.send(**RUNNING)
        return screen

    return opened


def send(screen, **values):
    screen.send(*(("Extra", f"{name}={value}") for name, value in values.items()))


def lit(picture, centre, colour):
    """The first and last share of a dial's 270 degrees that has the colour."""
    turns = {step / 200: math.radians(270 * step / 200 - 135) for step in range(201)}
    shares = [
        share
        for share, turn in turns.items()
        if picture.colour((centre[0] + 121.5 * math.sin(turn), centre[1] - 121.5 * math.cos(turn)))
        == colour
    ]
    return pytest.approx((shares[0], shares[-1]), abs=0.015) if shares else None


def filled(picture, left, y, colour):
    """How far a bar of 262 cells has the colour, which the cursor ends."""
    last = max((x + 1 for x in range(262) if picture.colour((left + x, y)) == colour), default=0)
    return pytest.approx(last / 262, abs=0.015)


def test_each_instrument_shows_its_value(open_wide):
    send(screen := open_wide(), **VALUES)
    picture = screen.picture()
    assert lit(picture, PIPE_DIAL, AIR) == (0, 4.5 / 6)
    assert lit(picture, TRACTION_DIAL, POWER) == (0.5, 0.8)
    assert filled(picture, 672, 353, POWER) == 22.5 / 30
    assert filled(picture, 986, 353, BRAKING) == 1.5 / 5
    assert filled(picture, 986, 427, AIR) == 9 / 12
    assert {"4.5", "1.5", "9.0", "22.5", "60", "Traction"} <= set(shown_texts(screen))


def test_braking_runs_the_other_way_and_digits_go_past_the_scale(open_wide):
    send(screen := open_wide(), Traction=-40, BrakePipe=7.26, BrakeCylinder=-0.01)
    picture = screen.picture()
    assert lit(picture, TRACTION_DIAL, BRAKING) == (0.3, 0.5)
    assert lit(picture, TRACTION_DIAL, POWER) is None
    assert lit(picture, PIPE_DIAL, AIR) == (0, 1)
    assert {"\N{MINUS SIGN}40", "Braking", "7.3", "0.0"} <= set(shown_texts(screen))


def test_unknown_never_looks_like_zero(open_wide):
    screen = open_wide()
    unknown = screen.picture()
    assert shown_texts(screen).count(UNKNOWN) == 5
    send(screen, **dict.fromkeys(VALUES, 0))
    assert UNKNOWN not in shown_texts(screen)
    for cursor in ((803, 44), (673, 353), (987, 353), (987, 427)):
        assert screen.colour(cursor) == "white" != unknown.colour(cursor)
    for value in ("faulty", ""):
        send(screen, **VALUES)
        send(screen, **dict.fromkeys(VALUES, value))
        assert screen.picture().crop(INSTRUMENTS) == unknown.crop(INSTRUMENTS)
    send(screen, **VALUES)
    screen.disconnect()
    above_buttons = (640, 0, 640, 390)
    assert screen.picture().crop(above_buttons) == unknown.crop(above_buttons)


def test_sand_flows_while_its_button_or_its_key_is_held(open_wide):
    screen = open_wide()
    for press, release in (
        (lambda: screen.put(SAND), screen.lift),
        (lambda: screen.key_down("F9"), lambda: screen.key_up("F9")),
    ):
        press()
        assert screen.answers() == [{"Extra": "Sand=1"}]
        assert screen.colour((790, 440)) == POWER
        release()
        assert screen.answers() == [{"Extra": "Sand=0"}]
        assert screen.colour((790, 440)) != POWER


def test_the_day_button_leads_there_and_back(open_wide):
    screen = open_wide(theme="slate")
    night = screen.picture().image
    screen.tap(DAY)
    assert min(screen.colour((646, 240))) > 200
    assert "Night" in shown_texts(screen)
    screen.key("F10")
    assert screen.picture().image == night


def test_only_the_pointer_differs_from_the_standard_display(open_wide, touch):
    wide = open_wide()
    for screen in (wide, touch):
        screen.send(**RUNNING, Supervision1="CSM", Supervision2="IntS")
        screen.send(Vtrain=90, Vperm=80)
        screen.tap("F3")
    standard = (0, 0, 640, 480)
    change = ImageChops.difference(wide.picture().crop(standard), touch.picture().crop(standard))
    left, top, right, bottom = change.getbbox()
    assert 150 < left < right < 240 and 50 < top < bottom < 210  # 90 km/h is straight up.
    assert wide.colour((194, 165 + 30)) == wide.colour((194, 100)) == "red"


def test_the_hub_leaves_mph_in_sight(open_wide, open_screen):
    standard = open_screen(units="mph")
    standard.send(**RUNNING)
    unit = (174, 196, 40, 16)
    assert open_wide(units="mph").picture().crop(unit) == standard.picture().crop(unit)


def test_an_stm_draws_and_hears(open_wide):
    screen = open_wide()
    screen.send(**NATIONAL)
    (stm := LocalStm(screen)).send(buttons(entry(1, 8)))
    assert screen.picture().colours("G1")["red"] > 1000
    screen.tap("G1")
    assert len(stm.answers()) == 2


def test_the_texts_follow_the_language_and_fit(open_wide):
    send(screen := open_wide(), **VALUES)
    pipes = {"de": "Hauptluftleitung", "fr": "Conduite générale", "cs": "Hlavní potrubí"}
    for file in (resources.LAYOUTS / "wide").glob("*.ts"):
        screen.send(LanguageOrdered=file.stem)
        labels = shown_labels(screen)
        texts = {label.text for label in labels}
        assert not texts & {"Brake pipe", "Brake cylinder", "Main reservoir", "Line voltage", "Day"}
        assert file.stem not in pipes or pipes.pop(file.stem) in texts
        assert [label.text for label in labels if misfit(label)] == []
    assert not pipes


@pytest.mark.parametrize("name", VALUES)
def test_a_change_repaints_a_small_part_once(open_wide, name):
    send(screen := open_wide(), **VALUES)
    assert frames_after(screen, lambda: send(screen, **VALUES)) == []
    (pixels,) = frames_after(screen, lambda: send(screen, **{name: VALUES[name] * 1.02}))
    assert pixels < 1280 * 480 / 25


def test_a_copy_has_no_faults_and_looks_the_same_in_german(tmp_path):
    pictures = []
    with Command(tmp_path) as dmi:
        dmi.run("design", "copy", "wide", "mine/Mine.qml").output()
        checked = dmi.run("design", "check", "mine/Mine.qml")
        assert (checked.status, checked.stdout) == (0, "Mine.qml: no faults\n")
        for layout in ("wide", "mine/Mine.qml"):
            options = ("--at", 1, "--layout", layout, "--language", "de", "-o", "a.png")
            shot = dmi.run("snapshot", "tour", *options)
            assert (shot.status, shot.stderr) == (0, checked.stderr)
            pictures.append(Image.open(tmp_path / "a.png").convert("RGB"))
    assert checked.stderr.startswith("dmi: theme slate: ")
    assert pictures[0].size == (1280, 480)
    assert pictures[0] == pictures[1]
