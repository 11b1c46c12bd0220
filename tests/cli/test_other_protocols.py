"""Every command with cesarBLG's and Zusi's protocols, against their stand-ins."""

import csv
import json
from contextlib import closing

import pytest
from PySide6.QtGui import QImage

from dmi.design.run import load_run, replayer_for
from dmi.recording.file import Recording
from dmi.recording.recorder import Recorder, open_new
from dmi.report.analysis import analyse
from support import cesarblg, zusi
from support.command import Command
from support.rig import Rig

others = pytest.mark.parametrize("protocol", ["cesarblg", "zusi"])


def stand_in_at_72(stack, protocol):
    if protocol == "zusi":
        return stack.enter_context(zusi.Zusi(zusi.cab(zusi.etcs(permitted=100), speed=72)))
    broker = stack.enter_context(closing(cesarblg.Broker(starts_up=False)))
    running = {"CurrentMode": cesarblg.FS, "CurrentLevel": 2, "SpeedMpS": 20, "AllowedSpeedMpS": 30}
    broker.evc.status |= running
    return broker


@pytest.fixture(scope="module", params=["cesarblg", "zusi"])
def recorded(request, tmp_path_factory):
    """The protocol, and a recording of a display that took its address from a file."""
    with Command(tmp_path_factory.mktemp("recorded")) as dmi:
        address = stand_in_at_72(dmi, request.param).address
        dmi.write("dmi.toml", f'evc = "{address.upper()}/"\nlink_timeout = 600\nmute = true\n')
        display = dmi.start("--config", "dmi.toml", "--record", "run.rec")
        display.expect("mode FS")
        assert display.stop().status == 0
        return request.param, dmi.folder / "run.rec"


def test_a_replay_shows_what_was_recorded(dmi, recorded):
    assert "72 km/h  mode FS" in dmi.run("replay", recorded[1]).output()
    dmi.run("replay", recorded[1], "-o", "end.png").output()
    assert QImage(str(dmi.folder / "end.png")).width() == 800


def test_the_report_has_the_speeds(dmi, recorded):
    dmi.run("report", recorded[1], "-o", "report").output()
    *_, last = csv.DictReader((dmi.folder / "report" / "speeds.csv").read_text().splitlines())
    assert (round(float(last["speed_kmh"])), last["mode"]) == (72, "FS")


def test_a_longer_authority_is_no_distance_run(tmp_path):
    rig, running = Rig(), {"CurrentMode": cesarblg.FS, "SpeedMpS": 20}
    with closing(Recorder(rig.display, open_new(tmp_path / "run.rec"), "cesarblg")):
        cesarblg.connect(rig)
        for second in range(10):
            end = {"DistanceToTrainM": 1000 + 200 * (second > 4) - 20 * second}
            targets = [{"DistanceToTrainM": 0, "TargetSpeedMpS": 30}, end | {"TargetSpeedMpS": 0}]
            rig.feed(cesarblg.snapshot(SpeedTargets=targets, **running))
            rig.advance(1)
    assert analyse(Recording(tmp_path / "run.rec")).samples[-1].distance == pytest.approx(200)


def test_the_workbench_seeks_in_it(recorded):
    run = load_run(str(recorded[1]))
    with closing(replayer_for(run, Rig().display)) as replayer:
        replayer.seek(run.seconds)
        assert round(replayer.display.supervision.speed) == 72
        replayer.seek(0)
        assert replayer.display.supervision.speed is None


def test_decode_prints_both_directions_of_a_recording(dmi, recorded):
    protocol, path = recorded
    entries = json.loads(dmi.run("decode", protocol, path, "--json").output())
    assert [entry["from"] for entry in entries[:2]] == ["display", "EVC"]
    assert "hello" in json.dumps(entries[0]["message"])
    assert all("message" in entry for entry in entries)
    speed = "SpeedMpS = 20\n" if protocol == "cesarblg" else "speed = 20.0\n"
    assert speed in dmi.run("decode", protocol, path).output()
    assert dmi.run("decode", "evc", path).complaint().endswith(f"`dmi decode {protocol}`")


def test_decode_reads_a_native_recording_past_a_damaged_entry(dmi, request):
    released = (request.config.rootpath / "tests" / "recording" / "format_1.rec").read_text()
    dmi.write("run.rec", released + "900.0 evc zz\n901.0 to-evc fe\n")
    *_, damaged, last = dmi.run("decode", "evc", "run.rec").output().splitlines()
    assert damaged.startswith("900.000 s, EVC: damaged: ")
    assert last == "901.000 s, display: OK"


@others
def test_decode_names_a_message_that_is_cut_short(dmi, protocol):
    whole = cesarblg.notice(True) if protocol == "cesarblg" else zusi.ack_hello()
    result = dmi.run("decode", protocol, dmi.write("bytes", whole + whole[:-1]), "--json")
    assert result.complaint() == f"message 2 is cut short after byte {len(whole) - 1}"
    assert len(json.loads(result.stdout)) == 1


def test_decode_prints_no_control_character_and_only_valid_json(dmi):
    frame = cesarblg.command('json({"\\u001b[2J":"\\u009b\\ud800","n":NaN})').hex()
    assert dmi.run("decode", "cesarblg", frame).output().replace("\n", "").isprintable()
    (message,) = json.loads(dmi.run("decode", "cesarblg", frame, "--json").output())
    assert message["argument"]["n"] == "nan"


@others
def test_dmi_evc_and_its_display_both_name_the_mix_up(dmi, protocol):
    evc = dmi.start("evc", "tour", "--listen", "127.0.0.1:0")
    place = evc.expect("Listening on").split()[-1]
    display = dmi.start("--evc", f"{protocol}://{place}", "--mute")
    assert f"without {protocol}://" in evc.expect(f"speaks the {protocol} protocol", "stderr")
    assert f"its address is {place};" in display.expect("the native protocol", "stderr")


@pytest.mark.parametrize("command", ["run", "check"])
def test_an_unknown_protocol_gets_one_line(dmi, command):
    assert "unknown protocol" in dmi.run(command, "--evc", "simrail://127.0.0.1").complaint()
