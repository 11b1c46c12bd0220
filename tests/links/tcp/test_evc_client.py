"""The TCP client against a plain socket on loopback. Its timers run on the manual clock."""

from contextlib import ExitStack

import pytest

from dmi.links.evc_session import LinkTiming
from support.tcp_evc import OK, Evc, is_readable
from support.waiting import wait_until
from support.wire import field, message, profile, real, whole

RUNNING = message(field(0x09, b"FS"), field(0x01, real(100)), field(0x02, real(120)))
LOST = "No connection to the EVC"


@pytest.fixture
def make_evc(qapp, open_screen):
    with ExitStack() as stack:
        yield lambda **timing: Evc(stack, open_screen(timing=None), LinkTiming(**timing))


@pytest.fixture
def evc(make_evc):
    evc = make_evc()
    evc.accept()
    return evc


def shows_speed(screen):
    return not screen.picture().is_empty("B1")


def test_connecting_to_an_evc_that_is_in_fs_shows_the_mode_at_once(evc):
    evc.say(RUNNING)
    assert evc.rig.picture().shows("MO11", "B7")
    assert shows_speed(evc.rig)


def test_each_message_gets_one_ok_however_it_is_cut(evc, qapp):
    for byte in RUNNING:
        assert not is_readable(evc.connection)
        evc.connection.sendall(bytes([byte]))
        qapp.processEvents()
    assert evc.read(1) == OK
    evc.say(RUNNING + profile(0x19, whole(900) + real(80)) + message(field(0xF0)), messages=3)
    evc.rig.advance(3)
    assert evc.read(1) == b""


def test_a_flood_is_read_to_its_end(evc):
    evc.say(b"".join(message(field(0x01, real(n / 20))) for n in range(2001)), messages=2001)
    assert evc.rig.display.supervision.speed == 100


def test_an_acknowledgement_goes_back_over_the_socket(evc):
    evc.say(message(field(0x09, b"OS"), field(0x0D, b"\x09")))
    evc.rig.advance(0)
    evc.rig.tap("C1")
    assert evc.read(7) == bytes.fromhex("01 2000 0D 0800 09")


def test_the_ack_interval_paces_an_evc_that_waits_for_ok(make_evc, qapp):
    evc = make_evc(ack_interval=5)
    evc.accept()
    evc.say(RUNNING)
    evc.connection.sendall(message(field(0x01, real(101))))
    wait_until(lambda: evc.rig.display.supervision.speed == 101)
    evc.rig.advance(4.9)
    qapp.processEvents()
    assert not is_readable(evc.connection)
    evc.rig.advance(0.1)
    assert evc.read(1) == OK
    assert shows_speed(evc.rig)


LOSSES = {
    "closed": lambda evc: evc.connection.close(),
    "reset": Evc.reset,
    "closed within a message": lambda evc: (evc.say(RUNNING + RUNNING[:9]), evc.connection.close()),
    "framing error": lambda evc: evc.connection.sendall(b"GET / HTTP/1.1\r\n"),
    "silent": lambda evc: evc.rig.advance(3),
}


@pytest.mark.parametrize("loss", LOSSES)
def test_a_lost_link_leaves_nothing_stale_and_comes_back_clean(evc, loss, caplog):
    screen = evc.rig
    blank = screen.picture()
    evc.say(RUNNING + profile(0x19, whole(900) + real(80)), messages=2)
    evc.say(message(field(0x08, b"WaS"), field(0x14, b"\x04"), field(0x0F, b"Wet rails")))
    evc.say(message(field(0x09, b"OS"), field(0x0D, b"\x09")))
    LOSSES[loss](evc)
    wait_until(lambda: screen.messages() == [LOST])
    picture = screen.picture()
    for area in ("A", "B", "C1", "D"):
        assert picture.crop(area) == blank.crop(area), area
    assert not picture.is_empty("E5")
    assert "warning stopped" in screen.sounds()
    assert len(caplog.records) == 1

    evc.accept(after=0.5)
    evc.say(message(field(0x09, b"FS")))
    picture = screen.picture()
    assert screen.messages() == []
    assert picture.shows("MO11", "B7")
    assert picture.is_empty("B1")
    assert picture.is_empty("B3")
    assert "PASP light" not in picture.colours("D")


@pytest.mark.parametrize(("options", "timeout"), [({}, 3), ({"timeout": 10}, 10)])
def test_silence_is_counted_from_the_last_whole_message(make_evc, qapp, options, timeout):
    evc = make_evc(**options)
    evc.accept()
    for _ in range(3):
        evc.say(RUNNING)
        evc.rig.advance(timeout - 0.1)
        assert shows_speed(evc.rig)
    evc.connection.sendall(RUNNING[:5])
    qapp.processEvents()
    evc.rig.advance(0.11)
    assert not shows_speed(evc.rig)


def test_an_absent_evc_is_reported_once_and_found_within_a_second(make_evc, qapp, caplog):
    evc = make_evc()
    evc.rig.advance(0)
    wait_until(lambda: evc.rig.messages() == [LOST])
    for _ in range(40):
        evc.rig.advance(0.25)
        qapp.processEvents()
    assert len(caplog.records) == 1
    assert "refused" in caplog.text
    assert evc.rig.sounds() == ["info"]
    evc.listener.listen()
    for _ in range(10):
        if not is_readable(evc.listener):
            evc.rig.advance(0.1)
            qapp.processEvents()
    evc.accept()
    evc.say(RUNNING)
    assert shows_speed(evc.rig)
