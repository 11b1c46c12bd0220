"""The third layout: two halves, together and alone."""

import pytest

from dmi import resources
from dmi.files.stm_config import read_services
from support.labels import shown_texts
from support.stm import NATIONAL, LocalStm
from support.stm_wire import buttons, entry, indicators

# The width of each, and where its windows start.
LAYOUTS = {"Halves": (640, 334), "SpeedHalf": (334, 0), "PlanningHalf": (306, 0)}
STM = """nid_stm = 20
[touch]
indicator_positions = [{ id = 1, x = 314, y = 20, width = 40, height = 40 }]
button_positions = [
    { id = 1, x = 60, y = 320, width = 40, height = 40 },
    { id = 2, x = 400, y = 320, width = 40, height = 40 },
]
moved_areas = [{ area = "B7", x = 500, y = 100 }]
"""


def open_half(open_screen, name, **options):
    """Places are then on the total grid for the halves together, and from the left edge alone."""
    screen = open_screen(
        size=(LAYOUTS[name][0], 480), file=resources.LAYOUTS / f"{name}.qml", **options
    )
    screen.grid.scale, screen.grid.origin = 1, (0, 0)
    return screen


def test_a_half_alone_shows_what_it_shows_in_the_pair(open_screen, touch):
    pictures = {}
    for name, screen in (
        *((layout, open_half(open_screen, layout)) for layout in LAYOUTS),
        ("touch", touch),
    ):
        screen.send_profile("SpeedProfile", (900, 140), (2000, 80))
        screen.send(Mode="FS", ETCSLevel="2", Vtrain=120, Vperm=140, Dstart=0, TextMsg="Wet rails")
        pictures[name] = screen.picture()
    left, right = (0, 0, 333, 480), (335, 0, 305, 480)  # A line marks where they meet.
    assert pictures["SpeedHalf"].crop(left) == pictures["Halves"].crop(left)
    assert pictures["PlanningHalf"].crop((1, 0, 305, 480)) == pictures["Halves"].crop(right)
    for half in (left, right):
        assert pictures["Halves"].crop(half) == pictures["touch"].crop(half)


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_start_of_mission_by_touch(open_screen, name):
    screen, (width, left) = open_half(open_screen, name), LAYOUTS[name]
    inner = width - left

    def key(number):
        row, column = divmod(number - 1, 3)
        screen.tap((left + inner * (column + 0.5) / 3, 225 + 50 * row))

    screen.send(Mode="SB", Vtrain=0)
    for number in (7, 1):  # The driver's ID, then level 1.
        key(number)
        screen.tap((width - 30, 70))
    screen.tap((left + 50, 125))  # Train data, which the standard spreads over both halves.
    key(1)
    screen.tap((width - 30, 45))
    assert "Train data entry complete?" in shown_texts(screen)
    if name == "Halves":
        assert screen.picture().colours("B1")["grey"] > 500  # The pointer.
    screen.tap((width - 30, 420))
    assert "Validate train data" in shown_texts(screen)
    screen.tap((width - 30, 45))
    key(5)
    screen.tap((width - 30, 70))
    screen.tap((left + 50, 75))
    sent = {name: value for answer in screen.answers() for name, value in answer.items()}
    expected = {"DriverID": 7, "LevelSelected": "1", "TrainType": "Intercity", "TrainNo": 5}
    assert sent.items() >= {**expected, "GenCommand": "Start"}.items()


def test_on_the_speed_half_a_window_gives_way_to_a_request(open_screen):
    screen = open_half(open_screen, "SpeedHalf")
    screen.send(Mode="SR", Vtrain=0)
    screen.display.input.activate("main")
    screen.send(Mode="OS", Ack="Mode")
    screen.tap("C1")
    assert screen.answers() == [{"Ack": "Mode"}]
    assert "Train data" in shown_texts(screen)


@pytest.mark.parametrize(
    ("name", "offset", "places"),
    [
        ("Halves", 0, (320, 345, 80, 420)),
        ("SpeedHalf", 0, (320, 80)),
        ("PlanningHalf", 334, (345, 420)),
    ],
)
def test_an_stm_draws_and_hears_on_each_half(open_screen, tmp_path, name, offset, places):
    (tmp_path / "stm.toml").write_text(STM)
    screen = open_half(open_screen, name, services=read_services([tmp_path]))
    screen.send(**NATIONAL)
    stm = LocalStm(screen)
    stm.send(indicators(entry(1, 1)), buttons(entry(1, 1), entry(2, 2)))
    for x in places:
        is_button = x in (80, 420)
        place = (x - offset, 340 if is_button else 40)
        assert screen.colour(place) == "red"
        screen.tap(place)
        assert len(stm.answers()) == 2 * is_button
    if name == "SpeedHalf":
        assert screen.picture().is_empty("B7")
    else:
        assert screen.picture().shows("MO19", (500 - offset, 100, 36, 36))


@pytest.mark.parametrize("name", ["SpeedHalf", "PlanningHalf"])
def test_a_half_is_centred_with_nothing_of_the_other_beside_it(open_screen, name):
    screen = open_screen(file=resources.LAYOUTS / f"{name}.qml")
    screen.send(**NATIONAL)
    LocalStm(screen).send(buttons(*(entry(number, number) for number in range(1, 18))))
    picture, margin = screen.picture(), (640 - LAYOUTS[name][0]) / 2
    assert picture.colours((margin, 315, 306, 50))["red"] > 1000
    assert picture.is_empty((0, 0, margin, 480))
    assert picture.is_empty((640 - margin, 0, margin, 480))


def test_fifteen_values_to_validate_end_above_the_keys(open_screen):
    screen = open_half(open_screen, "PlanningHalf")
    screen.send(Mode="SR", ETCSLevel="1", Vtrain=0, SpecificSystem="LS", SpecificState="Idle")
    for button in ("main", "key3", "key1", "data1", "yes", "data1"):
        screen.press_button(button)
    data = [field for n in range(15) for field in (("SpecificID", n), ("SpecificValue", "8"))]
    screen.send(("SpecificSystem", "LS"), *data, ("SpecificState", "Asks"))
    for button in ("key3", "yes"):
        screen.press_button(button)
    assert shown_texts(screen).count("8") == 15
    picture = screen.picture()
    assert picture.colours((206, 285, 20, 13))["grey"]
    assert picture.is_empty((206, 302, 20, 60))  # Beside No and Yes, which begin at 300.
