"""The driver's desk, by real input events."""

from contextlib import closing

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from dmi.evc.world.events.event import parse_words
from dmi.files.translations import catalogue
from dmi.view import keyboard
from dmi.view.desk import KEYS, DeskWindow
from support.driver import DELAY, START, TRAIN_DATA, Finger
from support.journey import Journey, make_layout
from support.labels import labels_in, misfit
from support.phrases import TRANSLATED, marked_phrases
from support.waiting import wait_until

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
STOPS = [{"at": 2000, "name": "Halt"}, {"at": 3000, "name": "End"}]


class Cab:
    """Qt's off-screen screen is 800 pixels wide, which has room for the desk beside 480."""

    def __init__(self, screen, stops=STOPS):
        self.screen = screen
        self.journey = Journey(make_layout(stops=stops), screen)
        self.desk = self.journey.desk
        self.view = DeskWindow(screen.view, self.journey.simulation, is_wanted=True)
        self.window = self.view.window
        screen.window.setX(10)
        wait_until(self.window.isExposed)

    def close(self):
        self.view.close()

    def point(self, name, share=0.5):
        items = [self.window.contentItem()]
        item = next(
            item for item in items if items.extend(item.childItems()) or item.objectName() == name
        )
        return item.mapToScene(QPointF(item.width() / 4, item.height() * share)).toPoint()

    def click(self, name):
        QTest.mouseClick(self.window, LEFT, PLAIN, self.point(name))

    def keys(self, *names):
        for name in names:
            self.screen.key(name)

    def help(self):
        self.screen.advance(0.2)
        return self.view.model.helpText


@pytest.fixture
def cab(open_screen):
    with closing(Cab(open_screen(size=(480, 360), timing=None))) as cab:
        yield cab


def test_no_key_has_two_jobs():
    assert not any(KEYS.keys() & names.keys() for names in keyboard._names())


def test_the_keys_work_in_the_display_s_window(cab):
    cab.journey.run_until(lambda: cab.journey.kmh > 50)
    assert cab.help() == "Move the lever to take over"
    cab.keys("Q", "W", "W")
    assert (cab.desk.automatic, cab.desk.lever) == (False, 0.5)
    cab.keys(*"XXXXXXX")
    assert cab.desk.lever == -1
    cab.screen.advance(30)
    assert cab.help() == "Push the lever up to drive"
    cab.keys("R", "C")
    assert (cab.desk.direction, cab.help()) == (-1, "Switch the cab on")
    cab.keys("U")
    cab.journey.run_until(lambda: cab.journey.kmh > 20, 30)


def test_after_a_trip_the_advice_leads_out_of_it(cab):
    journey = cab.journey
    journey.run_until(lambda: journey.kmh > 50)
    while journey.view.mode != "TR":  # Past the halt's signal, whatever the brakes say.
        cab.desk.supply_speed(60)
        cab.screen.advance(0.5)
    cab.desk.release_speed()
    cab.keys(*"WWWWWWWW")
    assert cab.help() == "Take the lever out of traction"
    cab.keys("Q")
    assert cab.help() == "Tripped: stop, then acknowledge"
    journey.run_until(lambda: cab.help() == "Answer on the display", 60)
    journey.view.acknowledge()
    journey.run_until(lambda: cab.help() == "Press Main, then Start", 5)


def test_the_lever_follows_the_mouse_in_notches(cab):
    QTest.mousePress(cab.window, LEFT, PLAIN, cab.point("lever", 0.3))
    assert cab.desk.lever == 0.5
    QTest.mouseMove(cab.window, cab.point("lever", 1.2))
    QTest.mouseRelease(cab.window, LEFT, PLAIN, cab.point("lever", 1.2))
    assert cab.desk.lever == cab.view.model.lever == -1


def test_the_buttons(cab):
    for name, direction in ("reverse", -1), ("neutral", 0), ("forward", 1):
        cab.click(name)
        assert cab.desk.direction == direction
    cab.click("cab")
    assert not cab.desk.cab_active
    cab.click("automatic")
    cab.journey.run_until(lambda: cab.journey.front > 200, 60)
    cab.click("newMission")
    cab.screen.advance(10)
    assert (cab.journey.front, cab.help()) == (0, "Enter the data, then press Start")
    assert cab.screen.display.dialogues.stack.top.view().title == "Driver ID"


def test_it_keeps_beside_the_display_and_gives_way_to_a_full_screen(cab):
    display = cab.screen.window
    assert cab.window.frameGeometry().left() == display.frameGeometry().right() + 1
    display.setX(300)
    wait_until(lambda: cab.window.frameGeometry().right() + 1 == display.frameGeometry().left())
    cab.screen.view.show(fullscreen=True)
    wait_until(lambda: not cab.window.isVisible())
    cab.keys("Q")
    assert cab.desk.lever == 0


def test_a_mission_by_hand_from_driver_id_to_full_supervision(open_screen):
    screen = open_screen(timing=None)
    journey, driver = Journey(make_layout(), screen, automatic=False), Finger(screen)
    steps = (
        lambda: driver.fill("7"),
        lambda: driver.fill(1),  # Level 1.
        lambda: driver.select(TRAIN_DATA),
        lambda: driver.fill(3),  # Freight.
        driver.complete,
        driver.enter,
        lambda: driver.select(10),  # End of data entry.
        lambda: driver.fill("42"),
        lambda: driver.select(START),
        lambda: driver.acknowledge(DELAY + 0.1),
    )
    with closing(DeskWindow(screen.view, journey.simulation, is_wanted=False)) as desk:
        for step in steps:
            screen.advance(1.5)
            step()
        for _ in range(8):
            screen.key("W")
        journey.run_until(lambda: screen.display.state.mode == "FS", 20)
        assert journey.simulation.train.data.length == 550
        assert not desk.window.isVisible()


def test_it_follows_the_driver_s_language(cab):
    cab.journey.run_until(lambda: cab.journey.kmh > 5)
    cab.screen.display.preferences.change(language="de")
    german = catalogue("de")
    assert cab.help() == german["Move the lever to take over"]
    assert cab.window.title() == german["Driver's desk"]
    texts = {label.text for label in labels_in(cab.window.contentItem().childItems()[0])}
    assert {german["Forward"], german["Cab on"], german["Coast"]} <= texts
    assert "Halt in 2,0 km" in texts


def test_every_text_fits_in_every_language(cab):
    """A phrase that is not on the desk all the time is taken to be advice."""
    faults, model, face = set(), cab.view.model, cab.window.contentItem().childItems()[0]
    lineside = {"End of the line", "Signal in {distance}"}
    advice = marked_phrases("viewmodels/desk*.py") - lineside - {*model.captions.values()}
    for language in ("en", *TRANSLATED):
        cab.screen.display.preferences.change(language=language)
        translate = cab.screen.display.translate
        model.show(cab.journey.simulation, translate)
        for number, english in enumerate(sorted(advice)):
            model.cabActive = model.automatic = bool(number)
            model.helpText = translate(english)
            labels = labels_in(face)
            faults |= {(language, label.text, why) for label in labels if (why := misfit(label))}
            model.signalText = translate("End of the line")
    assert not faults, "\n".join(map(str, sorted(faults)))


def test_the_power_controls_by_key_and_by_mouse(cab):
    cab.journey.run_until(lambda: cab.journey.kmh > 5)
    cab.keys("Period")
    assert cab.desk.horn_seconds and cab.desk.automatic
    cab.keys("Y", "Comma")
    assert cab.help() == "Raise the pantograph"
    cab.click("pantograph")
    assert cab.help() == "Close the main switch"
    cab.click("mainSwitch")
    cab.keys("Z")
    cab.journey.run_until(lambda: not cab.journey.kmh)
    assert cab.help() == "Release the emergency brake"
    cab.click("emergencyBrake")
    cab.keys("End")
    cab.screen.advance(3)
    assert (cab.view.model.signalText, cab.desk.emergency_brake) == ("Cab B", False)


def test_a_line_without_a_timetable_has_no_doors(cab):
    cab.keys("T")
    assert (cab.desk.automatic, cab.desk.doors_open) == (True, None)


@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_a_person_follows_the_hints_through_a_stop_with_the_ato(open_screen, layout):
    stops = [
        {"at": 500, "name": "Halt", "arrival": "0:50", "wait": 12, "manual_doors": True},
        {"at": 1500, "name": "Mill", "arrival": "2:30"},
        {"at": 2500, "name": "End", "arrival": "4:00"},
    ]
    with closing(Cab(open_screen(layout, size=(480, 360), timing=None), stops)) as cab:
        journey, screen = cab.journey, cab.screen
        journey.run_until(lambda: journey.view.mode == "AD", 60)
        cab.keys("Q")
        assert cab.help() == "ATO drives; brake to take over"
        journey.run_until(lambda: not journey.kmh, 60)
        assert (cab.help(), cab.view.model.placeText) == ("Open the doors", "Halt in 0 m")
        cab.click("doors")
        assert cab.help() == "Wait for the departure"
        screen.advance(12)
        assert cab.help() == "Close the doors"
        cab.keys("T")
        assert cab.help() == "Press ATO on the display to engage it"
        screen.operate("G1", "F9")
        screen.advance(2)
        screen.operate("G5", "F10", hold=2.1)
        screen.advance(0.3)
        assert (journey.kmh > 0, journey.view.items["SkipStop"]) == (True, "ByDriver")
        cab.keys("X")
        screen.advance(0.3)
        assert screen.display.state.mode == "FS"


def test_a_written_order_lies_on_the_desk_as_plain_text_and_folds_away(cab):
    def is_paper():
        cab.help()
        return cab.window.grabWindow().pixelColor(9, 590).name() == "#f6efd8"

    assert not is_paper()
    cab.journey.simulation.inject(parse_words('written_order text="<b>Pass</b> signal 12"'))
    assert is_paper()
    assert cab.view.model.writtenOrder == "<b>Pass</b> signal 12"
    cab.click("writtenOrder")
    assert not is_paper()
