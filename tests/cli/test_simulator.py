"""The simulated train through the real command: served over TCP, recorded, and on a screen."""

import json
import os
import socket
import time
from contextlib import closing

import pytest

from dmi.codec import jru
from dmi.codec.evc import General, Reader, encode, general
from support.command import PATIENCE, ROOT
from support.desktop import Desktop
from support.journey import SHORT_LINE
from support.picture import COLOURS
from support.systems import KILL, needs_special_files


def connect(line):
    host, port = line.split()[-1].split(":")
    return socket.create_connection((host, int(port)), PATIENCE)


def values(connection):
    """What a display is told, as it comes."""
    connection.sendall(b"\xff")
    reader, deadline = Reader(), time.monotonic() + PATIENCE
    while time.monotonic() < deadline and (data := connection.recv(4096)):
        for message in reader.feed(data):
            connection.sendall(b"\xfe")
            if isinstance(message, General):
                yield from ((field.name, field.value) for field in message.fields)


def ask(desk, line):
    desk.write(f"{line}\n")
    desk.flush()
    return next(line for line in desk if not line.startswith(("etcs-desk", "brakes"))).split()


def test_two_displays_are_in_one_train(dmi):
    options = ("--listen", 0, "--desk-listen", 0, "--speed", 10, "--manual")
    server = dmi.start("evc", "--line", "demo", *options)
    address, desk_address = server.expect("Listening on"), server.expect("for a desk", "stderr")
    with connect(address) as one, connect(address) as other, connect(desk_address) as desk:
        first, second = values(one), values(other)
        assert ("Mode", "SB") in first and ("Mode", "SB") in second
        assert ask(desk.makefile("rw"), "auto on") == ["ok"]
        assert ("Mode", "FS") in first and ("Mode", "FS") in second
        one.close()
        assert ("TextMsg", "Track works ahead") in second
    assert server.stop().status == 0


def test_with_no_desk_an_entry_on_a_display_leaves_the_automatic_driver_at_work(dmi):
    server = dmi.start("evc", "--line", "demo", "--listen", 0, "--speed", 100)
    with connect(server.expect("Listening on")) as display:
        seen = values(display)
        assert ("Mode", "FS") in seen
        display.sendall(encode(general(DriverID=5)))
        assert ("Mode", "OS") in seen  # Past the stop, where only a driver gets.


def test_a_killed_process_leaves_a_readable_recording_that_is_never_overwritten(dmi):
    call = ("evc", "--line", "demo", "--listen", 0, "--speed", 20, "--jru", "run.jru")
    server = dmi.start(*call)
    with connect(server.expect("Listening on")) as display:
        assert ("TextMsg", "Track works ahead") in values(display)
    server.stop(KILL)
    output = dmi.run("decode", "jru", "run.jru", "--json").output()
    assert {2, 6, 11, 20} <= {record["NID_MESSAGE"] for record in json.loads(output)}
    recorded = (dmi.folder / "run.jru").read_bytes()
    assert dmi.run(*call).complaint() == "run.jru: it exists, and a recording overwrites nothing"
    assert (dmi.folder / "run.jru").read_bytes() == recorded


@needs_special_files
def test_a_full_disk_costs_one_warning_and_once_ends_at_the_last_stop(dmi):
    line = dmi.write("short.toml", SHORT_LINE)
    options = ("--listen", 0, "--speed", 1000, "--once", "--jru", "/dev/full")
    result = dmi.run("evc", "--line", line, *options)
    assert result.complaint(0) == "/dev/full: No space left on device; the recording ends here"
    assert result.stdout.endswith("The train has reached the end of the line.\n")


def test_a_line_and_a_recording_named_in_a_configuration_file(dmi):
    dmi.write("lab/short.toml", SHORT_LINE)
    config = dmi.write("lab/dmi.toml", 'line = "short.toml"\njru = "run.jru"\nsize = "64x64"\n')
    assert "mode FS" in dmi.run("--config", config).output()
    assert len(list(jru.read((dmi.folder / "lab" / "run.jru").read_bytes()))) > 10
    assert "mode FS" in dmi.run("--config", config, "--scenario", "ceiling").output()


@pytest.mark.parametrize(
    ("call", "complaint"),
    [
        ("--evc 1 --manual", "--evc and --manual exclude each other"),
        ("--scenario tour --line demo", "--scenario and --line exclude each other"),
        ("--line bad.toml", "bad.toml, line 1: speeds[0]: speed: 101 is not a multiple of 5 km/h"),
        ("--jru none/run.jru", f"none{os.sep}run.jru: No such file or directory"),
        ("evc --listen 0", "give either a SCENARIO or --line or --track"),
        (
            "evc tour --listen 0 --jru x",
            "--manual, --desk-listen, --jru and --time-of-day need --line or --track",
        ),
    ],
)
def test_a_wrong_call(dmi, call, complaint):
    dmi.write("bad.toml", SHORT_LINE.replace("100", "101"))
    assert dmi.run(*call.split()).complaint() == complaint


def test_the_desk_stands_beside_the_display_and_answers_mouse_and_keys(dmi):
    with closing(Desktop((1024, 768))) as desktop, dmi:
        display = dmi.start("--mute", "--desk-listen", 0, DISPLAY=desktop.name)
        connection = dmi.enter_context(connect(display.expect("for a desk", "stderr")))
        desk = connection.makefile("rw")

        def wait_for(state):
            desktop.wait_until(lambda image: state in ask(desk, "state"))

        desktop.wait_until(lambda image: image.getpixel((802, 2)) == (0x1C, 0x1F, 0x24))
        desktop.wait_until(lambda image: image.getpixel((799, 599)) == COLOURS["background"])
        desktop.xdotool("search", "--name", "ETCS DMI", "windowfocus", "--sync")
        focus = desktop.xdotool("getwindowfocus")
        desktop.click((866, 220))  # The lever's lowest notch.
        wait_for("lever=-100")
        assert "auto=off" in ask(desk, "state")
        assert desktop.xdotool("getwindowfocus") == focus
        desktop.xdotool("key", *"wwwww")
        wait_for("lever=25")
        desktop.xdotool("key", "u")
        wait_for("auto=on")
        assert display.stop().status == 0


def test_a_gamma_train_from_the_command_line_and_from_a_configuration_file(dmi):
    dmi.write("lab/short.toml", SHORT_LINE)
    train = dmi.write("lab/fast.toml", (ROOT / "examples/high-speed-train.toml").read_bytes())
    config = dmi.write("lab/dmi.toml", 'line = "short.toml"\ntrain = "fast.toml"\nsize = "64x64"\n')
    assert "mode FS" in dmi.run("--config", config, "--jru", "run.jru").output()
    options = ("--listen", 0, "--speed", 1000, "--once", "--jru", "evc.jru")
    dmi.run("evc", "--line", "lab/short.toml", "--train", train, *options).output()
    for name in ("run.jru", "evc.jru"):
        assert any("gamma_brakes" in one for one in jru.read((dmi.folder / name).read_bytes()))
    assert "--train needs" in dmi.run("evc", "tour", "--train", train, "--listen", 0).complaint()
