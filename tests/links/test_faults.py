"""CAN and an STM go while the driver is answering them."""

from contextlib import closing

import pytest

from dmi.codec.evc import encode, general
from dmi.etcs import items
from dmi.links.tcp.address import Address
from dmi.links.tcp.stm_server import StmServer
from support import stm_wire as wire
from support.can_bus import CONSECUTIVE, FROM_EVC, START, Wire
from support.rig import Rig
from support.stm import NATIONAL, TcpStm
from support.waiting import wait_until

ASKING = encode(general(Mode="OS", Ack="Mode", Vtrain=20))


@pytest.mark.parametrize("within_a_message", [False, True])
def test_a_press_does_not_outlive_the_can_link(qapp, caplog, within_a_message):
    rig = Rig(timing=None)
    with Wire() as bus:
        evc = bus.plain()
        bus.display(rig)
        assert evc.read() == START
        evc.tell(ASKING)
        rig.display.keys.press("ack")
        if within_a_message:
            bus.lose(FROM_EVC, CONSECUTIVE)
            evc.send(ASKING)
            bus.until(lambda: "a frame is missing" in caplog.text)
        rig.advance(2.5 if within_a_message else 3)
        assert rig.display.state[items.TRAIN_SPEED] is None
        assert evc.read() == START
        evc.tell(ASKING)
        rig.advance(1)
        rig.display.keys.release("ack")
        evc.tell(encode(general()))  # An answer would come before this OK.
        rig.acknowledge()
        rig.acknowledge()
        assert evc.read() == encode(general(Ack="Mode"))
        evc.tell(encode(general()))


@pytest.mark.parametrize("away", [0, 1, 3], ids=["at once", "within 2 s", "later"])
def test_a_press_does_not_answer_the_text_of_an_stms_next_connection(qapp, rig, away):
    question, version = wire.text(5, "Confirm", ack=1), wire.version(4, 0)
    rig.send(**NATIONAL)
    with closing(StmServer(rig.display.stms, Address("127.0.0.1", 0))) as server:
        with closing(TcpStm(server.address.port)) as stm:
            stm.send(question)
            wait_until(lambda: rig.display.requests.shown)
            rig.display.keys.press("ack")
            stm.socket.sendall(wire.message(20, question)[:6])
        wait_until(lambda: rig.display.stms.active.channel is None)
        rig.advance(away)
        with closing(TcpStm(server.address.port)) as stm:
            stm.send(question, version)
            assert stm.answer() == [version]
            rig.advance(1)
            rig.display.keys.release("ack")
            stm.send(version)
            assert stm.answer() == [version]
            rig.acknowledge()
            rig.acknowledge()
            stm.send(version)
            assert [stm.answer(), stm.answer()] == [[wire.packet(40, wire.bits((5, 8)))], [version]]
