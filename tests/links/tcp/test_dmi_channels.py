"""Two displays as an STM's redundant channels (SUBSET-035 13.3), through sockets and pixels."""

from contextlib import closing

import pytest

from dmi.links.tcp.address import Address
from dmi.links.tcp.stm_server import StmServer
from support import stm_wire as wire
from support.recordings import recording_to, replaying
from support.rig import Rig
from support.stm import NATIONAL, LocalStm, TcpStm, shown
from support.waiting import wait_until

LAMP = wire.indicators(wire.entry(1, 10, wire.ON_GREEN))  # In G1.


def told(channel):
    return wire.packet(31, wire.bits((channel, 3)))


def is_green(screen, place):
    colour = screen.colour(place)  # A name, if it is one of the display's own.
    return not isinstance(colour, str) and colour[1] > 100 > max(colour[0], colour[2])


@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_the_objects_move_and_a_held_button_is_released(open_screen, layout):
    first, second = screens = [open_screen(layout, dmi_channel=number) for number in (1, 2)]
    objects = LAMP, wire.buttons(wire.entry(7, 1))
    with (
        closing(StmServer(first.display.stms, Address("127.0.0.1", 0))) as one,
        closing(StmServer(second.display.stms, Address("127.0.0.1", 0))) as two,
        closing(TcpStm(one.address.port)) as to_first,
        closing(TcpStm(two.address.port)) as to_second,
    ):
        for screen, stm in zip(screens, (to_first, to_second), strict=True):
            screen.send(**NATIONAL, ActiveChannel=1)
            stm.send(wire.version(4, 0), *objects)
            assert [stm.answer(), stm.answer()] == [[wire.version(4, 0)], [told(1)]]
        assert [is_green(screen, "G1") for screen in screens] == [True, False]
        first.put("F8") if layout == "touch" else first.key_down("F8")
        assert to_first.answer() == [wire.event(7, 0, 0)]
        first.advance(1)
        for screen in screens:
            screen.send(ActiveChannel=2)
        assert [to_first.answer(), to_first.answer()] == [[wire.event(7, 1, 1000)], [told(2)]]
        assert to_second.answer() == [told(2)]
        assert [is_green(screen, "G1") for screen in screens] == [False, False]
        to_second.send(*objects)
        wait_until(lambda: is_green(second, "G1"))
        assert not is_green(first, "G1")


def test_a_display_without_a_number_takes_no_part():
    rig = Rig()
    rig.send(**NATIONAL, ActiveChannel=1)
    stm = LocalStm(rig)
    stm.send(LAMP)
    rig.send(ActiveChannel=2)
    assert (len(shown(rig)), stm.answers()) == (1, [])
    assert not [answer for answer in rig.answers() if "DMIChannel" in answer]


def test_with_an_evc_that_knows_no_channels_a_numbered_display_serves():
    rig = Rig(dmi_channel=3)
    rig.send(**NATIONAL)
    assert rig.answers() == [{"DMIChannel": 3}]
    stm = LocalStm(rig)
    stm.send(LAMP)
    assert (len(shown(rig)), stm.answers()) == (1, [])


def test_an_stm_is_told_again_when_it_or_the_evc_returns():
    rig = Rig(dmi_channel=1)
    rig.send(**NATIONAL, ActiveChannel=1)
    for _ in range(2):
        stm = LocalStm(rig)
        stm.send()
        assert stm.answers() == [told(1)]
    rig.start_afresh()
    rig.send(ActiveChannel=1)
    assert stm.answers() == [told(1)]


def test_a_replay_knows_its_channel(tmp_path):
    rig, path = Rig(dmi_channel=2), tmp_path / "run.rec"
    with recording_to(path, rig):
        stm = LocalStm(rig)
        for active in (1, 2, 1):
            rig.send(**NATIONAL, ActiveChannel=active)
            stm.send(LAMP)
            rig.advance(10)
    with replaying(path) as replayer:
        for seconds, count in ((25, 0), (15, 1), (5, 0)):
            replayer.seek(seconds)
            assert len(shown(replayer)) == count
