"""Track files through the real command."""

import json
import signal

import pytest

from dmi.codec import balise
from support.journey import SHORT_LINE
from support.ride import EXAMPLE

FAST = ("--listen", 0, "--speed", 10000, "--once")


def test_an_exported_line_is_ridden_recorded_and_summed_up(dmi):
    dmi.run("export", dmi.write("short.toml", SHORT_LINE), "-o", "short.txt").output()
    assert (dmi.folder / "short.txt").read_text("utf-8").startswith("Format 1\n")
    said = dmi.run("evc", "--track", "short.txt", "--jru", "run.jru", *FAST).output()
    assert "reached the end of the line.\nSummary of the ride to 8" in said
    assert said.count("Summary") == 1
    records = json.loads(dmi.run("decode", "jru", "run.jru", "--json").output())
    assert sum(record["NID_MESSAGE"] == 6 for record in records) >= 2


@pytest.mark.parametrize(("more", "status"), [((), 0), (("--once",), 1)])
def test_a_ride_that_a_signal_ends_has_its_summary(dmi, more, status):
    server = dmi.start("evc", "--track", "example", "--listen", 0, *more)
    server.expect("Listening on")
    result = server.stop(signal.SIGTERM)
    assert (result.status, result.stdout.count("Summary of the ride")) == (status, 1)


def test_a_ride_that_cannot_reach_the_end_fails(dmi):
    barrier = {"NID_PACKET": 65, "Q_DIR": 1, "Q_SCALE": 1, "NID_TSR": 1, "Q_FRONT": 1}
    barrier |= {"D_TSR": 100, "L_TSR": 100, "V_TSR": 0}
    header = {"N_TOTAL": 1, "M_DUP": 0, "M_MCOUNT": 255, "NID_C": 1, "NID_BG": 1, "Q_LINK": 0}
    first, second = (
        balise.encode(header | {"N_PIG": place, "packets": [barrier]}).hex() for place in (0, 1)
    )
    track = dmi.write("shut.txt", f"10 balise {first}\n13 balise {second}\n900 balise 00\n")
    result = dmi.run("evc", "--track", track, *FAST)
    assert result.complaint(1).startswith("the automatic driver cannot go on from ")


def test_the_display_rides_the_track_of_its_configuration(dmi):
    dmi.write("cab/mine.txt", EXAMPLE)
    config = dmi.write("cab/dmi.toml", 'track = "mine.txt"\n')
    said = dmi.run("--config", config, "--record", "run.rec").output()
    assert "message 15" in said and (dmi.folder / "run.rec").stat().st_size > 1000


def test_wrong_calls_get_one_line(dmi):
    bad = dmi.write("bad.txt", "Format 1\n10 balise XY\n")
    assert dmi.run("--track", bad).complaint() == "bad.txt, line 2: 'X' is not a hex digit"
    both = ("--track", "example", "--line", "demo")
    assert dmi.run(*both).complaint() == "--line and --track exclude each other"
    assert dmi.run("evc", *both, *FAST).complaint() == "--line and --track exclude each other"
