"""The station's window, worked with a mouse and a keyboard, against real cabs."""

import csv
import re
import socket
from contextlib import ExitStack

import pytest
from PySide6.QtCore import QPointF

from dmi.instructor import event_form
from dmi.links.station.key import make_key, read_key
from support.command import Command
from support.instructor import Instructor, start_cab
from support.systems import KILL

DARK_BLUE = "#031122"  # The display's background, table 4.
LESSON = """name = "<b>Drill</b>"
prepared = true
levels = [{ at = 0, level = 2 }]
speeds = [{ at = 0, speed = 80 }]
signals = [{ at = 50 }, { at = 1500 }]
stops = [{ at = 3000, name = "End" }]
criteria = { trips = 0 }
"""


@pytest.fixture
def stack(qapp):
    with ExitStack() as stack:
        yield stack


def silent_port(stack):
    """It is ours, and nothing listens on it."""
    held = stack.enter_context(socket.socket())
    held.bind(("127.0.0.1", 0))
    return held.getsockname()[1]


def test_a_lesson_is_taught_to_a_class(stack, tmp_path):
    dmi = stack.enter_context(Command(tmp_path))
    make_key(tmp_path / "class.key")
    options = "--manual", "--station-key", "class.key"
    (_, first), (second_cab, second) = (start_cab(dmi, n, *options) for n in ("Ann", "<i>Bo"))
    instructor = Instructor(stack, read_key(tmp_path / "class.key"))
    instructor.add(first)
    instructor.add(second)
    instructor.expect("cab 0", "Ann")
    instructor.expect("cab 1", "<i>Bo")

    instructor.answer_dialog("files", tmp_path / dmi.write("drill.toml", LESSON))
    instructor.click("all")
    instructor.enter("start", "600")
    instructor.click("handOut")
    for row in ("cab 0", "cab 1"):
        instructor.expect(row, "<b>Drill</b>")
        instructor.wait_until(
            lambda row=row: re.search(r"\| 0 km.*\| (59\d|600) m", instructor.texts(row))
        )
        instructor.expect(row, "Pass 2/2")
    train = instructor.item("train")
    assert (train.x() + train.width() / 2) / train.parentItem().width() == pytest.approx(0.2, 0.05)

    # A trip of the first cab alone shows in its row, its marks and the copy of its screen.
    instructor.click("one")
    cabs = [cab.client for cab in instructor.station.cabs]
    instructor.wait_until(lambda: cabs[0].status and cabs[0].status.mode in ("FS", "OS", "SR"))
    instructor.choose("kinds", "Unconditional emergency stop")
    instructor.click("inject")
    instructor.expect("cab 0", "Fail 1/2")
    instructor.expect("marks", "fail | Trips: at most 0 (1)")
    instructor.expect("screen", "Emergency stop")
    assert DARK_BLUE in instructor.colours("screen")
    assert "Pass 2/2" in instructor.texts("cab 1")

    instructor.click("timeLine", along=0.02, down=0.7)
    instructor.click("goBack")
    instructor.expect("cab 0", "Pass 2/2")
    instructor.expect("cab 0", "Paused")
    instructor.wait_until(lambda: "Emergency stop" not in instructor.texts("screen"))
    instructor.click("resume")
    instructor.wait_until(lambda: "Paused" not in instructor.texts("cab 0"))

    instructor.click("cab 1")
    assert "#3fca6b" in instructor.colours("signal 1")
    instructor.click("signal 1")
    instructor.click("stop")
    instructor.wait_until(lambda: "#ff5a4f" in instructor.colours("signal 1"))
    instructor.click("clear")
    instructor.wait_until(lambda: "#3fca6b" in instructor.colours("signal 1"))

    instructor.enter("start", "9000")
    instructor.click("handOut")
    instructor.expect("notice", "not done by <i>Bo: ")

    instructor.wait_until(lambda: instructor.station.pane)
    assert not instructor.station.pane.scene.layout.isEnabled()
    second_cab.stop(KILL)
    instructor.expect("cab 1", "Lost")
    assert not {"km/h", "Pass", "m"} & set(instructor.texts("cab 1").split())
    assert DARK_BLUE not in instructor.colours("screen")
    assert not instructor.item("inject").isEnabled()

    instructor.answer_dialog("folders", tmp_path)
    with (tmp_path / "class.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["name"], row["result"], row["went_back"]) for row in csv.DictReader(file)]
    assert rows == [("Ann", "pass", "1"), ("<i>Bo", "pass", "0")]
    assert "&lt;i&gt;Bo" in (tmp_path / "class.html").read_text("utf-8")


def test_twelve_cabs_fit_and_mistakes_get_one_line(stack, tmp_path):
    instructor = Instructor(stack)
    instructor.add("no port")
    instructor.expect("notice", "'no port' is not HOST:PORT")
    assert instructor.item("address").property("text") == "no port"
    ports = [silent_port(stack) for _ in range(13)]
    for port in ports:
        instructor.add(port)
    instructor.expect("notice", "at most 12 cabs")
    instructor.expect("cab 11", "Not connected")
    last = instructor.item("cab 11")
    bottom = last.mapToScene(QPointF(0, last.height())).y()
    assert bottom <= instructor.item("address").mapToScene(QPointF()).y()
    instructor.click("cab 3")
    instructor.click("remove")
    instructor.expect("cab 3", str(ports[4]))
    instructor.add(ports[0])
    instructor.expect("notice", "in the class already")
    instructor.choose("kinds", "Signal failure")
    instructor.enter("parameter seconds", "30")
    instructor.choose("kinds", "Signal put back to stop")
    assert instructor.item("parameter seconds").property("text") == ""
    (tmp_path / "bad.toml").write_text(LESSON.replace("80", "-5"))
    instructor.answer_dialog("files", tmp_path / "bad.toml")
    instructor.expect("notice", "bad.toml, line 4: speeds[0]")


def test_every_kind_of_event_can_be_filled_in():
    samples = {"text": "Call", "speed": "40", "seconds": "1,5", "length": "100", "ahead": "300"}
    for kind, form in zip(event_form.KINDS, event_form.forms(), strict=True):
        typed = {
            field["name"]: field["isFlag"] or samples.get(field["name"], " ")
            for field in form["parameters"]
        }
        event = event_form.typed_event(kind, typed)
        assert set(event.as_table()) == {"kind", *typed} - {"at", "time", "place"}
