"""An STM that sends a text again, as one that redraws everything does."""

from support import stm_wire as wire
from support.stm import NATIONAL, LocalStm


def asked(rig):
    rig.send(**NATIONAL)
    stm = LocalStm(rig)
    stm.send(wire.text(1, "Stop", ack=1))
    rig.sounds()
    return stm


def test_an_open_request_stays_in_sight(rig):
    stm = asked(rig)
    stm.send(wire.text(1, "Stop", ack=1))
    assert (rig.texts(), rig.sounds()) == (["Stop"], [])


def test_other_words_replace_it(rig):
    asked(rig).send(wire.text(1, "Go", ack=1))
    rig.advance(1)  # 5.4.1.9
    assert rig.texts() == ["Go"]


def test_once_acknowledged_it_is_asked_anew(rig):
    stm = asked(rig)
    for _ in range(2):
        rig.acknowledge()
        assert len(stm.answers()) == 1
        stm.send(wire.text(1, "Stop", ack=1))
        rig.advance(1)
