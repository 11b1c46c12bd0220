"""The example STM, wired to a display whose EVC is the test."""

import pytest

from dmi.app.stms import stm_services
from dmi.links.stm_session import StmSession
from dmi.ls06.stm import Aspect, Ls06
from support import stm_wire as wire
from support.rig import Rig
from support.stm import NATIONAL, relayed, shown
from support.stm_wire import CO, CONDITIONAL_CS, CS, DA, DE, FA, HS, PO, brake, state

APPLY, RELEASE = brake(1), brake(2)
ETCS_STATUS = wire.packet(5, wire.bits((0, 3), (6, 4)))
LAMPS = ("yellow", "red", "green", "annulus", "blue")


def attach(rig, **options):
    stm = Ls06(rig.clock, lambda data: session.receive(data), **options)
    session = StmSession(rig.display.stms, stm.receive, lambda: None)
    rig.send(**NATIONAL, NTCID=33)
    stm.connect()
    rig.advance(0)
    return stm


def tell(rig, packet):
    rig.send(STMMessage=wire.message(33, packet).hex())
    return relayed(rig)


def order(rig, *states):
    return [tell(rig, wire.order(ordered)) for ordered in states][-1]


def press(rig):
    rig.display.input.press("stm1", "finger")
    rig.display.input.release("finger")
    rig.advance(0)


@pytest.fixture
def rig():
    return Rig(services=stm_services([]))


@pytest.fixture
def stm(rig):
    """In DA, running towards a red signal."""
    stm = attach(rig)
    order(rig, CO, CS, DA)
    stm.set_aspect(Aspect.RED)
    stm.moving = True
    return stm


def test_it_starts_up_as_chapter_8_has_it(rig, caplog):
    attach(rig)
    assert relayed(rig) == [state(PO)]
    assert tell(rig, ETCS_STATUS) == [wire.state_request(CO)]
    assert order(rig, CO) == [state(CO), wire.state_request(CS)]
    assert order(rig, DE) == [state(DE), wire.state_request(CS)]
    for ordered in (CS, HS):
        assert order(rig, ordered) == [state(ordered)]
        assert shown(rig) == {}
    assert order(rig, DA) == [state(DA)]
    assert len(shown(rig)) == 6
    assert order(rig, CONDITIONAL_CS) == [state(CS)]
    rig.advance(5)
    assert shown(rig) == {}
    assert [record for record in caplog.records if record.levelname == "WARNING"] == []


def test_it_opens_with_its_version_and_draws_in_hot_standby(rig):
    sent = bytearray()
    stm = Ls06(rig.clock, sent.extend)
    stm.connect()
    for byte in b"".join(wire.message(33, wire.order(ordered)) for ordered in (CO, CS, HS)):
        stm.receive(bytes([byte]))
    rig.advance(0)
    first, *_, last = wire.packets_in(bytes(sent))
    assert first == [wire.version(4, 0), state(PO)]
    assert last[0] == state(HS)
    assert {32, 35} <= {int(bits[:8], 2) for bits in last}


@pytest.mark.parametrize("orders", [(DA,), (CO, HS), (CO, CS, DA, HS), (CO, FA), (15,)])
def test_an_order_that_is_not_allowed_is_a_failure_for_good(rig, orders):
    attach(rig)
    assert order(rig, *orders)[-1] == state(FA)
    assert order(rig, CS) == []


def test_unanswered_the_horn_sounds_and_then_it_brakes_until_the_button_is_pressed(rig, stm):
    rig.advance(14.9)
    assert rig.sounds() == []
    rig.advance(5)
    assert (rig.sounds(), relayed(rig)) == (["STM 1 repeated"], [])
    rig.advance(0.1)
    assert relayed(rig) == [APPLY]
    stm.moving = False
    stm.set_aspect(Aspect.GREEN)
    rig.advance(30)
    assert set(relayed(rig)) == {APPLY}
    press(rig)
    assert (rig.sounds(), relayed(rig)) == (["click", "STM 1 stopped"], [RELEASE])


def test_a_watchful_driver_is_never_braked(rig, stm):
    for _ in range(4):
        stm.moving = True  # As a simulation would, on each of its steps.
        rig.advance(14)
        press(rig)
    assert (set(rig.sounds()), relayed(rig)) == ({"click"}, [])


def test_a_button_that_is_kept_down_counts_once(rig, stm):
    rig.display.input.press("stm1", "brick")
    for _ in range(20):
        stm.moving = True
        rig.advance(1)
    assert relayed(rig) == [APPLY]


@pytest.mark.parametrize(
    ("aspect", "moving", "brakes"),
    [
        (Aspect.GREEN, True, False),
        (Aspect.YELLOW, True, False),
        (Aspect.RED, False, False),
        (Aspect.ANNULUS, True, True),
        (None, True, True),
    ],
)
def test_where_the_driver_is_checked(rig, stm, aspect, moving, brakes):
    rig.advance(16)
    stm.set_aspect(aspect)
    stm.moving = moving
    rig.advance(30)
    assert (APPLY in relayed(rig)) == brakes


def test_leaving_data_available_releases_the_brake(rig, stm):
    rig.advance(20)
    rig.answers()
    assert order(rig, CS) == [RELEASE, state(CS)]  # Only in DA (SUBSET-058 7.8.1).
    assert rig.sounds()[-1] == "STM 1 stopped"


def test_standalone_it_needs_no_order_and_outlasts_a_lost_evc(rig):
    attach(rig, standalone=True)
    assert len(shown(rig)) == 6
    rig.start_afresh()
    rig.send(**NATIONAL)
    rig.advance(1)
    assert len(shown(rig)) == 6


@pytest.mark.parametrize(("layout", "top"), [("touch", 25), ("softkey", 10)])
def test_its_lamps_and_button_on_the_screen(open_screen, layout, top):
    screen = open_screen(layout, services=stm_services([]))
    stm = attach(screen, standalone=True)

    def lit():
        picture = screen.picture()
        lenses = (picture.colour((457 + 14, top + 28 + 56 * n)) for n in range(5))
        return {name for name, rgb in zip(LAMPS, lenses, strict=True) if max(rgb) > 200}

    assert lit() == {"blue"}
    for aspect in Aspect:
        stm.set_aspect(aspect)
        assert lit() == {aspect.name.lower(), "blue"}
    stm.moving = True
    screen.advance(12)
    assert lit() == {"annulus"}
    screen.operate("G3", "F10")
    assert lit() == {"annulus", "blue"}
