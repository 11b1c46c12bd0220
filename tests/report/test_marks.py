"""A run of the built-in simulator, marked in the cab and again from its recording."""

import csv
from contextlib import ExitStack, contextmanager
from itertools import pairwise

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi.app.assembly import start_recording
from dmi.app.simulator import SimulatorConfig
from dmi.app.sources import SimulatedEvc
from dmi.recording.file import Recording
from dmi.report.analysis import analyse
from dmi.report.page import page
from dmi.report.tables import tables
from dmi.view.transport import Transport
from support.command import Command
from support.journey import cab, make_layout
from support.recordings import recording_to, replaying

CRITERIA = {"trips": 0, "overrides": 0, "modes": ["SR", "FS"], "automatic_seconds": 0}


class Ride:
    def __init__(self, rig, simulation):
        self.rig, self.simulation = rig, simulation

    def until(self, condition):
        for _ in range(2000):
            self.rig.advance(0.1)
            if condition():
                return
        raise AssertionError(self.simulation.view.items)

    def pass_the_signal(self):
        """The automatic driver starts the mission, and the trainee creeps past the last stop."""
        simulation = self.simulation
        self.until(lambda: simulation.front > 100)
        while simulation.view.mode != "TR":
            simulation.desk.set_lever(0.5 if simulation.train.speed < 6 else 0)
            self.rig.advance(0.5)
        self.rig.advance(1)


@contextmanager
def riding(path):
    rig = cab()
    stops = [{"at": 300, "name": "End", "release_speed": 40}]
    layout = make_layout(name="<i>Test", signals=[{"at": 50}], stops=stops, criteria=CRITERIA)
    with ExitStack() as stack:
        start_recording(stack, rig.display, path)
        yield Ride(rig, SimulatedEvc(SimulatorConfig(layout)).connect(stack, rig.display))


def rows(run, name):
    return list(csv.DictReader(b"".join(tables(run)[f"{name}.csv"]).decode().splitlines()))


@pytest.fixture(scope="module")
def tripped(tmp_path_factory):
    """The recording of a run that ends in a trip, and the marks that the cab gave."""
    path = tmp_path_factory.mktemp("tripped") / "anna.rec"
    with riding(path) as ride:
        ride.pass_the_signal()
        return path, ride.simulation.marker.marks()


def test_the_report_gives_the_marks_that_the_cab_gave(tripped):
    path, live = tripped
    run = analyse(Recording(path))
    assert run.marks == live
    assert {row["criterion"]: row["result"] for row in rows(run, "criteria")} == {
        "trips": "fail",
        "overrides": "pass",
        "automatic_seconds": "fail",
        "modes": "pass",
    }
    (trip,) = [row for row in rows(run, "time-line") if row["kind"] == "trip"]
    assert trip["what"] == "Trip: Unauthorized passing of EOA / LOA"
    assert float(trip["distance_m"]) == pytest.approx(300, abs=5)
    tripped_at = float(rows(run, "over-speeds")[-1]["tripped_at_m"])
    assert tripped_at == pytest.approx(float(trip["distance_m"]), abs=0.05)
    places = [float(row["distance_m"]) for row in rows(run, "speeds")]
    assert all(then > place - 0.02 for place, then in pairwise(places))
    (mission,) = rows(run, "missions")
    assert (mission["line"], mission["driver_id"], mission["length_m"]) == (
        "<i>Test",
        "1234",
        "120",
    )


def test_the_report_shows_what_the_automatic_driver_did(tripped):
    run = analyse(Recording(tripped[0]))
    assert rows(run, "acknowledgements")[0]["outcome"] == "acknowledged by the automatic driver"
    turns = [row for row in rows(run, "time-line") if row["kind"] == "driving"]
    assert [row["what"] for row in turns] == ["The automatic driver drives", "Driven by hand"]
    assert rows(run, "missions")[0]["automatic_s"] == turns[1]["mission_time_s"]
    by_hand = [row for row in rows(run, "speeds") if row["automatic"] == "no"]
    assert {row["lever"] for row in by_hand} <= {"0.00", "0.50"}
    assert float(by_hand[0]["distance_m"]) == pytest.approx(100, abs=3)


def test_what_the_instructor_undid_does_not_count_and_is_told(tmp_path):
    with riding(tmp_path / "run.rec") as ride:
        simulation = ride.simulation
        simulation.keep_history()
        ride.pass_the_signal()
        simulation.pause()
        ride.rig.advance(3)
        undone = simulation.time.now() - 16
        simulation.go_back(16)
        ride.rig.advance(3)
        simulation.resume()
        simulation.desk.set_lever(-1)
        ride.until(lambda: not simulation.train.speed)
        live = simulation.marker.marks()
    run = analyse(Recording(tmp_path / "run.rec"))
    assert run.marks == live
    assert (live[0].key, live[0].outcome) == ("trips", "pass")
    time_line = {row["kind"]: row for row in rows(run, "time-line")}
    assert (time_line["trip"]["undone"], time_line["driver_id"]["undone"]) == ("yes", "no")
    assert time_line["went_back"]["what"] == f"The instructor went back by {undone:.0f} s"
    assert {row["undone"] for row in rows(run, "over-speeds")} == {"yes"}
    kept = [float(row["distance_m"]) for row in rows(run, "speeds") if row["undone"] == "no"]
    assert max(kept) == pytest.approx(simulation.front, abs=1) and simulation.front < 200
    text = page(run, "run").decode()
    assert "The instructor went back once" in text and "trips: 0." in text


def test_a_start_at_a_place_is_a_new_mission_without_the_way_there(tmp_path):
    with riding(tmp_path / "run.rec") as ride:
        ride.rig.advance(1)
        ride.simulation.start_at(150)
        ride.simulation.desk.set_lever(0.3)
        ride.rig.advance(8)
        live = ride.simulation.marker.marks()
    run = analyse(Recording(tmp_path / "run.rec"))
    assert [mark.found for mark in run.marks] == [mark.found for mark in live]
    _, second = rows(run, "missions")
    assert (second["automatic_s"], second["judged"]) == ("0.00", "yes")
    noted = {row["kind"]: row for row in rows(run, "time-line") if row["mission"] == "2"}
    assert float(noted["start"]["distance_m"]) == pytest.approx(150, abs=10)
    assert noted["train_data"]["what"].startswith("Correct")


def test_a_replay_shows_the_lever_and_marks_the_trip(tripped, qtbot):
    with replaying(tripped[0], "touch") as (replayer, view):
        transport = Transport(replayer, view, 1)
        transport.set_playing(False)
        view.show()

        def colours(*box):
            picture = view.picture()
            left, top, right, bottom = box
            places = ((x, y) for x in range(left, right) for y in range(top, bottom))
            return {picture.pixelColor(x, y).name() for x, y in places}

        assert view.window.height() == 480 + 64
        assert "#ff6060" in colours(490, 504, 510, 514) - colours(176, 504, 300, 514)
        replayer.seek(4)  # It pulls away.
        transport.set_playing(False)
        assert "#60ff60" in colours(108, 526, 156, 534)
        replayer.seek(replayer.recording.seconds - 6)
        before = replayer.time
        QTest.keyClick(view.window, Qt.Key.Key_N)
        qtbot.waitUntil(lambda: replayer.time > before)
        assert replayer.display.state.mode == "FS"
        replayer.play_to(replayer.time + 3.2)
        assert replayer.display.state.mode == "TR"
        transport.close()


def test_a_class_gets_one_summary(tripped, tmp_path):
    dmi = Command(tmp_path)
    for name in ("anna", "ben"):
        (dmi.folder / name).mkdir()
    (dmi.folder / "anna" / "run.rec").write_bytes(tripped[0].read_bytes())
    with recording_to(dmi.folder / "ben" / "run.rec", cab()):
        pass
    with dmi:
        assert (
            "class.html" in dmi.run("report", "anna/run.rec", "ben/run.rec", "-o", "out").output()
        )
    out = dmi.folder / "out"
    anna, ben = csv.DictReader((out / "class.csv").read_text("utf-8").splitlines())
    assert (anna["name"], anna["result"], anna["trips"]) == ("anna-run", "fail", "1")
    assert (anna["passed"], anna["failed"]) == ("2", "trips automatic_seconds")
    assert (ben["name"], ben["result"], ben["automatic_seconds"]) == ("ben-run", "", "")
    for name in ("class.html", "anna-run/index.html"):
        assert "&lt;i&gt;Test" in (out / name).read_text("utf-8")
    assert "The automatic driver drove for" in (out / "anna-run/index.html").read_text("utf-8")


def test_a_damaged_entry_of_the_simulator_is_skipped(tripped, tmp_path, caplog):
    damage = ["note [1]", "note 7", "cab 1 nan 0 0 0", 'run {"run": []}', "back 9 0 0 0", "back"]
    text = tripped[0].read_text("utf-8") + "".join(f"999.0 sim-{words}\n" for words in damage)
    (tmp_path / "run.rec").write_text(text, "utf-8")
    assert analyse(Recording(tmp_path / "run.rec")).marks == tripped[1]
    assert caplog.text.count("is damaged") == 5


def test_without_the_simulator_missions_and_places_are_read_off_the_display(rig, tmp_path):
    """The EVC's distance runs on through both missions, and the train sets back in the second."""
    with recording_to(tmp_path / "run.rec", rig):
        for values in (
            {"CabActive": True, "Mode": "FS", "Vtrain": 20, "Dstart": 0},
            {"Dstart": 250, "Vtrain": 0},
            {"CabActive": False, "Mode": None, "Dstart": None, "Vtrain": 0},
            {"CabActive": True, "Mode": "SB", "Dstart": 250},
            {"Mode": "SR", "Vtrain": 20},
            {"Dstart": 450, "Vtrain": 0},
            {"Dstart": 400, "Vtrain": 20},
            {"Dstart": 410, "Mode": "TR", "SysStatus": "SRDistanceExceeded"},
            {"Mode": "TR", "Ack": "Mode", "Vtrain": 0},
            {"Mode": "PT", "AckWithdraw": "Mode"},
        ):
            rig.send(**values)
            rig.advance(2)
    run = analyse(Recording(tmp_path / "run.rec"))
    assert [row["distance_m"] for row in rows(run, "missions")] == ["250.00", "200.00"]
    (trip,) = rows(run, "over-speeds")
    assert (trip["mission"], trip["distance_m"]) == ("2", "160.00")
    assert rows(run, "time-line")[-2]["what"] == "Trip: SR distance exceeded"
    assert rows(run, "acknowledgements")[0]["outcome"] == "acknowledged elsewhere"
