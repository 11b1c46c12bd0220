"""The drawn hard keys, and the computer's keys that stand in for the desk keys."""

import pytest

from support.areas import AREAS

LABELS = AREAS["softkey"]
DESK_KEYS = ("brighten", "dim", "autoBrightness", "louder", "quieter", "language", "speedInfo")
# In the display's cells: under or beside each label, and a column on the left.
PLACES = {
    **{f"F{n}": (LABELS[f"F{n}"].centre[0], 520) for n in range(1, 11)},
    **{f"H{n}": (680, LABELS[f"H{n}"].centre[1]) for n in range(2, 8)},
    **{name: (-40, 30 + 60 * row) for row, name in enumerate((*DESK_KEYS, "ack"))},
}


@pytest.fixture
def with_bezel(open_screen):
    def open_one(layout="softkey", size=(800, 600)):
        screen = open_screen(layout, size, bezel=True)
        scale = screen.grid.scale = min(size[0] / 800, size[1] / 600)
        screen.grid.origin = size[0] / 2 - 320 * scale, size[1] / 2 - 260 * scale
        return screen

    return open_one


def spy_on_keys(screen, monkeypatch):
    events, buttons = [], screen.display.input
    monkeypatch.setattr(buttons, "press", lambda name, source: events.append(name))
    monkeypatch.setattr(buttons, "release", lambda source: events.append("up"))
    return events


@pytest.mark.parametrize("size", [(800, 600), (1300, 750)])
@pytest.mark.parametrize("way", ["tap", "click"])
def test_all_24_keys_go_down_and_up(with_bezel, monkeypatch, size, way):
    screen = with_bezel(size=size)
    events = spy_on_keys(screen, monkeypatch)
    for place in PLACES.values():
        getattr(screen, way)(place)
    assert len(PLACES) == 24
    assert events == [event for name in PLACES for event in (name, "up")]


def test_the_display_inside_is_the_same_picture(with_bezel, screen):
    framed = with_bezel(screen.layout)
    for each in (screen, framed):
        each.send(Mode="FS", ETCSLevel="1", TextMsg="Wet rails")
    whole = (0, 0, 640, 480)
    assert framed.picture().colours(whole) == screen.picture().colours(whole)


def test_a_key_is_held_as_long_as_the_finger_and_looks_it(with_bezel):
    screen = with_bezel()
    screen.send(Mode="SR", Ack="Mode")
    screen.tap(PLACES["H7"], hold=1.9)
    assert screen.answers() == []
    corner = (680, PLACES["H7"][1] - 25)
    raised = screen.colour(corner)
    screen.put(PLACES["H7"])
    assert screen.colour(corner) != raised
    screen.advance(2)
    screen.lift()
    assert (screen.answers(), screen.colour(corner)) == ([{"Ack": "Mode"}], raised)


def test_sliding_off_a_key_fires_nothing(with_bezel):
    screen = with_bezel()
    screen.send(Mode="OS", Ack="Mode")
    screen.mouse_down(PLACES["ack"])
    screen.mouse_up((100, 100))
    screen.put(PLACES["ack"])
    screen.slide((100, 100))
    screen.lift()
    assert screen.answers() == []
    screen.click(PLACES["ack"])
    assert screen.answers() == [{"Ack": "Mode"}]


def test_around_the_touch_layout_only_the_desk_keys_work(with_bezel):
    screen = with_bezel("touch")
    screen.send(Mode="OS", Ack="Mode")
    screen.tap(PLACES["H7"])
    assert screen.answers() == []
    screen.tap(PLACES["louder"])
    screen.tap("C1")
    assert screen.answers() == [{"Ack": "Mode"}]
    assert screen.display.preferences.settings.volume == 70


def test_without_the_option_there_are_no_keys(open_screen, monkeypatch):
    screen = open_screen("softkey", (800, 480))
    events = spy_on_keys(screen, monkeypatch)
    screen.click(PLACES["ack"])
    assert events == []
    assert screen.picture().is_empty((-80, 0, 80, 480))


def test_the_computers_keyboard_has_keys_17_to_24(touch, monkeypatch):
    events = spy_on_keys(touch, monkeypatch)
    for key in ("B", "D", "A", "PageUp", "PageDown", "L", "S", "Space"):
        touch.key(key)
    assert events == [event for name in (*DESK_KEYS, "ack") for event in (name, "up")]


def test_two_fingers_isolate_and_one_opens_settings(with_bezel):
    screen = with_bezel()
    screen.send(Mode="FS")
    screen.put(PLACES["language"])
    screen.put(PLACES["autoBrightness"], finger=1)
    screen.advance(2)
    screen.lift()
    screen.lift(finger=1)
    assert screen.answers() == [{"DriverRequest": "Isolation"}]
    screen.click(PLACES["language"], hold=2)
    assert screen.display.dialogues.stack.top.view().title == "Settings"
