"""The list, the briefing and the result in a real window, and the visible start of mission."""

from contextlib import closing

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest

from dmi.app.lessons.overlay import LessonOverlay
from dmi.app.lessons.showing import Showing
from dmi.app.stms import stm_services
from dmi.etcs import Mode, items
from dmi.evc.world.events.event import parse_words
from dmi.evc.world.line_file import load_line
from dmi.view.desk import DeskWindow
from support.journey import Journey, cab, make_layout
from support.screen import Screen


class Cab(Journey):
    def __init__(self, layout, line, **options):
        self.screen = Screen(layout, (800, 600), timing=None, services=stm_services(()))
        super().__init__(line, self.screen, **options)
        self.overlay = LessonOverlay(self.screen.view, self.simulation)
        self.model = self.overlay.model
        self.screen.advance(0.2)

    def close(self):
        self.overlay.close()
        self.screen.close()

    def item(self, name):
        self.screen.picture()
        items = [self.screen.window.contentItem()]
        for item in items:
            if item.objectName() == name:
                return item
            items += item.childItems()
        raise AssertionError(name)

    def press(self, name, how):
        item = self.item(name)
        point = item.mapToScene(QPointF(item.width() / 2, item.height() / 2))
        getattr(self.screen, how)((point.x() / 1.25, point.y() / 1.25))
        self.screen.advance(0.2)

    def key(self, name, hold=0):
        self.display.keys.press(name)
        self.screen.advance(hold)
        self.display.keys.release(name)
        self.screen.advance(0.2)


@pytest.mark.parametrize("how", ["tap", "click"])
def test_a_lesson_is_chosen_from_the_list(how):
    with closing(Cab("touch", load_line("demo"))) as cab:
        QTest.keyClick(cab.screen.window, Qt.Key.Key_Tab)
        cab.press("lessonRow1", how)
        assert (cab.model.title, cab.desk.automatic) == ("Start of mission", False)
        cab.press("lesson-close", how)
        cab.screen.advance(1)
        assert cab.item("explanation").property("text").startswith("Type 4711")


def test_the_desk_opens_the_list():
    screen = Screen(timing=None, services=stm_services(()))
    simulation = Journey(load_line("demo"), screen).simulation
    with closing(screen), closing(DeskWindow(screen.view, simulation, is_wanted=False)) as desk:
        overlay = LessonOverlay(screen.view, simulation)
        desk.window.show()
        QTest.mouseClick(desk.window, Qt.MouseButton.LeftButton, pos=QPoint(160, 455))
        assert overlay.model.title == "Lessons"
        overlay.close()


def test_the_panels_keys_work_the_sheets_and_not_the_window_under_them():
    with closing(Cab("softkey", load_line("start"), automatic=False)) as cab:
        cab.screen.advance(1)
        cab.key("F1")
        assert cab.model.title == "Lessons"
        assert cab.display.dialogues.stack.top.view().fields[0].text == ""
        for key in ("H6", "H6", "H7"):
            cab.key(key)
        assert cab.model.title == "Braking to a target"
        cab.key("H7")
        cab.screen.advance(6)
        assert (cab.model.title, cab.simulation.view.mode) == ("", Mode.SR)
        cab.key("ack", hold=2.1)
        assert cab.model.title == "Braking to a target"


def test_a_written_order_is_shown_unless_the_desk_has_it():
    with closing(Cab("softkey", load_line("override"), automatic=False)) as cab:
        cab.key("H7")
        cab.simulation.inject(parse_words('written_order text="Pass it" seconds=6'))
        cab.screen.advance(0.2)
        assert (cab.model.title, cab.model.body) == ("Written order", "Pass it")
        cab.key("H7")
        assert cab.model.title == ""
        cab.key("ack", hold=2.1)
        assert cab.model.body == "Pass it"
        cab.screen.advance(4)
        assert cab.model.title == ""
        cab.overlay.course.has_desk_window = True
        cab.simulation.inject(parse_words('written_order text="Go on"'))
        cab.overlay.course.follow()
        assert cab.overlay.course.page is None


def test_a_note_covers_the_display_while_the_train_runs_ahead(monkeypatch):
    with closing(Cab("touch", load_line("braking"), automatic=False)) as cab:
        monkeypatch.setattr(type(cab.clock), "is_real", True)
        monkeypatch.setattr("dmi.evc.world.steering.steering._SLICE_SECONDS", 0)
        cab.simulation.start_at(20)
        assert cab.model.isRunningAhead
        assert cab.item("runningAhead").isVisible()
        cab.screen.advance(0.5)
        assert cab.front > 4
        assert not cab.item("runningAhead").isVisible()


def test_the_speedometer_stays_free_and_the_result_waits():
    line = make_layout(
        name="<b>Mine</b>",
        briefing="Go",
        prepared=True,
        stops=[{"at": 320, "name": "End", "wait": 1}],
        criteria={"trips": 0, "seconds": 5},
    )
    with closing(Cab("touch", line, automatic=False)) as cab:
        cab.screen.advance(5)
        cab.desk.set_lever(1)
        cab.run_until(lambda: cab.front > 25)
        assert cab.model.title == ""
        cab.overlay.act("open")
        assert cab.item("lessonSheet").mapToScene(QPointF()).x() >= 334 * 1.25  # Past area B.
        cab.desk.set_lever(-1)
        cab.run_until(lambda: cab.simulation.marker.is_over)
        cab.screen.advance(5)
        assert cab.model.title == "Not passed: <b>Mine</b>"
        assert [row["verdict"] for row in cab.model.rows] == ["Pass", "Fail"]
        cab.press("lesson-again", "tap")
        assert (cab.front, cab.model.title) == (0, "<b>Mine</b>")


@pytest.mark.parametrize("soft_keys", [False, True])
@pytest.mark.parametrize("flexible", [False, True])
def test_the_start_of_mission_is_shown_at_a_human_pace(soft_keys, flexible):
    journey, seen = Journey(load_line("demo"), cab()), []
    journey.display.use_soft_keys(soft_keys)
    journey.display.preferences.change(flexible_train_data=flexible)
    Showing(journey.display, journey.simulation)

    def moves():
        top = journey.display.dialogues.stack.top
        seen.append(top and top.view().title.partition(" (")[0])
        return journey.kmh > 1

    journey.run_until(moves, seconds=45)
    titles = "Driver ID", "Level", "Main", "Train data", "Validate train data"
    assert all(seen.count(title) >= 10 for title in (*titles, "Train running number"))
    assert journey.desk.automatic
    assert journey.view[items.TRAIN_LENGTH] == 200  # The first train type's.


@pytest.mark.parametrize("by_lever", [False, True])
def test_a_person_takes_over_in_the_middle_of_it(by_lever):
    journey = Journey(load_line("demo"), cab())
    Showing(journey.display, journey.simulation)
    journey.run_until(lambda: journey.view[items.DRIVER_ID])
    journey.clock.advance(0.5)
    if by_lever:
        journey.desk.set_lever(0)
    else:
        journey.display.input.press("key1", "finger")
    journey.clock.advance(10)
    assert journey.display.dialogues.stack.top.view().title == "Level"
    assert not journey.desk.automatic
    journey.desk.set_automatic(True)
    journey.run_until(lambda: journey.kmh > 1, seconds=10)
