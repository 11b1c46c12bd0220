"""`--record`, `dmi replay` and `dmi report` through the real command."""

import csv
import os

import pytest
from PIL import Image
from PySide6.QtGui import QImage

from support import thesis
from support.areas import AREAS
from support.picture import COLOURS, Grid, Picture
from support.recordings import recording_to
from support.rig import Rig
from support.systems import IS_WINDOWS, KILL

HUB = (242, 228)  # Inside the pointer's disc, below its digits.


def test_a_killed_display_leaves_what_it_showed(dmi, desktop, evc):
    def is_orange(image):
        return image.getpixel(HUB) == COLOURS["orange"]

    options = ("--record", "run.rec", "--link-timeout", 600, "--mute")
    display = dmi.start("run", "--evc", evc.address, *options, DISPLAY=desktop.name)
    evc.accept().tell(thesis.general({thesis.MODE: b"FS", thesis.VTRAIN: 90, 0x08: b"WaS"}))
    desktop.wait_until(is_orange)
    display.stop(KILL)
    desktop.wait_until(lambda image: not is_orange(image))

    dmi.run("replay", "run.rec", "-o", "end.png").output()
    assert is_orange(Image.open(dmi.folder / "end.png").convert("RGB"))
    assert "mode" in dmi.run("replay", "run.rec").output()
    replay = dmi.start("replay", "run.rec", "--mute", "--size", "800x600", DISPLAY=desktop.name)
    desktop.wait_until(is_orange)
    assert replay.stop().output() == ""
    assert "run.rec ends at" in dmi.run("replay", "run.rec", "--at", "1:00:00").complaint()


@pytest.mark.parametrize("command", [("replay",), ("report", "-o", "out")])
def test_a_missing_recording(dmi, command):
    complaint = dmi.run(*command, "none.rec").complaint()
    # Windows has its own words for it, in the user's language.
    assert complaint.startswith("none.rec: " + "No such file or directory" * (not IS_WINDOWS))


def test_the_report(dmi, rig):
    name = "&amp;.rec" if IS_WINDOWS else "<b>.rec"  # Windows allows no < in a name.
    with recording_to(dmi.folder / name, rig):
        rig.send(Mode="FS", Vtrain=72, Vperm=80, VSBI=85.5, Supervision1="CSM", Supervision2="NoS")
        for seconds, values in (
            (10, {"Vtrain": 82, "Supervision2": "OvS"}),
            (2, {"Vtrain": 90, "Supervision2": "IntS"}),
            (4, {"Vtrain": 72, "Supervision2": "NoS", "Vwarning": 83}),
            (4, {"TextMsg": "=1+1 <script>", "Ack": "TextMsg"}),
            (1, {"Mode": "OS", "Ack": "Mode"}),
        ):
            rig.advance(seconds)
            rig.send(**values)
        rig.advance(1.5)
        rig.display.input.activate("ack")
        rig.advance(5)
        rig.send(Ack=None)
        rig.advance(1)

    assert dmi.run("report", name, "-o", "out").stdout == f"out{os.sep}index.html\n"

    def rows(name):
        return list(csv.reader((dmi.folder / "out" / name).open(encoding="utf-8")))[1:]

    # 20 m/s for 10 s is 200 m. Then 45.6 m, 100 m and 80 m more, to the text at 20 s.
    assert rows("over-speeds.csv") == [
        ["10.00", "6.00", "200.00", "FS", "IntS", "90.00", "10.00", "yes", "no", "", "1", "no", "1"]
    ]
    # The second request shows a second after the first is answered (5.4.1.9).
    assert rows("acknowledgements.csv") == [
        ["20.00", "425.56", "Text: =1+1 <script>", "acknowledged", "2.50", "1", "no", "1"],
        ["23.50", "495.56", "Mode OS", "withdrawn", "", "1", "no", "1"],
    ]
    speeds = rows("speeds.csv")
    assert speeds[0][:8] == ["0.00", "0.00", "72.00", "80.00", "84.00", "85.50", "FS", "NoS"]
    assert speeds[-1][4] == "83.00"
    page = (dmi.folder / "out" / "index.html").read_text("utf-8")
    assert page.count("<svg") == 2
    assert "<script>" not in page and "<b>" not in page
    assert "Text: =1+1 &lt;script&gt;" in page and "Median reaction time: 2.5 s" in page


def test_the_report_knows_release_speeds_and_trips(dmi, rig):
    with recording_to(dmi.folder / "run.rec", rig):
        rig.send(Mode="FS", Vtrain=18, Vperm=5, Vrel=20, Supervision1="RSM", Supervision2="IndS")
        for values in (
            {"Vtrain": 23, "Supervision2": "IntS"},
            {"Vtrain": 18, "Supervision2": "IndS"},
            {"Mode": "TR", "Vperm": 0, "Vrel": None, "Supervision2": "NoS"},
            {"Vtrain": 0},
            {"Mode": "PT"},
        ):
            rig.advance(2)
            rig.send(**values)
        rig.advance(1)
    dmi.run("report", "run.rec", "-o", "out").output()
    rows = csv.DictReader((dmi.folder / "out" / "over-speeds.csv").open(encoding="utf-8"))
    found = [(row["duration_s"], row["excess_kmh"], row["braked"], row["tripped"]) for row in rows]
    assert found == [("2.00", "3.00", "yes", "no"), ("4.00", "0.00", "yes", "yes")]
    page = (dmi.folder / "out" / "index.html").read_text("utf-8")
    assert "trips: 1." in page and "<td>trip</td>" in page


def test_the_report_of_a_run_with_no_evc(dmi, rig):
    with recording_to(dmi.folder / "run.rec", rig):
        pass
    assert dmi.run("report", "run.rec", "-o", "out").status == 0
    assert (dmi.folder / "out" / "index.html").read_text("utf-8").count("<p>None.</p>") == 2


def test_a_replay_has_the_recorded_units_unless_it_is_given_others(dmi):
    rig = Rig(units="mph")
    with recording_to(dmi.folder / "run.rec", rig):
        rig.send(Mode="FS", Vtrain=80)
    assert " 50 mph " in dmi.run("replay", "run.rec").output()
    assert " 80 km/h " in dmi.run("replay", "run.rec", "--units", "kmh").output()


def test_a_replay_has_the_recorded_dial_unless_it_is_given_another(dmi):
    rig = Rig(dial=160)
    with recording_to(dmi.folder / "run.rec", rig):
        rig.send(Mode="FS", Vtrain=80)
    dmi.run("replay", "run.rec", "-o", "a.png").output()
    dmi.run("replay", "run.rec", "--dial", 240, "-o", "b.png").output()
    for name, angle in (("a.png", 0), ("b.png", -48)):
        image = QImage(str(dmi.folder / name))
        picture = Picture(image, Grid(image.size().toTuple(), AREAS["touch"]))
        assert picture.colour(picture.on_dial(angle, 70)) == "grey"


def test_the_reports_page_has_the_drivers_unit_and_its_tables_stay_metric(dmi, rig):
    with recording_to(dmi.folder / "run.rec", rig):
        rig.send(Mode="FS", Units="mph", Vtrain=96.56, Vperm=80.47, Supervision2="OvS")
        rig.advance(1)
    for options, cells in (((), ("60 mph", "10.0 mph")), (("--units", "kmh"), ("97 km/h",))):
        dmi.run("report", "run.rec", "-o", "out", *options).output()
        page = (dmi.folder / "out" / "index.html").read_text("utf-8")
        assert all(f"<td>{cell}</td>" in page for cell in cells)
        assert f"Speed ({cells[0].split()[1]})" in page
        assert "16.09" in (dmi.folder / "out" / "over-speeds.csv").read_text("utf-8")
