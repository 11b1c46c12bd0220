import pytest

from dmi.app.stms import stm_services
from dmi.clock import ManualClock
from dmi.links.can.stm_client import CanStmClient
from dmi.ls06.stm import Aspect, Ls06, Vigilance
from support import stm_wire as stm
from support.can_bus import CONSECUTIVE, FIRST, FLOW_CONTROL, FROM_STM, SINGLE, TO_STM
from support.rig import Rig
from support.stm import NATIONAL, shown

VERSION = stm.message(20, stm.version(4, 0))


def lamp(id, *before):
    return stm.message(20, *before, stm.state(stm.DA), stm.indicators(stm.entry(id, 4 + id)))


def national(wire, rig):
    rig.send(**NATIONAL)
    return wire.display(rig, with_evc=False)


@pytest.fixture
def plain(wire, rig):
    national(wire, rig)
    peer = wire.plain(FROM_STM + 20, TO_STM + 20)
    peer.send(lamp(1, stm.version(4, 0)))
    assert peer.read() == VERSION
    assert shown(rig) == {("indicator", 1): 5}
    return peer


def test_an_stm_draws_and_hears_its_button(wire, touch):
    national(wire, touch)
    peer = wire.plain(FROM_STM + 20, TO_STM + 20)
    button = stm.buttons(stm.entry(7, 8, stm.ON_GREEN))
    peer.send(stm.message(20, stm.version(4, 0), stm.state(stm.DA), button))
    assert peer.read() == VERSION
    red, green, blue = touch.colour("G1")
    assert green > 100 > max(red, blue)
    touch.tap("G1")
    events = [stm.packets_in(peer.read())[0][0] for _ in range(2)]
    assert events == [stm.event(7, 0, 0), stm.event(7, 1, 0)]


def test_a_silent_stm_is_gone_and_one_that_reports_stays(wire, rig, plain):
    for id in range(2, 6):
        rig.advance(2)
        plain.send(lamp(id))
        wire.until(lambda id=id: len(shown(rig)) == id)
    rig.advance(3 + 2)  # The time-out, then SUBSET-035 13.2.1.3.
    assert shown(rig) == {}
    assert {"STMLost": 20} in rig.answers()


def test_a_restarted_stm_starts_from_nothing(rig, plain):
    plain.send(lamp(2, stm.version(4, 0)))
    assert plain.read() == VERSION
    assert shown(rig) == {("indicator", 2): 6}


def test_one_of_another_version_stays_refused(wire, rig, plain, caplog):
    for message in (lamp(2, stm.version(9, 0)), lamp(3), b"\x14"):
        plain.send(message)
    wire.until(lambda: "L_MESSAGE" in caplog.text)
    rig.advance(2)
    assert shown(rig) == {}


def test_a_malformed_message_costs_only_itself(wire, rig, plain, caplog):
    for message in (lamp(2)[:-1], b"\x15" + lamp(3)[1:], lamp(4)):
        plain.send(message)
    wire.until(lambda: ("indicator", 4) in shown(rig))
    assert len(shown(rig)) == caplog.text.count("dropped") == 2


def test_after_a_loss_nothing_stays_of_an_stm_that_does_not_start_anew(wire, rig, plain):
    wire.lose(FROM_STM + 20, CONSECUTIVE)
    plain.send(lamp(2))
    plain.send(lamp(3))
    assert plain.read() == VERSION
    wire.until(lambda: ("indicator", 3) in shown(rig))
    rig.advance(2)
    plain.send(lamp(4))
    wire.until(lambda: shown(rig) == {("indicator", 4): 8})


def start_ls06(wire):
    clock = ManualClock()
    client = CanStmClient(clock, wire.node(clock)[0], 33)
    ls06 = Ls06(clock, client.send, standalone=True)
    ls06.set_aspect(Aspect.GREEN)
    client.attach(ls06)
    return ls06, clock


def lit(rig):
    active = rig.display.stms.active
    objects = active.objects.shown.values() if active else ()
    return {
        lamp.id
        for lamp in objects
        if not lamp.is_button and lamp.icon is active.service.icons[lamp.id]
    }


@pytest.fixture
def cab(wire):
    rig = Rig(services=stm_services([]))
    rig.life = national(wire, rig)
    return rig


@pytest.mark.parametrize(
    "loss", [(FROM_STM + 33, FIRST), (FROM_STM + 33, CONSECUTIVE, 1), (TO_STM + 33, FLOW_CONTROL)]
)
def test_a_lost_aspect_is_drawn_all_the_same(wire, cab, caplog, loss):
    """The STM's clock stands still, so its own redrawing plays no part."""
    ls06, _ = start_ls06(wire)
    wire.until(lambda: Aspect.GREEN.value in lit(cab))
    wire.lose(*loss)
    ls06.set_aspect(Aspect.RED)
    wire.until_lost()
    wire.until(lambda: Aspect.RED.value in lit(cab))
    assert Aspect.GREEN.value not in lit(cab)
    assert "trying again" in caplog.text


def test_the_stm_asks_again_if_the_displays_version_is_lost(wire, cab, caplog):
    caplog.set_level("INFO", "dmi")
    wire.lose(TO_STM + 33, SINGLE)
    _, clock = start_ls06(wire)
    wire.until_lost()
    clock.advance(1.5)
    wire.until(
        lambda: any(line.startswith("display") and "connected" in line for line in caplog.messages)
    )


def test_a_restarted_display_has_the_stm_connect_again(wire, cab):
    ls06, _ = start_ls06(wire)
    wire.until(lambda: lit(cab))
    cab.life.close()
    national(wire, again := Rig(services=stm_services([])))
    ls06.post()  # Its state alone.
    wire.until(lambda: Aspect.GREEN.value in lit(again))
    ls06.vigilance = Vigilance.DUE
    again.display.input.press("stm1", "finger")
    wire.until(lambda: ls06.vigilance is Vigilance.BLUE)
