"""Recordings and a juridical file. Each expected value is that of an entry in the file."""

import csv
import json

import pytest
from PIL import Image

from dmi.codec import jru
from support.promises import STORED, probed, warnings_of

LAMP = (200, 40, 160)  # The colour of stored/stm/lamp.bmp, which national.rec holds.


def replayed(dmi, name, *moment):
    result = dmi.run(
        "replay", f"stored/{name}", *moment, "--layout=Probe.qml", "--size=640x480", "-o", "a.png"
    )
    assert warnings_of(result) == []
    return probed(result)


def reported(dmi, name):
    """The rows of each of the report's tables, the heading first."""
    assert dmi.run("report", f"stored/{name}", "-o", "report").status == 0
    assert (dmi.folder / "report" / "index.html").is_file()
    files = (dmi.folder / "report").glob("*.csv")
    return {file.stem: list(csv.reader(file.read_text("utf-8").splitlines())) for file in files}


def test_a_recording_brings_its_own_stm_with_the_icon(dmi):
    shown = replayed(dmi, "national.rec", "--at", 7)
    assert shown["speed"] == [47, -1, 140]
    assert shown["time"] == "17:33:11"
    assert shown["stm"][0] == ["60", 400, 40, 80, 80, 16, "left", "lower"]
    assert shown["moved"] == [["F1", 580, 265]]
    assert (16 * 12, LAMP) in Image.open(dmi.folder / "a.png").convert("RGB").getcolors(2**16)
    # The finger slid off before it was lifted, so the request is still open.
    assert (shown["status"], shown["texts"]) == (["SN", "NTC", "text"], ["Výluka"])


def test_a_recording_keeps_its_presses_language_and_reloaded_stm(dmi):
    shown = replayed(dmi, "national.rec", "--at", 12.5)
    assert shown["title"] == "Nastavení"
    assert (shown["status"], shown["texts"]) == (["SN", "NTC", ""], ["Výluka", "Kód 50 Hz"])
    assert shown["stm"][0][:2] == ["60", 440]


def test_a_recording_keeps_a_cancelled_press_and_the_loss_of_both_links(dmi):
    shown = replayed(dmi, "national.rec", "--at", 19.9)
    assert (shown["title"], shown["status"][2], shown["stm"]) == ("", "text", [])
    shown = replayed(dmi, "national.rec")
    assert (shown["status"], shown["texts"]) == (["", "", ""], ["Není spojení s EVC"])


def test_a_recording_keeps_its_dial_profiles_and_motion_past_a_mark(dmi):
    shown = replayed(dmi, "scenario.rec", "--at", 21.5)
    assert shown["speed"] == [77, 120, 250]
    assert (shown["status"], shown["texts"]) == (["FS", "2", ""], ['Pozor, "výluka"'])
    assert shown["gradients"] == [[800, 5], [2500, -12]]


def test_the_report_keeps_its_columns_and_reads_the_whole_recording(dmi):
    tables = reported(dmi, "scenario.rec")
    for name, heading, row in [
        (
            "speeds",
            "time_s distance_m speed_kmh permitted_kmh warning_kmh intervention_kmh mode status",
            ["24.00", "550.00", "71.00", "120.00", "124.33", "", "FS", "NoS"],
        ),
        (
            "over-speeds",
            "start_s duration_s distance_m mode worst_status top_speed_kmh excess_kmh braked "
            "tripped",
            ["7.00", "2.00", "84.00", "FS", "OvS", "124.00", "4.00", "no", "no"],
        ),
        (
            "acknowledgements",
            "shown_s distance_m subject outcome reaction_s",
            ["4.00", "84.00", 'Text: Pozor, "výluka"', "acknowledged", "2.00"],
        ),
    ]:
        assert (tables[name][0][: len(row)], tables[name][0][-1]) == (heading.split(), "format")
        assert tables[name][-1][: len(row)] == row
    speeds = [float(row[2]) for row in tables["speeds"][1:] if row[2]]
    assert speeds == [87.5, 100, 95, 90, 124, 110, *range(110, 70, -3), 71]


def test_the_report_times_a_recorded_key(dmi):
    _, answered, unanswered = reported(dmi, "national.rec")["acknowledgements"]
    assert answered[2:4] == ["Text: Výluka", "acknowledged"]
    assert float(answered[4]) == pytest.approx(7.9114 - 5.2874, abs=0.01)
    assert unanswered[2:4] == ["Text: Konec", "withdrawn"]


def test_a_juridical_file_is_read_to_its_last_byte(dmi):
    messages = json.loads(dmi.run("decode", "jru", "stored/run.jru", "--json").output())
    data = (STORED / "run.jru").read_bytes()
    assert sum(message["L_MESSAGE"] for message in messages) == len(data)
    assert b"".join(map(jru.encode, jru.read(data))) == data
    # The run was on a line in level 2 with a limit of 65 km/h and one text.
    assert (messages[-1]["DRIVER_ID"], messages[-1]["M_LEVEL"]) == ("1234", 3)
    assert max(message.get("V_PERM", 0) for message in messages) == 65
    assert "Café ahead" in [message.get("X_TEXT") for message in messages]
    assert {1, 2, 6, 9, 10, 11, 14, 20, 21} <= {message["NID_MESSAGE"] for message in messages}
