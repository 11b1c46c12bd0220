"""The AP9's keyboard on real ports."""

import logging
import os
import socket
import threading
from contextlib import closing
from itertools import pairwise

import pytest
import serial

from dmi.links.ap9_stand_in import StandIn
from dmi.links.keys.link import Ap9Link
from dmi.model.preferences import Settings
from support.panel import patient_profile
from support.systems import needs_terminals
from support.waiting import wait_until

pytestmark = pytest.mark.usefixtures("qapp")

SOFT_KEYS = [f"F{n}" for n in range(1, 11)] + [f"H{n}" for n in range(2, 8)]
DESK_KEYS = ["ack", "dim", "brighten", "quieter", "louder", "language", "speedInfo"]


class KeyLog:
    def __init__(self):
        self.events = []

    def __getattr__(self, move):
        return lambda name: self.events.append((move, name, threading.current_thread()))


def test_all_24_keys_arrive_on_the_qt_thread(rig, open_panel):
    rig.display.keys = log = KeyLog()
    device = open_panel(rig).device
    device.write(b"".join(b"\xff\x1b#K%06X\r\n\x1b#K000000\r" % (1 << n) for n in range(24)))
    wait_until(lambda: len(log.events) == 48)
    assert log.events == [
        (move, name, threading.main_thread())
        for name in (*SOFT_KEYS, *DESK_KEYS, "autoBrightness")
        for move in ("press", "release")
    ]


def test_a_flood_of_keys_waits_in_the_port_and_not_in_memory(rig, open_panel, qapp):
    rig.display.keys = log = KeyLog()
    open_panel(rig).device.write(b"\x1b#KFFFFFF\r\x1b#K000000\r" * 40)
    heard = [0]
    while heard[-1] < 40 * 48:
        wait_until(lambda: len(log.events) > heard[-1], turn=qapp.sendPostedEvents)
        heard.append(len(log.events))
    assert heard[-1] == 40 * 48
    assert max(after - before for before, after in pairwise(heard)) <= 256


@needs_terminals
def test_the_port_is_set_to_115200_8n1(rig, open_panel):
    import termios

    descriptor = os.open(open_panel(rig).device.port, os.O_RDWR | os.O_NOCTTY)
    _, _, flags, _, _, speed, _ = termios.tcgetattr(descriptor)
    os.close(descriptor)
    assert speed == termios.B115200
    assert flags & (termios.CSIZE | termios.PARENB | termios.CSTOPB) == termios.CS8


def test_a_delay_type_button_needs_its_two_seconds(softkey, open_panel):
    panel = open_panel(softkey)
    softkey.send(Mode="SR", Ack="Mode")
    panel.key("H7", hold=1.9)
    assert softkey.answers() == []
    panel.key("H7", hold=2)
    assert softkey.answers() == [{"Ack": "Mode"}]


def test_a_held_key_repeats(rig, open_panel):
    open_panel(rig).key("quieter", hold=1.9)  # At 0, 1.5 and 1.8 s.
    assert rig.display.preferences.settings.volume == 30


def test_unplugging_cancels_a_held_key_and_the_port_is_reopened(rig, open_panel, caplog):
    caplog.set_level(logging.INFO)
    panel = open_panel(rig)
    device = panel.device
    rig.send(Mode="OS", Ack="Mode")
    panel.key_down("ack")
    polls = device.polls
    wait_until(lambda: device.polls > polls + 25)
    device.unplug()
    panel.wait_for(lambda: not panel.link.held)
    rig.display.preferences.set_brightness(90)
    device.plug()
    wait_until(lambda: device.levels == {"brightness": 90, "backlight": 90})
    device.release("ack")
    panel.key("louder")
    assert rig.answers() == []
    panel.key("ack")
    assert rig.answers() == [{"Ack": "Mode"}]
    assert [message.removeprefix(f"keys {device.port}: ") for message in caplog.messages] == [
        "it is gone; trying again",
        "connected",
    ]


@needs_terminals
def test_a_port_that_appears_later_is_polled(rig, tmp_path, caplog):
    profile, port = patient_profile(), tmp_path / "later"
    with closing(Ap9Link(rig.display.keys, rig.display.preferences, str(port), profile)) as link:
        wait_until(lambda: caplog.messages)
        assert caplog.messages == [f"keys {port}: no such file or directory; trying again"]
        with closing(StandIn(profile, port)) as device:
            device.press("H2")
            wait_until(lambda: link.held == {"H2"})


def test_brightness_goes_to_the_device_and_the_picture_keeps_its_colours(touch, open_panel):
    panel = open_panel(touch)
    panel.key("dim", hold=1.5)
    wait_until(lambda: panel.device.levels == {"brightness": 40, "backlight": 40})
    wait_until(lambda: touch.colour((320, 5)) == "background")
    panel.device.refusing = {"B"}
    panel.key("dim")
    wait_until(lambda: touch.colour((320, 5)) != "background")


def test_automatic_brightness_leaves_the_drivers_own_alone(rig, open_panel):
    panel = open_panel(rig)
    panel.device.light = 716  # 70 % of the way from 20 to 100.
    panel.key("autoBrightness")
    wait_until(lambda: panel.device.levels == {"brightness": 76, "backlight": 76})
    assert rig.display.preferences.settings == Settings(automatic_brightness=True)
    panel.key("autoBrightness")
    wait_until(lambda: panel.device.levels == {"brightness": 60, "backlight": 60})


def test_dimming_in_a_dark_cab_starts_from_what_the_sensor_set(rig, open_panel):
    panel = open_panel(rig)
    panel.device.light = 256  # A quarter of the way from 20 to 100.
    panel.key("autoBrightness")
    wait_until(lambda: panel.device.levels.get("brightness") == 40)
    panel.key("dim")
    assert rig.display.preferences.settings == Settings(brightness=30)


def test_a_socket_url(rig):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(30)
        url = f"socket://127.0.0.1:{server.getsockname()[1]}"
        with closing(
            Ap9Link(rig.display.keys, rig.display.preferences, url, patient_profile())
        ) as link:
            with server.accept()[0] as peer:
                assert peer.recv(2, socket.MSG_WAITALL) == b"\x1b#"
                peer.sendall(bytes(range(256)) * 40 + b"\x1b#K010000\r")
                wait_until(lambda: link.held == {"ack"})
            wait_until(lambda: not link.held)


def test_a_url_without_a_descriptor(rig):
    dimming = []
    with closing(
        Ap9Link(
            rig.display.keys, rig.display.preferences, "loop://", patient_profile(), dimming.append
        )
    ):
        assert wait_until(lambda: dimming)[0] is True  # An echo is an ACK.


def test_a_port_that_hangs_holds_nothing_up(touch, monkeypatch):
    entered, freed = threading.Event(), threading.Event()

    def hang(*args, **options):
        entered.set()
        freed.wait()
        raise serial.SerialException("gave up")

    monkeypatch.setattr(serial, "serial_for_url", hang)
    with closing(
        Ap9Link(touch.display.keys, touch.display.preferences, "stuck", patient_profile())
    ):
        try:
            wait_until(entered.is_set)
            touch.send(Mode="OS", Ack="Mode")
            assert touch.picture().colours("C1")["yellow"]
        finally:
            freed.set()


def test_keys_22_and_23_work_in_either_layout(screen, open_panel):
    panel = open_panel(screen)
    screen.send(Mode="OS", Vtrain=0, Vperm=40, Supervision1="CSM", Supervision2="NoS")
    for key, area in (("speedInfo", "B"), ("language", "D")):
        before = screen.picture().crop(area)
        panel.key(key)
        assert screen.picture().crop(area) != before, key
