"""The EVC's link is cut, stalls or is killed, whatever the display is doing."""

import os
import signal
import socket
import time
from contextlib import ExitStack, closing
from datetime import timedelta

import pytest

from dmi.codec.evc import encode, general
from dmi.etcs import items
from dmi.links.evc_session import LinkTiming
from support import thesis
from support.command import Command
from support.rig import Rig
from support.systems import needs_unix_processes
from support.tcp_evc import Evc, is_readable
from support.waiting import wait_until

LOST = "No connection to the EVC"
MOVING = encode(general(Mode="FS", ETCSLevel="2", Vtrain=100, Vperm=120, Supervision1="CSM"))
# What the EVC says, and the button that is down when the link goes.
STATES = {
    "mode request": (general(Mode="OS", Ack="Mode"), "ack"),
    "request that takes 2 s": (general(Mode="SR", Ack="Mode"), "ack"),
    "level request": (general(ETCSLevel="1", Ack="ETCSLevel"), "ack"),
    "text request": (general(TextMsg="Wet rails", Ack="TextMsg"), "ack"),
    "track ahead free": (general(Mode="OS", TrackAheadFree=True), "trackAheadFree"),
    "isolation": (general(Supervision2="WaS"), "isolate"),
}


FAULTS = {
    "cut": lambda evc: evc.connection.close(),
    "stalled": lambda evc: evc.rig.advance(3),
    "killed": Evc.reset,
}


@pytest.fixture
def connect(qapp, open_screen):
    with ExitStack() as stack:

        def start(rig=None, **timing):
            evc = Evc(stack, rig or Rig(timing=None), LinkTiming(**timing))
            evc.accept()
            return evc

        yield start


def speed(rig):
    return rig.display.supervision.speed


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("state", STATES)
def test_a_press_does_not_outlive_the_link(connect, state, fault):
    """The fault comes within a message, and the returning EVC asks the same again."""
    evc, (message, button) = connect(), STATES[state]
    rig, buttons = evc.rig, evc.rig.display.input
    evc.say(MOVING + encode(message), messages=2)
    assert buttons.find(button)
    buttons.press(button, "finger")
    evc.connection.sendall(MOVING[:11])
    FAULTS[fault](evc)
    wait_until(lambda: rig.messages() == [LOST])
    assert speed(rig) is None

    evc.accept(after=0.25)
    evc.say(MOVING + encode(message), messages=2)
    rig.advance(2.1)
    buttons.release("finger")
    evc.say(encode(general()))  # An answer would come before this OK.

    buttons.press(button, "finger")
    rig.advance(2.1)
    for _ in range(2):
        buttons.release("finger")
    evc.connection.sendall(encode(general()))
    assert len(evc.answers_before_ok()) == 1
    assert speed(rig) == 100


@pytest.mark.parametrize("fault", FAULTS)
def test_a_gliding_pointer_goes_at_once(connect, open_screen, fault):
    screen = open_screen(timing=None, glide=True)
    blank = screen.picture().crop("B")
    evc = connect(screen)
    for _ in range(3):
        evc.say(MOVING)
        screen.advance(1)
    evc.say(encode(general(Vtrain=20)))
    assert screen.picture().crop("B") != blank
    FAULTS[fault](evc)
    wait_until(lambda: screen.messages() == [LOST])
    assert screen.picture().crop("B") == blank


def test_an_evc_that_sends_only_changes_brings_no_old_speed_back(connect):
    evc = connect()
    evc.say(MOVING)
    for _ in range(5):
        evc.rig.advance(2.9)
        evc.say(encode(general()))
    assert speed(evc.rig) == 100
    evc.reset()
    wait_until(lambda: speed(evc.rig) is None)
    evc.accept(after=0.25)
    evc.say(encode(general(Mode="FS", Vperm=80)))
    assert speed(evc.rig) is None


@pytest.mark.parametrize(("messages", "lasts"), [(2, 63), (3, 3)], ids=["waits", "does not wait"])
def test_a_long_ack_interval_excuses_only_an_evc_that_waits(messages, lasts):
    rig = Rig(timing=LinkTiming(ack_interval=60))
    for _ in range(messages):
        rig.feed(MOVING)
    rig.advance(lasts - 0.1)
    assert speed(rig) == 100
    rig.advance(0.2)
    assert speed(rig) is None


def test_nor_one_that_stops_waiting_late():
    rig = Rig(timing=LinkTiming(ack_interval=60))
    for pause in (0, 10, 3.1):
        rig.feed(MOVING)
        rig.advance(pause)
    assert speed(rig) is None


@needs_unix_processes
def test_what_piled_up_while_the_process_was_stopped_is_never_shown(tmp_path):
    with Command(tmp_path) as dmi, closing(thesis.Evc()) as evc:
        display = dmi.start("--evc", evc.address, "--mute", "--link-timeout", 2)
        wire = evc.accept()
        wire.tell(thesis.general({thesis.MODE: b"SH", thesis.VTRAIN: 25}))
        display.expect(" 25 km/h")
        display.process.send_signal(signal.SIGSTOP)
        os.waitpid(display.process.pid, os.WUNTRACED)
        wire.send(thesis.general({thesis.MODE: b"SR", thesis.VTRAIN: 33}))
        time.sleep(2)  # Another process has the real clock.
        display.process.send_signal(signal.SIGCONT)
        evc.accept().tell(thesis.general({thesis.MODE: b"OS", thesis.VTRAIN: 17}))
        display.expect(" 17 km/h")
        assert " 33 km/h" not in display.stop().stdout


def test_a_connection_that_gets_no_answer_is_tried_anew_within_a_second(qapp, caplog):
    """A listener whose queue is full drops the call, as a machine that is off does."""
    rig = Rig(timing=None)
    with ExitStack() as stack:
        evc = Evc(stack, rig, LinkTiming())
        evc.listener.listen(0)
        stack.enter_context(socket.create_connection(evc.listener.getsockname()))
        wait_until(lambda: is_readable(evc.listener))
        rig.advance(0.7)
        assert rig.messages() == [LOST]
        assert "no answer" in caplog.text
        evc.listener.accept()[0].close()
        evc.accept(after=0.3)
        evc.say(MOVING)
        assert speed(rig) == 100


def test_an_evc_that_talks_but_does_not_read_is_dropped(connect, qapp):
    evc = connect()
    long = items.TRAIN_TYPE.of("x" * 1000)
    evc.say(MOVING)
    for _ in range(1100):  # Over 1 MiB, before Qt can hand any to the system.
        evc.rig.display.evc.outbox.send_values(long)
    assert evc.read(1) == b""
    evc.rig.advance(3)
    assert speed(evc.rig) is None
    evc.accept(after=0.25)
    evc.say(MOVING)
    assert speed(evc.rig) == 100


@pytest.mark.parametrize("hours", [-25, 25])
def test_a_step_of_the_wall_clock_upsets_no_timer(hours):
    rig = Rig(timing=LinkTiming())
    rig.send(Mode="SR", Ack="Mode", Vtrain=20)
    rig.display.keys.press("ack")
    rig.advance(1)
    rig.clock.origin += timedelta(hours=hours, seconds=0.4)
    rig.advance(1)
    rig.display.keys.release("ack")
    assert rig.answers() == [{"Ack": "Mode"}]
    rig.advance(0.9)
    assert speed(rig) == 20
    rig.advance(0.2)
    assert speed(rig) is None
