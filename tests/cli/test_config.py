import pytest
from PIL import Image

from support import thesis
from support.systems import HOME


def first_picture(dmi, *arguments):
    dmi.run(*arguments, "--scenario", "ceiling").output()
    return Image.open(min(dmi.temporary.glob("*/*.png"))).convert("RGB")


@pytest.mark.parametrize(
    ("flags", "size"), [([], (320, 240)), (["--size", "160x120"], (160, 120))], ids=["file", "flag"]
)
def test_the_flag_wins_over_the_file_and_paths_start_at_the_file(dmi, flags, size):
    qml = 'import QtQuick\nRectangle { width: 640; height: 480; color: "#123456" }\n'
    dmi.write("desk/Plain.qml", qml)
    config = dmi.write("desk/dmi.toml", 'size = "320x240"\nlayout = "Plain.qml"\n')
    picture = first_picture(dmi, "run", *flags, "--config", config)
    assert picture.size == size
    assert picture.getpixel((80, 60)) == (0x12, 0x34, 0x56)


def test_a_file_from_notepad(dmi, evc):
    text = f'EVC = "{evc.address}"\r\nLink-Timeout\t= 0,25\r\nMute = True\r\n'
    display = dmi.start("--config", dmi.write("dmi.toml", text.encode("utf-16")))
    evc.accept().send(thesis.general({thesis.MODE: b"FS"}))
    assert "silent for 0.25 s" in display.expect("trying again", "stderr")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('layuot = "touch"', "unknown key 'layuot'; did you mean layout?"),
        ("dial = 205", "dial: '205' is not a multiple of 10 from 40 to 600"),
        ("dial = [140, 180]", "dial: one value is expected"),
        ('units = "knots"', "units: 'knots' is not one of kmh, mph"),
        ("link-timeout = -1", "link_timeout: -1 is outside"),
        ("mute = true\ndial 180", "line 2"),
    ],
)
def test_a_wrong_file_is_refused_with_its_cause(dmi, text, cause):
    complaint = dmi.run("--config", dmi.write("dmi.toml", text)).complaint()
    assert complaint.startswith("dmi.toml, line ")
    assert cause in complaint


def test_a_tilde_is_the_home_folder(dmi):
    dmi.write("home/mine", "Mode FS\n")
    config = dmi.write("desk/dmi.toml", 'record = "~/run.rec"\nscenario = "~/mine"\n')
    dmi.run("--config", config, **{HOME: str(dmi.folder / "home")}).output()
    assert (dmi.folder / "home" / "run.rec").stat().st_size > 0


@pytest.mark.parametrize(
    "line",
    [
        r'layout = "C:\Users\jan\Mine.qml"',
        r'record = "C:\temp\new"',
        r'stm_config = ["stm\new"]',
        r'stm_config = "D:\"',
    ],
)
def test_a_windows_path_in_double_quotes_is_told_what_to_write(dmi, line):
    complaint = dmi.run("--config", dmi.write("dmi.toml", line)).complaint()
    assert "write a Windows path in single quotes, or with / for each \\" in complaint


@pytest.mark.parametrize(
    "line",
    [
        'keys = "spy://port?file=kept.txt"',
        'keys = "SPY://port?color&%66ile=kept.txt"',
        'keys = "alt://spy://port?file=kept.txt"',
        'can = "serial:spy://port?file=kept.txt"',
        'can = "slcan:spy://port?file=kept.txt@115200"',
        'can_option = ["port=spy://port?file=kept.txt"]',
        'can_option = ["dll = kept.txt"]',
    ],
)
def test_a_device_in_a_file_can_neither_write_nor_load_a_file(dmi, line):
    dmi.write("kept.txt", "precious")
    complaint = dmi.run("--config", dmi.write("dmi.toml", line)).complaint()
    assert complaint.endswith("so give this on the command line")
    assert (dmi.folder / "kept.txt").read_text() == "precious"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('can_option = ["baudrate=115.200"]', "115.200 is no whole number; write 115200"),
        ("can_bitrate = 125.000", "can_bitrate: 125.000 is read as 125; write 125000"),
        (
            "[onboard]\npreset = { length = 1.000 }",
            "line 2: onboard.preset['length']: 1.000 is ambiguous; write 1000",
        ),
        ("[onboard.ranges.length]\ntechnical.max = 1.500", "max: 1.500 is ambiguous"),
    ],
)
def test_a_point_between_thousands_is_refused(dmi, text, cause):
    assert cause in dmi.run("--config", dmi.write("dmi.toml", text)).complaint()


def test_spy_writes_its_file_from_the_command_line_and_may_print_from_a_file(dmi):
    config = dmi.write("dmi.toml", 'keys = "spy://port?color&raw"')
    flags = ("--keys", "spy://port?file=spied.txt", "--scenario", "ceiling")
    dmi.run("--config", config, *flags).output()
    assert (dmi.folder / "spied.txt").exists()
