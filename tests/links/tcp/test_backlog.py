"""Nothing is shown that has waited in a connection for longer than the time-out."""

import socket
from contextlib import ExitStack, closing, suppress

from PySide6.QtCore import QCoreApplication

from dmi.codec.evc import encode, general
from dmi.codec.stm import encode as encode_stm
from dmi.codec.stm import packet
from dmi.codec.stm_packets import Nid, State
from dmi.links.evc_session import LinkTiming
from dmi.links.tcp.address import Address
from dmi.links.tcp.stm_server import StmServer
from support.rig import Rig
from support.stm import NATIONAL
from support.tcp_evc import Evc
from support.waiting import wait_until


def turn_slowly(rig, turns):
    """Each turn of the event loop takes half a second."""
    for _ in range(turns):
        QCoreApplication.processEvents()
        rig.advance(0.5)


def test_an_evc_that_is_too_fast_is_dropped_with_all_that_it_sent(qapp, caplog):
    rig = Rig(timing=None)
    with ExitStack() as stack:
        evc = Evc(stack, rig, LinkTiming(timeout=3))
        evc.accept()
        evc.connection.sendall(encode(general(Mode="FS", Vtrain=50)) * 4000)
        wait_until(lambda: rig.display.supervision.speed)
        turn_slowly(rig, 5)
        assert rig.display.supervision.speed == 50
        turn_slowly(rig, 1)
        assert rig.display.supervision.speed is None
        assert "it sends faster than it can be read" in caplog.text
        evc.accept(after=0.25)
        evc.say(encode(general(Mode="FS", Vtrain=60)))
        assert rig.display.supervision.speed == 60


def test_a_burst_that_is_read_in_time_is_forgotten(qapp):
    rig, message = Rig(timing=None), encode(general(Mode="FS", Vtrain=50))
    with ExitStack() as stack:
        evc = Evc(stack, rig, LinkTiming(timeout=3))
        evc.accept()
        for _ in range(5):
            evc.say(message * 1000, 1000)
            rig.advance(2)
        assert rig.display.supervision.speed == 50


def test_the_last_of_a_backlog_counts_from_the_backlogs_start():
    rig, message = Rig(timing=LinkTiming(timeout=3)), encode(general(Mode="FS", Vtrain=50))
    rig.session.receive(message, is_more_waiting=True)
    rig.advance(2)
    rig.session.receive(message)
    rig.advance(1)
    assert rig.display.supervision.speed is None


def test_a_backlog_at_the_sender_counts_although_our_buffer_runs_empty(qapp, caplog):
    rig, flood = Rig(timing=None), encode(general(Mode="FS", Vtrain=50)) * 10000
    with ExitStack() as stack:
        evc = Evc(stack, rig, LinkTiming(timeout=3))
        evc.accept()
        evc.connection.setblocking(False)
        unsent = flood
        for _ in range(400):  # Four seconds, in which the display reads several buffers' worth.
            with suppress(OSError):
                unsent = unsent[evc.connection.send(unsent) :] or flood
            QCoreApplication.processEvents()
            rig.advance(0.01)
        assert "it sends faster than it can be read" in caplog.text


def test_a_flooding_stms_objects_go_within_the_time_out(qapp, rig, caplog):
    rig.send(**NATIONAL)
    report = encode_stm(20, packet(Nid.STATE_REPORT, NID_STMSTATE=State.DA))
    with closing(StmServer(rig.display.stms, Address("127.0.0.1", 0), timeout=3)) as server:
        with socket.create_connection(("127.0.0.1", server.address.port)) as stm:
            stm.sendall(report * 10000)
        wait_until(lambda: rig.display.stms.active)
        rig.advance(2.9)
        assert rig.display.stms.active
        rig.advance(0.1)
        assert rig.display.stms.active is None
        assert "STM 20: disconnected: it sends faster than it can be read" in caplog.text
