"""The desk socket on loopback, with the simulation on a manual clock."""

import socket
from contextlib import ExitStack, closing

import pytest

from dmi.etcs import items
from dmi.etcs.extras import Extra
from dmi.links.local.evc import connect_locally
from dmi.links.tcp.address import Address
from dmi.links.tcp.desk_server import DeskServer
from support.journey import Journey, cab, make_layout
from support.waiting import wait_until


class Client:
    def __init__(self, journey, connection):
        self.journey, self.socket, self._unread = journey, connection, b""
        connection.setblocking(False)

    def read(self):
        def has_line():
            try:
                self._unread += self.socket.recv(4096)
            except BlockingIOError:
                if b"\n" not in self._unread:
                    self.journey.clock.advance(0.025)
            return b"\n" in self._unread

        wait_until(has_line)
        line, self._unread = self._unread.split(b"\n", 1)
        return line.decode("ascii")

    def ask(self, line):
        self.socket.sendall((line if isinstance(line, bytes) else line.encode()) + b"\n")
        while (answer := self.read()).startswith("brakes"):
            self.brakes = answer
        return answer

    def state(self):
        return dict(pair.split("=") for pair in self.ask("state").split()[1:])


@pytest.fixture
def journey():
    journey = Journey(make_layout(speeds=[{"at": 0, "speed": 60}]), cab())
    journey.run_until(lambda: journey.view.mode == "FS")
    return journey


@pytest.fixture
def connect(journey):
    with ExitStack() as stack:
        server = DeskServer(journey.clock, Address("127.0.0.1", 0), journey.simulation)
        stack.enter_context(closing(server))
        address = ("127.0.0.1", server.address.port)
        yield lambda: Client(journey, stack.enter_context(socket.create_connection(address)))


@pytest.fixture
def desk(connect):
    client = connect()
    assert client.read() == "etcs-desk 1"
    assert client.read() == "brakes service=0 emergency=0 cut_off=0"
    return client


def supply(desk, speed, seconds):
    for _ in range(round(seconds * 5)):
        assert desk.ask(f"speed {speed}") == "ok"
        desk.journey.clock.advance(0.2)


def test_a_real_desk_drives_and_hears_of_the_brakes(desk, journey):
    assert desk.state()["auto"] == "on"
    assert desk.ask("LEVER  100\r") == "ok"
    assert desk.state().items() >= {"auto": "off", "lever": "100", "source": "physics"}.items()
    journey.run_until(lambda: journey.display.state.braking, 30)
    desk.state()
    assert "service=1" in desk.brakes
    for line in ("lever -100", "direction neutral", "cab off"):
        assert desk.ask(line) == "ok"
    journey.clock.advance(40)
    assert desk.state().items() >= {"speed": "0.0", "direction": "neutral", "cab": "off"}.items()
    assert desk.ask("restart") == desk.ask("auto on") == "ok"
    journey.run_until(lambda: journey.front < 1, 5)
    journey.run_until(lambda: journey.view.mode == "FS", 30)


def test_a_supplied_speed_is_shown_and_supervised(desk, journey):
    supply(desk, "54,0", 1)
    start, began = journey.front, journey.simulation.time.now()
    supply(desk, 54, 4)
    assert journey.display.state[items.TRAIN_SPEED] == pytest.approx(54)
    assert journey.front - start == pytest.approx(15 * (journey.simulation.time.now() - began))
    supply(desk, 80, 1)
    assert "emergency=1" in desk.brakes


@pytest.mark.parametrize("hangs_up", [False, True])
def test_a_silent_supplier_leaves_no_speed_on_the_display(desk, connect, journey, hangs_up):
    supply(desk, 50, 1)
    if hangs_up:
        desk.socket.close()
    journey.clock.advance(1.2)
    assert journey.display.supervision.speed is None
    other = connect()
    other.read()
    assert other.state().items() >= {"source": "lost"}.items()
    supply(other, 45, 0.4)
    assert journey.display.supervision.speed == pytest.approx(45)
    assert other.ask("speed off") == "ok"
    journey.clock.advance(5)
    assert 0 < journey.display.supervision.speed < 45


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ("levr 5", "unknown command 'levr'; did you mean lever?"),
        ("lever", "lever: it takes one value"),
        ("state now", "state: it takes no value"),
        ("lever 101", "lever: '101' is outside -100 to 100"),
        ("speed nan", "speed: 'nan' is not a number"),
        ("direction up", "direction: 'up' is not one of forward, neutral, reverse"),
        (b"\xff\x00", "unknown command"),
        ("x" * 20000, "the line is longer than 200 bytes"),
    ],
    ids=lambda line: repr(line[:12]),
)
def test_a_bad_line_gets_an_error_and_changes_nothing(desk, line, answer):
    assert desk.ask(line).startswith(f"error {answer}")
    assert desk.state()["auto"] == "on"


def test_the_ninth_connection_is_turned_away(connect):
    assert [connect().read() for _ in range(9)][7:] == [
        "etcs-desk 1",
        "error 8 connections are the limit",
    ]


def test_a_supplier_that_stays_a_second_ahead_is_dropped(desk, journey, caplog):
    desk.socket.setblocking(True)
    desk.socket.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 2**20)
    desk.socket.sendall((b"speed 50".ljust(198) + b"\n") * 1100)
    journey.clock.advance(0.9)
    assert journey.display.state[items.TRAIN_SPEED] == pytest.approx(50)
    journey.clock.advance(1.4)
    assert "it sends faster than it can be read" in caplog.text
    assert journey.display.state[items.TRAIN_SPEED] is None


def test_own_values_go_to_the_displays_and_leave_with_their_desk(journey, connect, desk):
    other = connect()
    other.read()
    assert other.ask("EXTRA  Dveře = Left open") == desk.ask("extra A=1") == "ok"
    assert desk.ask("extra A") == "error extra: write it as name=value"
    journey.clock.advance(0.3)
    assert journey.display.extras.values == {"Dveře": "Left open", "A": "1"}
    assert journey.desk.automatic
    other.socket.close()
    journey.run_until(lambda: journey.display.extras.values == {"A": "1"}, 60)
    assert desk.ask("extra A=") == "ok"
    journey.run_until(lambda: not journey.display.extras.values, 1)


def test_more_own_values_than_one_message_holds(journey, desk):
    answers = [desk.ask(f"extra v{number}={'x' * 150}") for number in range(251)]
    assert answers == ["ok"] * 250 + ["error extra: 250 names are the limit"]
    late = cab()
    connect_locally(journey.clock, late.display.evc, journey.simulation.attach_display)
    journey.run_until(lambda: len(late.display.extras.values) == 250, 1)


def test_only_a_desk_that_asks_hears_what_a_layout_sends(journey, desk):
    journey.display.extras.send(Extra("Horn", "1"))
    journey.clock.advance(0.3)
    assert desk.ask("extras on") == "ok"
    journey.display.extras.send(Extra("Horn", "0"))
    assert desk.ask("") == "extra Horn=0"
    assert desk.ask("extras off") == "ok"
    journey.display.extras.send(Extra("Horn", "1"))
    journey.clock.advance(0.3)
    assert desk.ask("state").startswith("state ")
