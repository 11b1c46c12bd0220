"""The on-board with the LS06 on two DMI channels (SUBSET-035 10.1.1.5, 13.3)."""

import pytest

from dmi.app.stms import stm_services
from dmi.links.stm_session import StmSession
from dmi.ls06.channels import Channels
from dmi.ls06.stm import Aspect, Ls06
from support.onboard import Bench
from support.stm import shown

CS, DA = 4, 7


class Train(Bench):
    """Its first cab has no number, and no STM."""

    def __init__(self):
        super().__init__()
        self.displays = [self.add_cab(dmi_channel=n, services=stm_services(())) for n in (1, 2)]
        self.wait(0.3)
        channels = Channels(self.clock, lambda active: None)
        self.stm = channels.stm = Ls06(self.clock, channels.send)
        self.sessions = [self._connect(channels, cab) for cab in self.displays]
        self.wait(1)

    @staticmethod
    def _connect(channels, cab):
        channel = channels.add(lambda data: session.receive(data))
        session = StmSession(cab.display.stms, channel.receive, lambda: None)
        channel.connect()
        return session

    def drawn(self):
        return [bool(shown(cab)) for cab in self.displays]

    def is_well(self):
        return (self.stm.state, self.brakes, self.cab.messages()) == (DA, "", [])


@pytest.fixture
def train():
    train = Train().start("NTC")
    train.wait(1)
    assert train.is_well() and train.drawn() == [True, False]
    return train


def test_a_chosen_channel_takes_the_objects_and_is_recorded(train):
    for active, drawn in ((2, [False, True]), (0, [False, False]), (1, [True, False])):
        train.evc.channels.choose(active)
        train.wait(0.3)
        assert train.is_well() and train.drawn() == drawn
    packets = [one["packet"] for one in train.records(14) if one.get("NID_STMPACKET") == 31]
    assert [packet["NID_DMICHANNEL"] for packet in packets] == [1, 2, 0, 1]


def test_a_display_that_leaves_is_replaced_without_a_brake(train):
    train.displays[0].peer.stop()
    for _ in range(3):
        train.cycle()
        assert train.is_well()
    assert train.drawn()[1]
    train.displays[1].peer.stop()
    train.cycle()
    assert (train.cab["ActiveChannel"], train.brakes) == (0, "emergency")  # 10.3.3.4


def test_one_that_hangs_is_replaced_and_does_not_take_over_again(train):
    train.displays[0].is_stalled = True
    train.wait(2.5)
    assert train.cab["ActiveChannel"] == 1
    train.wait(2)
    assert train.drawn()[1]
    train.displays[0].is_stalled = False
    train.wait(1)
    assert train.is_well() and train.drawn() == [False, True]


def test_an_order_that_is_lost_with_a_display_is_given_again():
    train = Train()
    train.enter_data("NTC")
    train.wait(1)
    train.enter(GenCommand="Start")
    train.wait(2)
    train.displays[0].is_stalled = True
    train.acknowledge()
    assert train.stm.state != DA
    train.wait(6)
    assert train.is_well()


def test_a_late_displays_old_reports_do_not_fail_the_stm():
    train = Train()
    late = train.displays[1]
    train.cabs.remove(late)
    train.start("NTC").wait(1)
    train.cabs.append(late)
    train.wait(1)
    assert train.is_well()


def test_the_stm_fails_only_when_it_has_left_both_displays(train):
    train.sessions[0].close("unplugged")
    train.wait(3)
    assert train.is_well()
    train.sessions[1].close("unplugged")
    train.wait(3)
    assert train.brakes == "emergency" and "LS failed" in train.cab.messages()


def test_its_brake_holds_through_a_change_and_the_new_displays_button_ends_it(train):
    train.stm.set_aspect(Aspect.RED)
    train.stm.moving = True
    train.wait(21)
    train.evc.channels.choose(2)
    for _ in range(5):
        train.cycle()
        assert train.brakes == "emergency"
    train.displays[1].press_button("stm1")
    train.wait(0.3)
    assert train.brakes == ""
