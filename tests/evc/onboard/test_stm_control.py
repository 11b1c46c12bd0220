"""The STM control function (SUBSET-035 chapter 10), with an STM on a real display."""

import pytest

from dmi.codec import stm
from dmi.codec.stm import packet
from dmi.links.stm_session import StmSession
from support import trackside as track
from support.onboard import NTC, Bench, running

PO, CO, DE, CS, CONDITIONAL_CS, HS, DA, FA = range(1, 9)
APPLY, RELEASE, NO_CHANGE = 1, 2, 3


class Module:
    """An STM that says what the test says."""

    def __init__(self, bench, nid=NTC, cab=None):
        self.nid, self.state = nid, PO
        self._bench = bench
        self._received = bytearray()
        self.session = StmSession(
            (cab or bench.cab).display.stms, self._received.extend, lambda: None
        )

    def say(self, *packets, state=None):
        self.state = state or self.state
        self.session.receive(stm.encode(self.nid, packet(15, NID_STMSTATE=self.state), *packets))
        self._bench.cycle()

    def heard(self):
        frames, self._received[:] = list(stm.Frames().feed(bytes(self._received))), b""
        return [packet for frame in frames for packet in stm.decode(frame).packets]

    def orders(self):
        return [packet.values["NID_STMSTATEORDER"] for packet in self.heard() if packet.nid == 14]

    def obey(self, order):
        assert self.orders() == [order]
        self.say(state=CS if order == CONDITIONAL_CS else order)

    def power_up(self):
        self.say(state=PO)
        for state in (CO, CS):
            self.say(packet(13, NID_STMSTATEREQUEST=state))
            self.obey(state)
        return self


def announced():
    bench = running()
    module = Module(bench).power_up()
    bench.jump(300)
    bench.balise(track.level_order(NTC, at=500, ask=0))
    return bench, module


def in_charge():
    bench = Bench()
    module = Module(bench).power_up()
    bench.enter_data("NTC")
    module.obey(HS)  # B6
    bench.enter(GenCommand="Start")
    bench.acknowledge()
    module.obey(DA)
    return bench, module


def test_an_stm_is_told_status_language_and_override():
    bench = Bench().start()
    module = Module(bench)
    module.say()
    status = {"M_LEVEL": 2, "NID_NTC": None, "M_MODESTM": 2}
    told = {heard.nid: heard.values for heard in module.heard()}
    assert {name: told[5].get(name) for name in status} == status
    assert (told[30], told[7]) == ({"NID_DRV_LANGUAGE": 0x656E}, {"Q_OVR_STATUS": 0})
    bench.enter(Language="cs")
    bench.enter(GenCommand="Override")
    assert [heard.values for heard in module.heard()] == [
        {"NID_DRV_LANGUAGE": 0x6373},
        {"Q_OVR_STATUS": 1},
    ]


def test_data_entry_waits_for_the_train_data():
    bench = Bench()
    module = Module(bench)
    module.say(packet(13, NID_STMSTATEREQUEST=CO))
    module.obey(CO)
    module.say(packet(13, NID_STMSTATEREQUEST=DE))
    assert module.orders() == []
    bench.enter_data()
    module.obey(DE)
    module.say(packet(13, NID_STMSTATEREQUEST=CS))
    assert module.orders() == [CS]


def test_into_a_national_system_and_out_again():
    bench, module = announced()
    module.obey(HS)
    bench.jump(800)
    module.obey(DA)
    bench.acknowledge()
    assert (bench.mode, bench.cab["NTCID"], bench.cab["NTCName"]) == ("SN", NTC, "LS")
    assert (bench.cab.display.stms.active.nid, bench.cab.messages(), bench.brakes) == (NTC, [], "")
    bench.balise(track.level_order("1"), *track.route())
    module.obey(CS)
    assert bench.mode == "FS"
    recorded = [record["packet"] for record in bench.records(14) if record["NID_STMPACKET"] == 14]
    assert [values["NID_STMSTATEORDER"] for values in recorded] == [CO, CS, HS, DA, CS]


def test_from_one_national_system_to_another():
    bench, first = in_charge()
    second = Module(bench, 20).power_up()
    bench.balise(track.level_order(20, at=100))
    second.obey(HS)
    bench.jump(100)
    assert second.orders() == []  # A9: not while another reports DA.
    first.obey(CONDITIONAL_CS)
    second.obey(DA)


def test_another_announcement_takes_the_stm_back_to_cold_standby():
    bench, module = announced()
    module.obey(HS)
    bench.balise(track.level_order("0", at=500))
    module.obey(CS)


def test_a_trip_at_the_border_holds_the_stm_back_until_it_is_acknowledged():
    bench, module = announced()
    module.obey(HS)
    bench.balise(track.authority(0, V_MAIN=0))
    bench.jump(800)
    assert module.orders() == []
    while bench.cab.requests:
        bench.acknowledge()
    module.obey(DA)


@pytest.mark.parametrize(("order", "seconds"), [(HS, 10), (DA, 5)])
def test_an_order_that_is_not_obeyed_in_time_fails_the_stm(order, seconds):
    bench, module = announced()
    if order == DA:
        module.obey(HS)
        bench.jump(800)
    bench.wait(seconds - 0.2)
    assert (module.orders(), bench.cab.messages()) == ([order], [])
    bench.wait(0.3)
    assert module.orders() == [FA]
    assert "LS failed" in bench.cab.messages()


@pytest.mark.parametrize(
    ("fault", "orders"),
    [
        (lambda module: module.say(state=FA), []),  # A17
        (lambda module: module.say(state=HS), [FA]),  # B16
        (lambda module: module.say(packet(13, NID_STMSTATEREQUEST=CO)), [FA]),  # A16
        (lambda module: module.session.close("it has gone"), []),  # H16
    ],
)
def test_a_failure_in_sn_brakes_until_the_stm_is_back(fault, orders):
    bench, module = in_charge()
    fault(module)
    bench.wait(2.2)
    assert (module.orders(), bench.brakes) == (orders, "emergency")
    assert sorted(bench.cab.messages()) == ["LS failed", "LS is not available"]
    bench.acknowledge()
    assert bench.cab.messages() == ["LS is not available"]
    masks = [
        record["STM_SYSTEM_STATUS_MESSAGE"]
        for record in bench.records(14)
        if record["NID_STMEVENT"] == 1
    ]
    assert masks == [0b1100, 0b1000]
    module = Module(bench).power_up()
    assert bench.brakes == "emergency"  # 10.3.3.6 a
    module.obey(DA)
    assert (bench.brakes, bench.cab.messages()) == ("", [])


def test_a_failed_stm_makes_its_border_a_target_of_zero():
    bench, module = announced()
    module.say(state=FA)
    assert bench.cab.profiles["SpeedProfile"] == ((800, 120), (20000, 0))  # 10.12.1.3


def test_an_stm_that_never_connected_is_reported_but_brakes_nothing():
    bench = Bench().start("NTC")
    assert (bench.cab.messages(), bench.brakes) == (["LS is not available"], "")


def test_an_stm_survives_a_new_connection_of_its_display():
    bench, _ = in_charge()
    bench.cabs.pop().peer.stop()
    bench.cycle()
    assert bench.brakes == "emergency"
    bench.cab = bench.add_cab()
    module = Module(bench)
    module.say(state=DA)
    assert (bench.brakes, module.orders(), bench.cab.messages()) == ("", [], [])


def test_only_the_active_stm_brakes():
    def command(emergency, service):
        return packet(128, M_BIEB_CMD=emergency, M_BISB_CMD=service)

    bench, module = in_charge()
    Module(bench, 20).power_up().say(command(APPLY, APPLY), packet(6))
    assert (bench.brakes, bench.cab["OverrideActive"]) == ("", False)
    for emergency, service, brakes in (
        (NO_CHANGE, APPLY, "service"),
        (APPLY, NO_CHANGE, "service emergency"),
        (NO_CHANGE, RELEASE, "emergency"),
        (0, NO_CHANGE, "emergency"),  # It is reserved (SUBSET-058 8.1.13).
        (RELEASE, NO_CHANGE, ""),
        (0, 0, "service"),  # 8.1.15
        (NO_CHANGE, RELEASE, ""),
    ):
        module.say(command(emergency, service))
        assert (bench.brakes, bench.cab["Brake"]) == (brakes, bool(brakes))


def test_an_stm_s_override_lasts_for_the_national_time():
    bench, module = in_charge()
    bench.balise(track.national(T_NVOVTRP=3))
    module.say(packet(6))
    bench.wait(2.8)
    assert (bench.mode, bench.cab["OverrideActive"]) == ("SN", True)
    bench.wait(0.3)
    assert not bench.cab["OverrideActive"]
    assert [heard.values["Q_OVR_STATUS"] for heard in module.heard() if heard.nid == 7] == [1, 0]
