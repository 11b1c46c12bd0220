"""Colours, sound, links, the computer and the frame rate."""

import platform
import socket

import can
from PySide6.QtCore import QPointF

from support import stm_wire, thesis, zusi
from support.commissioning import centre, visible_items
from support.hearing import capturing, samples_in
from support.picture import COLOURS
from support.systems import needs_alsa
from support.waiting import wait_until


def test_each_colour_of_table_4_stands_beside_its_name(check):
    check.tap("Colours")
    picture = check.window.grabWindow()
    shown = {  # The pixel under each text.
        item["text"]: picture.pixelColor((centre(item) + QPointF(0, 25)).toPoint()).getRgb()[:3]
        for item in visible_items(check.window)
        if item["text"] in (*COLOURS, "dark blue")
    }
    shown["background"] = shown["dark blue"]
    assert {name: shown[name] for name in COLOURS} == COLOURS
    assert [picture.pixelColor(40 + 48 * n, 420).red() for n in range(16)] == [*range(0, 256, 17)]


def test_fields_and_the_border_fill_a_screen_of_any_shape(open_check):
    check = open_check(size=(1024, 600))
    check.tap("Colours", "Even fields")
    seen = []
    for _ in range(6):
        assert check.colour_at(0, 0) == check.colour_at(1023, 599)
        seen.append(check.colour_at(0, 0))
        check.sensor.tap(QPointF(500, 100))
    assert seen == ["#ffffff", "#000000", "#ff0000", "#00ff00", "#0000ff", "#808080"]
    check.tap("Pass", "Whole border")
    edges, inside = [(0, 9), (1023, 9), (9, 0), (9, 599)], [(1, 9), (1022, 9), (9, 1), (9, 598)]
    assert {check.colour_at(*place) for place in edges} == {"#ffffff"}
    assert {check.colour_at(*place) for place in inside} == {"#000000"}
    check.type("A")
    check.tap("Fail")
    assert "Even fields:        passed\nWhole border:       failed" in check.report()


@needs_alsa
def test_each_sound_reaches_the_device_and_gets_its_verdict(use_alsa, open_check, tmp_path):
    use_alsa(capturing(tmp_path / "heard"))
    check = open_check(mute=False)
    check.tap("Sound")
    heard = set()
    for number, name in enumerate(("Click", "Information", "Over-speed", "Warning")):
        check.tap(name, "Fail" if name == "Click" else "Pass")
        samples = samples_in(tmp_path / f"heard{f'.{number:04}' if number else ''}", 400)
        assert any(samples)
        heard.add(samples.tobytes())
    check.wait_for("it took the last sound")
    report = check.report()
    assert len(heard) == 4 and "Click:              failed\nInformation:        passed" in report


@needs_alsa
def test_a_missing_sound_device_is_said(use_alsa, open_check):
    use_alsa("")
    check = open_check(mute=False)
    check.tap("Sound", "Warning")
    check.wait_for("no sound: ")
    assert "Device:             no sound: " in check.report()


def test_the_evc_link_is_followed_up_and_down(open_check):
    with socket.create_server(("127.0.0.1", 0)) as evc:
        address = "{}:{}".format(*evc.getsockname())
        check = open_check(f"evc = '{address}'\nlink_timeout = 600")
        check.tap("Network and links")
        assert "no message arrives" in check.text
        check.advance(0)
        with evc.accept()[0] as wire:
            wire.sendall(thesis.general({thesis.MODE: b"SB"}))
            check.wait_for(f"{address}: connected")
    check.wait_for("trying again")
    assert "connected" not in check.text


def test_the_link_is_tried_in_the_protocol_that_its_address_names(open_check):
    with zusi.Zusi(zusi.cab(zusi.etcs(), speed=0)) as evc:
        check = open_check(f"evc = '{evc.address}'\nlink_timeout = 600")
        check.tap("Network and links")
        check.advance(0)
        check.wait_for(f"{evc.address}: connected")


def test_an_stm_is_seen_on_the_listener(open_check):
    check = open_check("stm_listen = '127.0.0.1:0'")
    check.tap("Network and links")
    port = int(check.text.partition("listening on 127.0.0.1:")[2].partition(";")[0])
    with socket.create_connection(("127.0.0.1", port)) as stm:
        stm.sendall(stm_wire.message(9, stm_wire.version(4, 0)))
        check.wait_for("connected: STM 9")
    check.wait_for("no STM is connected")


def test_the_evc_is_sought_on_the_can_bus(open_check, request):
    with can.Bus(interface="virtual", channel=request.node.name) as bus:
        check = open_check(f"can = 'virtual:{request.node.name}'")
        check.tap("Network and links")
        assert "is open" in check.text and "on CAN: no message arrives" in check.text
        frame = wait_until(lambda: bus.recv(0), lambda: check.advance(0.1))
        assert frame.arbitration_id == 0x101


def test_the_report_names_the_versions(check):
    report = check.report()
    for expected in (platform.python_version(), platform.release(), "800x600", "offscreen"):
        assert expected in report


def test_the_frame_rate_is_that_of_the_frames_drawn(check):
    check.tap("Frame rate", "Measure")
    check.advance(1.05)
    assert "Main" in check.text  # The real layout.
    frames = []
    check.window.frameSwapped.connect(lambda: frames.append(check.clock.now()))
    for _ in range(4):
        drawn = len(frames)
        check.clock.advance(1)
        wait_until(lambda drawn=drawn: len(frames) > drawn)
    count = len(frames)
    check.clock.advance(1.2)
    counted = int(check.text.partition("Counted\n")[2].split()[0])
    assert count <= counted <= count + 2  # A frame may have come before we listened.
    assert any(f"{counted / seconds:.1f} frames a second" in check.text for seconds in (5, 5.1))
