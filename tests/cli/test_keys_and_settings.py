"""`dmi keys`, and the hard keys and stored settings of `dmi run`."""

import os
import tomllib
from contextlib import closing

import pytest

from dmi.files.keys_profile import read_keys_profile
from dmi.links.ap9_stand_in import StandIn
from support import thesis
from support.systems import IS_WINDOWS
from support.waiting import wait_until

SETTINGS = "config/etcs-dmi/settings.toml"
PORT = "socket://127.0.0.1:0" if IS_WINDOWS else "ap9"
NO_TERMINAL = (2, "write socket://") if IS_WINDOWS else (1, "bad.toml: File exists")
DISPLAY = {"QT_QPA_PLATFORM": "offscreen"}


@pytest.fixture
def device(tmp_path):
    with closing(StandIn(read_keys_profile(), tmp_path / "ap9")) as stand_in:
        yield stand_in


def store(dmi, text):
    (dmi.folder / "config").mkdir()
    return dmi.folder / dmi.write(SETTINGS, text)


def test_typed_keys_work_a_display_whose_settings_outlive_it(dmi):
    settings = store(dmi, 'language = "cs"\nbrightness = 80')
    output, keyboard = os.pipe()
    stand_in = dmi.start("keys", "stand-in", "--port", PORT, stdin=output)
    os.close(output)
    port = stand_in.expect("dmi --layout softkey --keys ").split()[-1]
    assert port.startswith(PORT.removesuffix("0"))
    dmi.write("patient.toml", "timing.silence = 3600")
    config = f'keys = "{port}"\nkeys-profile = "patient.toml"\nlanguage = "DE"\nbezel = true'
    dmi.write("dmi.toml", config)
    display = dmi.start("--config", "dmi.toml", "--mute", **DISPLAY)
    stand_in.expect("brightness 80")
    os.write(keyboard, b"wait\nlowder\nhold\nlight 5000\n\n21\nhold DIM\nrelease\n")
    stand_in.expect("brightness 70")
    result = display.stop()
    os.close(keyboard)
    assert result.status == 0
    assert result.stderr.count("need --layout softkey") == 1
    values = tomllib.loads(settings.read_text())
    assert [values[key] for key in ("language", "volume", "brightness")] == ["cs", 70, 70]
    status, _, complaints = stand_in.wait()
    assert (status, complaints.count("\n")) == (0, 3)
    assert "did you mean louder?" in complaints
    assert not (dmi.folder / "ap9").is_symlink()


def test_a_typed_chord_reaches_the_evc_as_isolation(dmi, evc):
    output, keyboard = os.pipe()
    stand_in = dmi.start("keys", "stand-in", "--port", PORT, stdin=output)
    os.close(output)
    port = stand_in.expect("--keys ").split()[-1]
    profile = dmi.write("patient.toml", "timing.silence = 3600")
    keys = ("--keys", port, "--keys-profile", profile)
    dmi.start(*keys, "--evc", evc.address, "--link-timeout", 60, "--mute", **DISPLAY)
    wire = evc.accept()
    wire.tell(thesis.general({thesis.MODE: b"FS"}))
    stand_in.expect("brightness")
    os.write(keyboard, b"wait\nhold 22+autoBrightness 3\n")
    assert wire.read() == thesis.general({0x57: b"\x07"})
    os.close(keyboard)


def test_an_own_profile_and_a_chosen_layout(dmi, tmp_path):
    profile = dmi.write("own.toml", 'commands.brightness = "LUM"\nvalues.full_brightness = 10')
    with closing(StandIn(read_keys_profile(tmp_path / profile), tmp_path / "ap9")) as device:
        options = ("--keys", device.port, "--keys-profile", profile, "--layout", "touch", "--mute")
        display = dmi.start(*options, **DISPLAY)
        wait_until(lambda: device.levels == {"brightness": 6, "backlight": 60})
        assert "softkey" not in display.stop().stderr
    assert not (dmi.folder / "config").exists()


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["--keys", "nonsense://1"], 2, "'nonsense' not known"),
        (["--keys-profile", "bad.toml"], 2, "bad.toml, line 1: keys.1: unknown key 'F11'"),
        (["--language", "klingon"], 2, "not one of en, cs, de"),
        (["keys", "monitor", "absent"], 1, "absent: no such "),
        (["keys", "monitor", "bad.toml"], 1, "bad.toml: "),
        (["keys", "stand-in", "--port", "bad.toml"], *NO_TERMINAL),
    ],
)
def test_a_wrong_call(dmi, arguments, status, words):
    dmi.write("bad.toml", 'keys.1 = "F11"')
    assert words in dmi.run(*arguments).complaint(status)
    assert (dmi.folder / "bad.toml").read_text() == 'keys.1 = "F11"'


def test_a_kiosk_without_a_window_manager_is_filled(dmi, desktop):
    dmi.start("--fullscreen", "--size", "320x240", "--mute", DISPLAY=desktop.name)
    desktop.wait_until(lambda screen: screen.getpixel((799, 599)) == (3, 17, 34))


def test_a_snapshot_ignores_the_stored_settings(dmi):
    assert dmi.run("snapshot", "ceiling", "-o", "plain.png").output() == ""
    settings = store(dmi, "brightness = 20\nvolume = 0")
    assert dmi.run("snapshot", "ceiling", "-o", "again.png", "--language", "En").output() == ""
    assert (dmi.folder / "again.png").read_bytes() == (dmi.folder / "plain.png").read_bytes()
    assert list(settings.parent.iterdir()) == [settings]


def test_the_monitor_prints_frames_and_noise_and_holds_the_port(dmi, device):
    monitor = dmi.start("keys", "monitor", device.port, "--send", "B50", "--send", "B101")
    assert monitor.expect("< B50").endswith("screen brightness")
    assert monitor.expect("< B?").endswith("refused")
    monitor.expect("no key")
    device.press(17)
    assert monitor.expect("< K010000").endswith("key 17 (ack)")
    device.write(b"\xfe\xa0\r\x1b#Z1,2\r")
    monitor.expect("< fe a0 0d")
    assert monitor.expect("< Z1,2").endswith("not in the profile")
    assert ("it is gone" if IS_WINDOWS else "another program") in dmi.run(
        "keys", "monitor", device.port
    ).complaint(1)
    device.unplug()
    result = monitor.wait()
    assert result.complaint(1).endswith("it is gone")
    assert result.stdout.count("< K") == 2


def test_a_passive_monitor_sends_nothing(dmi, device):
    assert dmi.run("keys", "monitor", device.port, "--passive", "--seconds", "0,2").output() == ""
    assert device.polls == 0


def test_the_printed_profile_can_be_used(dmi):
    own = dmi.write("own.toml", dmi.run("keys", "profile").output().replace("115200", "9600"))
    assert read_keys_profile(dmi.folder / own).port.baud == 9600
