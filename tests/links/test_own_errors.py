"""An exception in one timer, slot or thread stops nothing else for good."""

import subprocess
import sys
from contextlib import ExitStack, closing

import pytest

from dmi.codec.evc import encode, general
from dmi.links.can.transfers import Transfers
from dmi.links.evc_session import LinkTiming
from dmi.links.keys.session import Ap9Session
from dmi.links.qt_clock import QtClock
from support.can_bus import START, Wire
from support.command import ROOT
from support.rig import Rig
from support.tcp_evc import Evc
from support.waiting import wait_until

MOVING = encode(general(Mode="FS", Vtrain=100))


@pytest.fixture
def fail_once(monkeypatch):
    def plant(owner, name):
        real = getattr(owner, name)

        def fail(*arguments):
            monkeypatch.setattr(owner, name, real)
            raise RuntimeError("planted")

        monkeypatch.setattr(owner, name, fail)

    return plant


def test_the_other_timers_run(qtbot):
    ran = []
    with closing(QtClock()) as clock, qtbot.capture_exceptions() as errors:
        clock.timer(lambda: 1 / 0).start(0)
        for delay in (0, 0.01):
            clock.timer(lambda: ran.append(True)).start(delay)
        wait_until(lambda: len(ran) == 2)
    assert len(errors) == 1


def test_a_slot_that_keeps_failing_is_one_line_of_the_log():
    program = """
from PySide6.QtCore import QCoreApplication, QTimer
from dmi.cli.log import start_log
from dmi.view.application import run_qt, start_qt
start_log()
start_qt(off_screen=True)
for _ in range(3):
    QTimer.singleShot(0, lambda: 1 / 0)
QTimer.singleShot(0, QCoreApplication.quit)
run_qt()
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0
    assert done.stderr == (
        "dmi: internal error in <string>, line 8: ZeroDivisionError('division by zero')\n"
    )


@pytest.mark.parametrize("step", ["receive", "link_lost"])
def test_the_evc_is_reached_again_over_tcp(qtbot, fail_once, step):
    rig = Rig(timing=None)
    with ExitStack() as stack, qtbot.capture_exceptions() as errors:
        evc = Evc(stack, rig, LinkTiming())
        evc.accept()
        fail_once(rig.display.evc, step)
        evc.connection.sendall(MOVING + b"nonsense")
        wait_until(lambda: errors)
        evc.accept(after=3.25 if step == "receive" else 0.25)
        evc.say(MOVING)
    assert rig.display.supervision.speed == 100


def test_the_evc_is_reached_again_over_can(qapp, fail_once):
    rig = Rig(timing=None)
    with Wire() as wire:
        evc = wire.plain()
        wire.display(rig)
        assert evc.read() == START
        evc.tell(MOVING)
        fail_once(rig.display.evc, "link_lost")
        with pytest.raises(RuntimeError):
            rig.advance(3)
        assert evc.read() == START


def test_the_thread_of_the_can_bus_lives_on(qapp, fail_once, caplog):
    rig = Rig(timing=None)
    fail_once(Transfers, "send")
    with Wire() as wire:
        evc = wire.plain()
        wire.display(rig)
        wire.until(lambda: "planted" in caplog.text)
        rig.advance(0.5)
        assert evc.read() == START


def test_the_thread_of_the_keys_lives_on(rig, open_panel, fail_once, caplog):
    panel = open_panel(rig)
    fail_once(Ap9Session, "receive")
    wait_until(lambda: "planted" in caplog.text)
    rig.send(Mode="OS", Ack="Mode")
    panel.key("ack")
    assert rig.answers() == [{"Ack": "Mode"}]
