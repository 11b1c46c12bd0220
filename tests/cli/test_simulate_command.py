"""`dmi simulate`, and the same from Python."""

import re
import runpy

import pytest

from dmi.errors import InputError, JobError
from dmi.etcs import Mode
from dmi.scripting import Simulator
from support.command import ROOT
from support.journey import SHORT_LINE

LEVEL_2 = SHORT_LINE + "levels = [{ at = 0, level = 2 }]\n"
NO_TRIPS = "[criteria]\ntrips = 0\n"


def test_a_run_that_passes_writes_the_report(dmi):
    dmi.write("line.toml", SHORT_LINE + NO_TRIPS)
    config = dmi.write("dmi.toml", 'line = "line.toml"\nlayout = "softkey"\n')
    said = dmi.run("simulate", "--config", config, "-o", "out").output()
    assert "pass  Trips: at most 0 (0)" in said and re.search(r"its run at 8\d\d m", said)
    assert {path.suffix for path in (dmi.folder / "out").iterdir()} == {".html", ".csv"}
    assert not list(dmi.temporary.iterdir())


def test_a_run_that_is_stopped_for_good_ends_there_and_fails(dmi):
    stop = 'events = [{ at = 200, kind = "emergency_stop" }, { at = 230, kind = "radio_loss" }]\n'
    result = dmi.run("simulate", dmi.write("line.toml", LEVEL_2 + stop + NO_TRIPS), "-o", "out")
    assert result.complaint(1) == "the run has failed: trips"
    assert "can go no further" in result.stdout
    assert "Emergency stop" in (dmi.folder / "out" / "index.html").read_text("utf-8")


def test_a_run_with_a_train_file_is_reported(dmi):
    train = ROOT / "examples" / "high-speed-train.toml"
    dmi.run("simulate", dmi.write("line.toml", SHORT_LINE), "--train", train, "-o", "out").output()
    assert "High speed" in (dmi.folder / "out" / "index.html").read_text("utf-8")


def test_it_needs_one_course(dmi):
    both = dmi.run("simulate", "demo", "--track", "example", "-o", "out")
    assert both.complaint() == "give either a LINE or --track"


def test_a_script_tries_again_and_only_that_counts(tmp_path):
    (tmp_path / "line.toml").write_text(LEVEL_2 + NO_TRIPS)
    with Simulator(tmp_path / "line.toml") as simulator:
        assert simulator.start_mission().speed == 0
        simulator.desk.set_automatic(True)
        simulator.run(until=lambda state: state.mode == Mode.FS)
        before = simulator.run(
            lambda own: own.desk.set_lever(0.5), until=lambda state: state.place > 150
        )
        assert (before.mode, before.is_automatic, before.lever) == (Mode.FS, False, 0.5)
        simulator.inject("emergency_stop")
        simulator.run(until=lambda state: state.request == "Mode")
        simulator.acknowledge()
        assert simulator.step(1).mode == Mode.PT
        assert [mark.outcome for mark in simulator.marks] == ["fail"]
        assert simulator.go_back(before.time) == before
        with pytest.raises(InputError, match="restriction needs speed"):
            simulator.inject("restriction")
        simulator.desk.set_automatic(True)
        assert simulator.run().place > 850 and not simulator.is_stuck
        assert [mark.outcome for mark in simulator.write_report(tmp_path / "out")] == ["pass"]
        with pytest.raises(JobError, match="has ended"):
            simulator.step()


def test_the_manuals_script_runs(tmp_path, monkeypatch, capsys):
    page = (ROOT / "docs" / "instructor" / "scripts.md").read_text("utf-8")
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"(?s)```python\n(.*?)```", page)[1], {})
    assert float(capsys.readouterr().out) >= 0 and (tmp_path / "report" / "index.html").exists()


def test_the_example_finds_a_longer_way_on_slippery_rail():
    distance = runpy.run_path(str(ROOT / "examples" / "stopping_distances.py"))["stopping_distance"]
    assert distance(60, is_slippery=True) > distance(60, is_slippery=False) > 100
