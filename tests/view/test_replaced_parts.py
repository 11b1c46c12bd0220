"""A part that a layout replaces gets its inputs, and everything else is kept."""

import pytest
from pytest import approx

from support import stm_wire
from support.command import Command
from support.driver import MAIN, Finger, Keys
from support.frames import come_to_rest
from support.own_layout import DISPLAYS, write_layout
from support.reading import needle_speed
from support.stm import NATIONAL, LocalStm
from support.waiting import wait_until

RED = "color: Theme.red"


@pytest.fixture
def replacing(tmp_path, open_screen, caplog):
    def open_with(parts, layout="touch", **options):
        file = write_layout(tmp_path, f"{DISPLAYS[layout]} {{\n{parts}\n}}")
        return open_screen(layout, file=file, **options)

    yield open_with
    assert [record.message for record in caplog.get_records("call")] == []


def test_a_pointer_is_turned_and_coloured_and_glides(replacing):
    needle = "pointer: Rectangle { required color; x: -3; y: -115; width: 6; height: 115 }"
    screen = replacing(needle, glide=True)
    for _ in range(4):
        screen.send(Mode="FS", Vtrain=40, Vperm=100)
        screen.advance(1)
    screen.send(Vtrain=90, Vperm=50, Supervision2="IntS")
    seen = []
    wait_until(lambda: seen.append(needle_speed(screen)) or seen[-1] == approx(90, abs=1))
    assert any(45 < speed < 85 for speed in seen)
    come_to_rest(screen)
    picture = screen.picture()
    assert picture.colour(picture.on_dial(0, 112)) == "red"  # Beyond the standard one's tip.
    assert picture.colour(screen.areas["B1"].at(25, 45)) == "red"  # The hub is kept.


def test_the_hub_the_face_and_the_gauge_take_the_place_of_the_standard_ones(replacing):
    screen = replacing(f"""
        pointerHub: Rectangle {{ required property string digits
            width: Number(digits) / 3; height: 5; y: 60; {RED} }}
        dialFace: Item {{ id: face; required property var ticks
            Rectangle {{ x: face.width - width - 5; y: 5; width: face.ticks.length; height: 5
                color: Theme.orange }} }}
        gauge: Item {{ required property real permittedAngle; rotation: permittedAngle
            Rectangle {{ x: -4; y: -137; width: 8; height: 8; color: Theme.yellow }} }}""")
    screen.send(Mode="FS", Vtrain=60, Vperm=90)
    picture, area = screen.picture(), screen.areas["B"]
    assert picture.extent(area, "red") == (140, 210, 20, 5)
    assert picture.extent(area, "orange") == (256, 5, 19, 5)  # A tick for each 10 of 180 km/h.
    assert picture.extent(area, "yellow") == (136, 13, 8, 8)
    assert picture.colours(area.part(0, 0, 280, 240)).keys().isdisjoint({"white", "dark grey"})
    assert picture.colour(screen.areas["B1"].at(25, 45)) == "background"
    screen.disconnect()
    assert screen.picture().colours(area).keys().isdisjoint({"red", "yellow"})


def test_an_stm_s_gauge_is_kept(replacing):
    """STM-43, with every bar and hook shown."""
    values = stm_wire.bits((1, 2), (100, 10), (12, 7), (40, 10), (110, 10), (700, 15), (0, 3))
    looks = "100 11 001 11 101 11 110 10 11".replace(" ", "")
    rings = []
    for parts in ("", "gauge: Item {}\ndialFace: Item {}"):
        screen = replacing(parts)
        screen.send(**NATIONAL)
        LocalStm(screen).send(stm_wire.packet(43, values + looks))
        rings.append(screen.picture().ring(133))
    assert rings[0] == rings[1] != []


@pytest.mark.parametrize("layout", DISPLAYS)
def test_faces_and_fields_reach_the_windows_which_still_work(replacing, layout):
    screen = replacing(
        """buttonFace: Rectangle { required property bool pressed
            color: pressed ? Theme.orange : Theme.paspLight }
        inputField: Item { id: field
            required property string text
            required property bool cursorShown
            Rectangle { width: 10 * field.text.length; height: field.height
                color: field.cursorShown ? Theme.red : Theme.yellow } }""",
        layout,
    )
    driver = Finger(screen) if layout == "touch" else Keys(screen, screen)
    screen.send(Mode="FS", ETCSLevel="1", Vtrain=0)
    assert screen.picture().colours("F1").keys() == {"PASP light"}
    screen.put("F1")
    assert screen.picture().colours("F1").keys() == {"orange"}
    screen.lift()
    driver.select(6)  # Train running number
    driver.type("123")
    key = driver.sees.key(1) if layout == "touch" else "F1"
    assert screen.picture().colours(key).keys() == {"PASP light"}
    phases = set()
    for _ in range(2):
        counts = screen.picture().colours(driver.sees.field(1))
        assert "medium grey" not in counts
        phases.add((counts["red"], counts["yellow"]))
        screen.advance(0.25)
    assert phases == {(30 * 50, 0), (0, 30 * 50)}
    screen.answers()
    screen.operate(driver.sees.data_part(1), "H7")
    assert "123" in str(screen.answers())


def test_a_yes_gets_the_face_too(replacing):
    screen = replacing("""buttonFace: Rectangle { required property bool isAnswer
        color: isAnswer ? Theme.red : Theme.paspLight }""")
    screen.send(Mode="FS", ETCSLevel="1", Vtrain=0)
    driver = Finger(screen)
    driver.open(MAIN)
    driver.select(3)  # Train data
    assert screen.picture().colours(driver.sees.yes).keys() == {"red"}


LINE = """textLine: Item { id: line; required property string wording
    Rectangle { width: 10 * line.wording.length; height: line.height; color: Theme.red } }"""


def lengths(screen):
    picture, area = screen.picture(), screen.areas["texts"]
    boxes = [picture.extent(area.part(0, 20 * row + 10, 234, 1), "red") for row in range(5)]
    return [round((box.x + box.width) / 10) if box else 0 for box in boxes]


def test_text_lines_scroll_and_are_acknowledged(replacing):
    screen = replacing(LINE)
    for length in range(6, 0, -1):
        screen.send(TextGroup=2, TextMsg="i" * length)
    assert lengths(screen) == [1, 2, 3, 4, 5]
    assert "white" not in screen.picture().colours("texts")
    screen.tap("E11")
    assert lengths(screen) == [2, 3, 4, 5, 6]
    screen.send(TextMsg="Wet rails", Ack="TextMsg")
    assert screen.colour(screen.areas["texts"].at(0, 10)) == "yellow"
    screen.tap("E5")
    assert screen.answers() == [{"Ack": "TextMsg"}]


def test_an_stm_s_text_still_flashes(replacing):
    screen = replacing(LINE)
    screen.send(**NATIONAL)
    LocalStm(screen).send(stm_wire.text(1, "Stop", 0b1_0_10_000_001))
    seen = set()
    for _ in range(2):
        seen.add(lengths(screen)[0])
        screen.advance(0.25)
    assert seen == {0, 4}


def test_each_kind_of_planning_object_is_replaced_in_its_place(replacing):
    """The ys are those of table 17. Each part is shown alone, by the train's speed."""
    places = {
        "planningScale: Item { id: scale; required property var lines\n"
        "Rectangle { y: scale.lines[5].y; width: scale.width; height: 1; %s } }": (1, 150, 244, 1),
        "planningOrder: Rectangle { %s }": (43, 130, 20, 20),
        "planningGradient: Rectangle { %s }": (115, 206, 18, 77),
        "planningSpeedChange: Rectangle { required property real distance\n"
        "width: distance / 100; height: 4; %s }": (147, 107, 10, 4),
        "planningSpeedStep: Rectangle { %s }": (147, 107, 93, 176),
        "planningIndication: Rectangle { %s }": (147, 248, 93, 2),
        "planningAdvice: Rectangle { %s }": (147, 180, 93, 2),
    }
    parts = (part % f"visible: Speed.train === {n}; {RED}" for n, part in enumerate(places))
    screen = replacing("\n".join(parts))
    screen.send(Mode="FS", Supervision1="CSM", Dstart=0, IndicationMarker=100, AdviceChange=300)
    screen.send_profile("SpeedProfile", (1000, 100))
    screen.send_profile("GradientProfile", (200, 12))
    screen.send_profile("TrackCondProfile", (500, "PL24"))
    for speed, place in enumerate(places.values()):
        screen.send(Vtrain=speed)
        assert screen.picture().extent("D", "red") == approx(place, abs=1)
    left = screen.picture().colours(screen.areas["D"].part(2, 16, 242, 268))
    assert left.keys() == {"background", "PASP dark", "red"}


def test_the_nearest_part_counts_and_may_change_or_hold_the_standard_one(tmp_path, open_screen):
    body = """DisplayArea {
        buttonFace: Status.mode === "FS" ? framed : null
        Component { id: framed; Rectangle { color: Theme.red
            PushButton { x: 10; width: 50; height: 50; button: Buttons.main } } }
        PushButton { width: 60; height: 50; button: Buttons.main }
        DisplayArea { x: 100; buttonFace: Rectangle { color: Theme.yellow }
            PushButton { width: 60; height: 50; button: Buttons.main } } }"""
    screen = open_screen(file=write_layout(tmp_path, body))
    for mode in ("FS", "OS", "FS"):
        screen.send(Mode=mode)
        first = screen.picture().colours((0, 0, 60, 50))
        assert ("red" in first, "shadow" in first) == (mode == "FS", True)
        assert screen.colour((130, 25)) == "yellow"


def test_a_wrong_part_is_named_and_the_standard_one_is_drawn(tmp_path):
    write_layout(
        tmp_path,
        """TouchDisplay {
            pointer: Item {
                required property real angel
            }
            buttonFace: Timer {}
            dialFace: Face {}
        }""",
    )
    with Command(tmp_path) as dmi:
        face = "import Dmi\nDialFace {\n    property string unit\n}\n"
        dmi.write("Face.qml", face)
        wrong = dmi.run("snapshot", "tour", "--at", 30, "--layout", "Mine.qml", "-o", "a.png")
        dmi.run("snapshot", "tour", "--at", 30, "-o", "b.png").output()
    assert wrong.status == 1
    for message in (
        "Mine.qml, line 6: Required property angel was not initialized; did you mean angle?",
        "Mine.qml, line 5: the part pointer cannot be created, so the standard one is drawn; "
        "its inputs: angle, color",
        "Mine.qml, line 8: the part buttonFace must be an Item",
        "Face.qml, line 3: write `required` before the input unit of dialFace",
    ):
        assert wrong.stderr.count(message) == 1, wrong.stderr
    assert (tmp_path / "a.png").read_bytes() == (tmp_path / "b.png").read_bytes()
