"""`dmi conformance` as a user runs it."""

import re
import signal
from pathlib import Path

import pytest

from dmi.conformance.cases import built_in_cases
from support import command
from support.command import interruption
from support.vectors import sample_case


def test_our_cases_pass_and_a_failed_official_one_gives_status_1(dmi, monkeypatch):
    monkeypatch.setattr(command, "PATIENCE", 900)
    dmi.write("vectors/7c3.98.json", sample_case(case="7c3.98"))
    dmi.write("vectors/7c3.99.json", sample_case("BUT3"))
    result = dmi.run("conformance", "--vectors", "vectors", "-o", "out", QT_SCALE_FACTOR="2")
    names = [case.name for case in built_in_cases()]
    verdicts = dict(re.findall(r"^(\S+) +(passed|FAILED.*)$", result.stdout, re.MULTILINE))
    assert "step 1: button 2 at position 2 does not show ('BUT3',)" in verdicts.pop("7c3.99")
    assert verdicts == dict.fromkeys(["7c3.98", *names], "passed")
    assert result.complaint(status=1) == f"1 of {len(names) + 2} cases failed"

    page = (dmi.folder / "out/index.html").read_text("utf-8")
    _, official, era, own = re.split('<h2 id="(?:official|era|own)">', page)
    assert re.findall(r'<tr id="(.+?)"', official) == ["7c3.98", "7c3.99"]
    assert re.findall(r'<tr id="(.+?)"', own) == names[2:]
    assert re.findall(r'<tr id="(.+?)"', era) == ["3110700.1", "3110700.2"]
    assert "ERA's cases: 2 of 2 (40 steps) passed, in 24 runs" in result.stdout
    # The interface of each step, as SUBSET-076-5-2 has them.
    braking = ["DMI", "JRU", "TIU", "JRU", "DMI", "JRU"]
    common = ["DMI", "JRU", "DMI", "JRU", "INT", *braking, *braking]
    expected = [["RTM", "JRU", "BTM", "JRU", *common]] * 18 + [["DMI", "JRU", *common]] * 6
    for run, interfaces in zip(era.split("<details")[1:], expected, strict=True):
        steps = re.findall(r"<tr><td>(\d+)<td>(\w+)", run)
        assert steps == [(str(number), interface) for number, interface in enumerate(interfaces, 1)]
    assert "V_SR" in dmi.run("decode", "jru", "out/recordings/3110700.2-1.jru", "--json").output()
    assert "no certification" in page and "reconstructions" in page
    files = re.findall(r'(?:src|href)="([^#].*?)"', page)
    assert len(files) > len(names) and all((dmi.folder / "out" / file).is_file() for file in files)


def test_a_wrong_folder_or_file_gets_one_line_and_no_report(dmi):
    dmi.write("empty/notes.txt", "")
    dmi.write("broken/7c2.1.json", sample_case()[:-5])
    for folder, complaint in (
        ("nowhere", "nowhere: no such folder"),
        ("empty", "empty: no case such as"),
        ("broken", f"{Path('broken', '7c2.1.json')}, line "),
    ):
        assert complaint in dmi.run("conformance", "--vectors", folder, "-o", "out").complaint()
    assert not (dmi.folder / "out").exists()
    assert "no folder can be made" in dmi.run("conformance", "-o", "empty/notes.txt").complaint()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_is_not_taken_for_a_pass(dmi, number):
    dmi.write("out/index.html", "The report of an earlier run")
    running = dmi.start("conformance", "-o", "out")
    running.expect("3110700.1")
    result = running.stop(number)
    assert result.complaint(status=1) == interruption(number)
    assert "cases:" not in result.stdout
    assert not (dmi.folder / "out/index.html").exists()
