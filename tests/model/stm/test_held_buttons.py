"""However a press ends, the STM hears of it once. Through the socket, by touch and by key."""

import pytest

from support import stm_wire as wire
from support.stm_wire import CS, DA, HIDDEN, ON_GREEN, buttons, entry, event

PRESSED, RELEASED = 0, 1


def settle(screen, stm, *packets, reporting=DA):
    """What the STM is sent, up to the answer to a version that it sends after the packets."""
    stm.send(*packets, reporting=reporting)
    heard = []
    for _ in range(2):  # The display reviews its buttons after it has answered the first.
        stm.send(wire.version(4, 0), reporting=reporting)
        heard += [
            packet for packets in iter(stm.answer, [wire.version(4, 0)]) for packet in packets
        ]
    screen.advance(0)
    return heard


def put(screen):
    (screen.put if screen.layout == "touch" else screen.key_down)("F8")


def lift(screen):
    screen.lift() if screen.layout == "touch" else screen.key_up("F8")


@pytest.fixture
def connect(listen, screen):
    return listen(screen)


@pytest.fixture
def stm(connect, screen):
    """Its button 7 has been down from second 1 to second 1.5."""
    stm = connect()
    settle(screen, stm, buttons(entry(7, 1)))
    screen.advance(1)
    put(screen)
    assert stm.answer() == [event(7, PRESSED, 1000)]
    screen.advance(0.5)
    return stm


@pytest.mark.parametrize(
    "request_",
    [entry(7, 1, HIDDEN), entry(8, 1), entry(7, 2)],
    ids=["removed", "replaced", "moved"],
)
def test_a_button_that_goes_is_released_at_once(screen, stm, request_):
    assert settle(screen, stm, buttons(request_)) == [event(7, RELEASED, 1500)]
    lift(screen)
    assert settle(screen, stm, buttons(entry(9, 1))) == []
    screen.operate("F8", "F8")
    assert settle(screen, stm) == [event(9, PRESSED, 1500), event(9, RELEASED, 1500)]


def test_a_button_that_changes_its_look_stays_down(screen, stm):
    assert settle(screen, stm, buttons(entry(7, 1, ON_GREEN, "New"))) == []
    screen.advance(1)
    lift(screen)
    assert settle(screen, stm) == [event(7, RELEASED, 2500)]


@pytest.mark.parametrize("cause", ["standby", "mode", "other system", "EVC lost"])
def test_an_stm_that_stops_being_active_hears_the_release(screen, stm, cause):
    if cause == "EVC lost":
        screen.disconnect()
    elif cause != "standby":
        screen.send(**{"Mode": "TR"} if cause == "mode" else {"NTCID": 9})
    reporting = CS if cause == "standby" else DA
    assert settle(screen, stm, reporting=reporting) == [event(7, RELEASED, 1500)]
    lift(screen)
    assert settle(screen, stm, reporting=reporting) == []


def test_a_new_connection_hears_no_release_without_its_press(screen, connect, stm):
    again = connect()
    assert settle(screen, again, buttons(entry(7, 1))) == []
    lift(screen)
    assert settle(screen, again) == []
