"""STMs on real sockets."""

import socket
import struct
from contextlib import suppress

import pytest
from PySide6.QtCore import QCoreApplication

from dmi.app.stms import stm_services
from support import stm_wire as wire
from support.rig import Rig
from support.stm import relayed, shown
from support.stm_wire import CS, DA, HS, entry, indicators, message, state
from support.waiting import wait_until

HELLO = wire.version(4, 0)


def greet(stm, *packets, reporting=DA):
    stm.send(*packets, HELLO, reporting=reporting)
    assert stm.answer() == [HELLO]
    return stm


def pour(stm, data):
    """As much as the socket takes just now."""
    stm.socket.setblocking(False)
    with suppress(BlockingIOError, ConnectionError):
        stm.socket.send(data)
    stm.socket.setblocking(True)


def test_eight_configured_stms_take_turns(listen, tmp_path):
    for n in range(1, 9):
        place = f"{{ id = {n}, x = 340, y = 20, width = 40, height = 40 }}"
        (tmp_path / f"{n}.toml").write_text(f"nid_stm = {n}\ntouch.indicator_positions = [{place}]")
    rig = Rig(services=stm_services([tmp_path]))
    connect = listen(rig)
    everywhere = indicators(*(entry(n, n) for n in range(1, 9)))
    stms = [greet(connect(n), everywhere, reporting=HS) for n in range(1, 9)]
    for stm in stms:
        assert shown(rig) == {}
        greet(stm)
        assert shown(rig) == {("indicator", stm.nid): stm.nid}
        greet(stm, reporting=CS)


def test_the_seventeenth_is_turned_away_until_one_leaves(listen, rig, caplog):
    connect = listen(rig)
    stms = [greet(connect(nid)) for nid in range(16)]
    wait_until(connect(16).is_closed)
    assert "more than 16 STMs" in caplog.text
    stms.pop().close()
    wait_until(lambda: "STM 15: disconnected" in caplog.text)
    greet(connect(16))
    assert not any(stm.is_closed() for stm in stms)


def test_silent_connections_give_way_to_an_stm(listen, rig):
    connect = listen(rig)
    silent = [connect() for _ in range(16)]
    greet(connect())
    assert [connection.is_closed() for connection in silent] == [True] + [False] * 15


@pytest.mark.parametrize("how", ["closed", "reset", "no frame"])
def test_objects_stay_for_two_seconds_after_a_disconnection(listen, rig, caplog, how):
    stm = greet(listen(rig)(), indicators(entry(1, 1)))
    if how == "no frame":
        stm.socket.sendall(b"\x14\x00")
        wait_until(stm.is_closed)
    elif how == "reset":
        stm.socket.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    stm.close()
    wait_until(lambda: "STM 20: disconnected" in caplog.text)
    rig.advance(1.9)
    assert shown(rig) == {("indicator", 1): 1}
    rig.advance(0.1)
    assert (shown(rig), rig.answers()[-1]) == ({}, {"STMLost": 20})


def test_a_new_connection_replaces_the_old_and_starts_clean(listen, rig):
    connect = listen(rig)
    old = greet(connect(), indicators(entry(1, 1)))
    old.socket.sendall(b"\x14\x30half a message")
    greet(connect(), indicators(entry(2, 2)))
    wait_until(old.is_closed)
    rig.advance(5)
    assert shown(rig) == {("indicator", 2): 2}
    assert not any("STMLost" in answer for answer in rig.answers())


def test_a_flood_is_read_a_little_at_a_time_and_the_picture_goes_on(listen, touch):
    connect = listen(touch)
    flooder, other = greet(connect()), greet(connect(9), reporting=HS)
    # The EVC is told of each brake command, which counts what has been read.
    one = message(20, state(DA), wire.brake(3), indicators(*(entry(n, 10) for n in range(1, 32))))
    touch.answers()
    pour(flooder, one * 5000)
    for speed in (11, 22, 33):
        QCoreApplication.processEvents()
        assert len(relayed(touch)) < 10
        before = touch.picture().crop("B1")
        touch.send(Vtrain=speed)
        assert touch.picture().crop("B1") != before
        touch.answers()
    greet(other, reporting=HS)
    assert touch.colour("G1") == "red"
    assert not flooder.is_closed()


def test_an_stm_that_does_not_read_is_dropped_and_blocks_nothing(listen, rig, caplog):
    stm = greet(listen(rig)(), indicators(entry(1, 1)))
    longest = ("STMMessage", message(20, wire.packet(200, "0" * 1867)).hex())
    for _ in range(200):  # 1.4 MB
        rig.send(*[longest] * 30)
    rig.send(Vtrain=33)
    assert rig.display.supervision.speed == 33
    wait_until(lambda: "STM 20: disconnected: it does not read" in caplog.text)
    wait_until(stm.is_closed)
