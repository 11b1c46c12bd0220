"""The real TCP client with each protocol, against a plain socket: faults and wrong addresses."""

import socket
from contextlib import ExitStack, closing, suppress

import pytest

from dmi.links.evc_session import LinkTiming
from dmi.links.tcp.address import Address
from dmi.links.tcp.evc_client import EvcClient
from dmi.protocols import PROTOCOLS
from support import cesarblg, zusi
from support.rig import Rig
from support.systems import IS_WINDOWS
from support.tcp_evc import is_readable
from support.waiting import wait_until
from support.wire import field, message, real

OPENINGS = {
    "native": message(),
    "cesarblg": cesarblg.notice(True),
    "zusi": zusi.ack_hello() + zusi.ack_needed_data(),
}
AT_72 = {
    "native": message(field(0x09, b"FS"), field(0x01, real(72))),
    "cesarblg": cesarblg.snapshot(CurrentMode=cesarblg.FS, CurrentLevel=2, SpeedMpS=20),
    "zusi": zusi.cab(zusi.etcs(permitted=100), speed=72),
}
CHATTER = {"cesarblg": cesarblg.notice(True, 9, b"_IMD"), "zusi": zusi.node(7)}
PAIRS = [(ours, theirs) for ours in OPENINGS for theirs in OPENINGS if ours != theirs]
others = pytest.mark.parametrize("protocol", ["cesarblg", "zusi"])


class Link(ExitStack):
    def open(self, protocol):
        self.rig = Rig(timing=None)
        self._listener = self.enter_context(socket.create_server(("127.0.0.1", 0)))
        self.address = Address(*self._listener.getsockname(), protocol)
        self.client = EvcClient(self.rig.clock, self.rig.display.evc, self.address, LinkTiming())
        self.enter_context(closing(self.client))
        self.accept()

    def accept(self):
        self.rig.advance(0.25)
        wait_until(lambda: is_readable(self._listener))
        self.peer = self.enter_context(self._listener.accept()[0])
        wait_until(lambda: is_readable(self.peer))
        self.greeting = self.peer.recv(4096)

    def run_at_72(self):
        self.peer.sendall(OPENINGS[self.address.protocol] + AT_72[self.address.protocol])
        wait_until(lambda: self.speed == pytest.approx(72, abs=0.1))

    def until_hung_up(self):
        """What the display has sent since its greeting."""
        said = b""
        with suppress(ConnectionError):
            while wait_until(lambda: is_readable(self.peer)) and (data := self.peer.recv(4096)):
                said += data
        return said

    @property
    def speed(self):
        return self.rig.display.supervision.speed


@pytest.fixture
def link(qapp):
    with Link() as link:
        yield link


def warnings(caplog):
    return [record.getMessage() for record in caplog.records if record.levelname == "WARNING"]


@others
def test_a_lost_link_shows_nothing_and_comes_back(link, protocol):
    link.open(protocol)
    link.run_at_72()
    link.peer.close()
    wait_until(lambda: link.speed is None)
    assert link.rig.messages() == ["No connection to the EVC"]
    link.accept()
    link.run_at_72()
    assert link.rig.messages() == []


@others
def test_chatter_does_not_hide_a_silent_evc(link, protocol, caplog, qapp):
    link.open(protocol)
    link.run_at_72()
    for _ in range(29):
        link.peer.sendall(CHATTER[protocol])
        qapp.processEvents()
        link.rig.advance(0.1)
    assert link.speed
    link.rig.advance(0.15)
    assert link.speed is None
    assert warnings(caplog) == [f"EVC {link.address}: silent for 3 s; trying again"]


@others
@pytest.mark.parametrize("padding", [0, 3000])
def test_a_flood_ends_the_link_before_anything_old_is_shown(link, protocol, padding, caplog, qapp):
    frame = {
        "cesarblg": cesarblg.snapshot(CurrentMode=cesarblg.FS, SpeedMpS=20, More="x" * padding),
        "zusi": zusi.cab(zusi.attribute(0x7777, bytes(padding)), speed=72),
    }[protocol]
    link.open(protocol)
    link.run_at_72()
    link.peer.setblocking(False)
    unsent = b""
    for _ in range(12):
        unsent += frame * (2**16 // len(frame))
        with suppress(OSError):
            unsent = unsent[link.peer.send(unsent) :]
        qapp.processEvents()
        link.rig.advance(0.5)
        if link.speed is None:
            break
    assert link.speed is None
    assert "faster than it can be read" in warnings(caplog)[0]


def test_a_closed_desk_is_no_fault_and_tcp_watches_the_link(link, caplog):
    link.open("cesarblg")
    link.run_at_72()
    link.peer.sendall(cesarblg.notice(False))
    wait_until(lambda: link.speed is None)
    link.rig.advance(3600)
    if not IS_WINDOWS:
        own = link.client._socket.socketDescriptor()
        with socket.fromfd(own, socket.AF_INET, socket.SOCK_STREAM) as copy:
            assert copy.getsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE)
    link.run_at_72()
    assert warnings(caplog) == []


@pytest.mark.parametrize(("ours", "theirs"), PAIRS)
def test_another_protocol_is_known_by_its_first_bytes(link, ours, theirs, caplog):
    link.open(ours)
    for _ in range(2):
        link.peer.sendall(OPENINGS[theirs] + AT_72[theirs])
        assert link.until_hung_up() == b""
        link.accept()
    right = Address(link.address.host, link.address.port, theirs)
    assert warnings(caplog) == [
        f"EVC {link.address}: it speaks the {theirs} protocol, so its address is {right};"
        " trying again"
    ]
    assert not link.rig.display.evc.is_linked


@pytest.mark.parametrize(("ours", "theirs"), PAIRS)
@pytest.mark.parametrize("closes", [False, True])
def test_a_peer_that_says_nothing_is_known_by_its_port(
    link, ours, theirs, closes, caplog, monkeypatch
):
    link.open(ours)
    if theirs != "native":  # The real port may be in use on this computer.
        monkeypatch.setitem(PROTOCOLS, theirs, PROTOCOLS[theirs]._replace(port=link.address.port))
    if closes:
        link.peer.close()
        wait_until(lambda: warnings(caplog))
    else:
        link.rig.advance(3.1)
    (line,) = warnings(caplog)
    right = Address(link.address.host, link.address.port, theirs)
    assert f"the {theirs} protocol" in line and line.endswith(f" {right}; trying again")


def test_silence_on_a_protocol_s_own_port_blames_no_other(link, caplog, monkeypatch):
    link.open("zusi")
    monkeypatch.setitem(PROTOCOLS, "zusi", PROTOCOLS["zusi"]._replace(port=link.address.port))
    link.rig.advance(3.1)
    assert warnings(caplog) == [f"EVC {link.address}: silent for 3 s; trying again"]
