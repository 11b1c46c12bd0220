"""Orders for sessions, and the handover from RBC 1 to RBC 2 at 1000 m (3.5.3, 3.15.1)."""

import pytest

from support import trackside as track
from support.onboard import Bench


def rbc(number):
    return {"NID_C": track.COUNTRY, "NID_RBC": number, "NID_RADIO": 0, "Q_SLEEPSESSION": 0}


def handover(distance, number=2):
    return track.packet(131, D_RBCTR=distance, **rbc(number))


def order(number, *, establish):
    return track.packet(42, Q_RBC=int(establish), **rbc(number))


def announced(terminals):
    bench = Bench(terminals=terminals).start("2")
    bench.balise(order(1, establish=True))
    bench.authorise(length=3000).air.numbers()
    bench.rbc(24, handover(1000))
    bench.wait(1.5)
    return bench


def end(bench):
    return bench.cab.profiles["SpeedProfile"][-1][0]


def shown_rbc(bench):
    return bench.cab["RBCID"] % 2**14


def test_with_two_sessions_the_accepting_rbc_waits_for_the_border():
    bench = announced(2)
    old, new = bench.air, bench.second_air
    assert (new.numbers(), bench.evc.called_rbc(1) % 2**14) == ([155, 159, 129], 2)
    assert bench.cab["RBCTransition"]
    new.say(3, *track.route(6000, radio=True))
    bench.jump(999, 0)
    assert (end(bench), shown_rbc(bench)) == (3000, 1)
    old.heard.clear(), new.heard.clear()
    bench.jump(1001)
    assert (end(bench), shown_rbc(bench), len(old.heard), len(new.heard)) == (6000, 2, 1, 1)
    bench.rbc(16, NID_EM=1)  # 3.15.1.3.5: only its order to disconnect counts.
    bench.rbc(24, order(1, establish=False))
    bench.wait(0.3)
    assert (bench.mode, old.numbers(), old.is_connected) == ("FS", [156], False)
    assert (bench.cab["RadioConn"], bench.cab["RBCTransition"]) == ("Up", False)


def test_with_one_session_the_next_rbc_is_called_after_the_dismissal():
    bench = announced(1)
    bench.jump(1201)
    assert bench.air.numbers() == []
    bench.rbc(24, order(1, establish=False))
    bench.wait(0.6)
    assert (bench.air.numbers(), bench.evc.called_rbc() % 2**14) == ([156, 155, 159, 129], 2)
    assert end(bench.authorise(length=5000)) == 6201


@pytest.mark.parametrize("terminals", [1, 2])
def test_without_a_dismissal_the_train_ends_the_session_after_four_waits(terminals):
    bench = announced(terminals)
    bench.jump(1201)
    bench.wait(59.5)
    assert bench.air.numbers() == []
    bench.wait(1)
    assert bench.air.numbers()[0] == 156


def test_the_group_at_the_border_hands_over_at_once():
    bench = announced(2)
    bench.jump(950)
    bench.balise(handover(0))
    assert shown_rbc(bench) == 2


def test_an_authority_that_ends_before_the_border_cancels_the_handover():
    bench = announced(2)
    bench.second_air.say(3, *track.route(6000, radio=True))
    bench.rbc(3, track.authority(900, radio=True))
    bench.rbc(3, *track.route(2000, radio=True))
    bench.jump(1100)
    assert (end(bench), shown_rbc(bench)) == (2000, 1)


def test_another_accepting_rbc_replaces_the_first():
    bench = announced(2)
    bench.second_air.numbers()
    bench.rbc(24, handover(1500, 3))
    bench.wait(0.6)
    assert bench.second_air.numbers() == [156, 155, 159, 129]
    assert (bench.evc.called_rbc(1) % 2**14, bench.air.numbers()) == (3, [])


def test_the_contact_is_that_of_the_supervising_rbc():
    bench = announced(2)
    bench.rbc(24, track.national(T_NVCONTACT=3, M_NVCONTACT=0))
    bench.wait(2)
    bench.second_air.say(24)
    bench.wait(1.2)
    assert bench.mode == "TR"


def test_a_balise_orders_a_session_and_a_network_in_level_ntc():
    bench = Bench().start("NTC")
    bench.balise(track.packet(45, NID_MN=0x20421F), order(7, establish=True))
    bench.wait(0.5)
    assert (bench.air.numbers(), bench.cab["RadioID"]) == ([155, 159, 129], "20421")
    bench.balise(order(8, establish=False), order(2**14 - 1, establish=True))
    assert bench.air.numbers() == []
    bench.balise(order(8, establish=True))  # 3.5.3.5.2
    bench.wait(0.6)
    assert (bench.air.numbers(), shown_rbc(bench)) == ([156, 155, 159, 129], 8)


def test_an_ordered_call_starts_again_without_the_rbc_s_version():
    bench = Bench().start("1")
    bench.air.ignores = {155}
    bench.balise(order(1, establish=True))
    bench.wait(16)
    assert (bench.air.calls, bench.air.numbers()) == (2, [155, 155])


@pytest.mark.parametrize(("ignored", "numbers"), [((), []), ((159,), [159, 156, 155, 159, 129])])
def test_from_version_2_3_the_session_must_be_acknowledged(ignored, numbers):
    bench = Bench().start("1")
    bench.air.version, bench.air.ignores = 35, set(ignored)
    bench.balise(order(1, establish=True))
    bench.wait(1)
    assert bench.air.numbers() == [155, 159, 129]
    bench.wait(31)
    assert bench.air.numbers() == numbers
