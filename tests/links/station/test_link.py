"""A cab and its station on loopback."""

import socket
from contextlib import ExitStack, closing

import pytest
import zmq

from dmi.app.assembly import build_display
from dmi.app.screen_copy import ScreenCopy
from dmi.app.simulator import SimulatorConfig, load_course
from dmi.app.sources import SimulatedEvc
from dmi.app.taught_cab import TaughtCab
from dmi.clock import ManualClock
from dmi.etcs import items
from dmi.links.qt_clock import QtClock
from dmi.links.station.client import CabClient
from dmi.links.station.key import Key, make_key, read_key
from dmi.links.station.server import Listening
from dmi.links.tcp.address import Address
from support.waiting import wait_until


@pytest.fixture
def stack(qapp):
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def key(tmp_path):
    make_key(tmp_path / "class.key")
    return read_key(tmp_path / "class.key")


@pytest.fixture
def address():
    with socket.create_server(("127.0.0.2", 0)) as free:
        return Address(*free.getsockname())


def start_cab(stack, address, key):
    display = build_display(ManualClock())
    cab = stack.enter_context(TaughtCab(display, Listening(address, key, "Left")))
    simulation = SimulatedEvc(SimulatorConfig(load_course(None, None))).connect(stack, display)
    cab.serve(simulation)
    display.clock.advance(0.5)
    return display, simulation


def connect(stack, address, key):
    clock = stack.enter_context(closing(QtClock()))
    return stack.enter_context(closing(CabClient(clock, address, key)))


def test_a_late_copy_shows_the_open_window_and_ends_with_the_cab(stack, address, key):
    client = connect(stack, address, key)
    copy = stack.enter_context(closing(ScreenCopy(connect(stack, address, key))))
    with ExitStack() as first_life:
        display, _ = start_cab(first_life, address, key)
        display.clock.advance(85)  # So the oldest stretches are packed.
        display.input.activate("settings")
        display.clock.advance(0.5)
        shown = wait_until(lambda: copy.display)
        assert shown.state[items.TRAIN_SPEED] == display.state[items.TRAIN_SPEED] > 0
        assert shown.dialogues.stack.top is not None
        copied, own = ([button.name for button in one.buttons.live()] for one in (shown, display))
        assert copied == own
        assert wait_until(lambda: client.status).seconds > 80
    wait_until(lambda: not (copy.display or client.status))
    assert client.last_status.name == "Left"
    start_cab(stack, address, key)
    assert wait_until(lambda: client.status).seconds < 1
    assert not wait_until(lambda: copy.display).state[items.TRAIN_SPEED]


def test_only_the_key_admits_and_a_lost_station_ends_the_pause(stack, address, key):
    display, simulation = start_cab(stack, address, key)
    with socket.create_connection((address.host, address.port)) as stranger:
        stranger.sendall(bytes(range(256)) * 8)
    public, secret = zmq.curve_keypair()
    for wrong in (None, Key(secret, public)):
        refused = connect(stack, address, wrong)
        wait_until(lambda client=refused: client.problem.startswith("refused"))
        assert refused.last_status is None
    with ExitStack() as station:
        client = connect(station, address, key)
        wait_until(lambda: client.status)
        client.pause()
        wait_until(lambda: client.status.is_paused)
    display.clock.advance(4)
    assert simulation.is_paused
    display.clock.advance(2)
    assert not simulation.is_paused


def test_the_public_half_of_the_key_admits_nobody(stack, address, key, caplog):
    start_cab(stack, address, key)
    with zmq.Context() as context, context.socket(zmq.DEALER) as other:
        other.linger, other.curve_serverkey = 0, key.public
        other.curve_publickey, other.curve_secretkey = zmq.curve_keypair()
        other.connect(f"tcp://{address}")
        other.send(b'{"protocol":1}')
        wait_until(lambda: "has another key" in caplog.text)
        assert not other.poll(50)


@pytest.mark.parametrize(
    ("data", "reason"), [(b"\xff{", b"not JSON"), (b'{"protocol":2}', b"version '2'")]
)
def test_a_bad_request_gets_its_reason(stack, address, data, reason):
    start_cab(stack, address, None)
    with zmq.Context() as context, context.socket(zmq.DEALER) as station:
        station.linger = 0
        station.connect(f"tcp://{address}")
        station.send(data)
        wait_until(lambda: station.poll(0))
        assert reason in station.recv()
