"""The session with the RBC, and its messages."""

import pytest

from support import trackside as track
from support.onboard import Bench, running


@pytest.fixture
def bench():
    bench = running("2", length=3000, danger=100)
    bench.jump(250)
    bench.air.numbers()
    return bench


def end(bench):
    return bench.cab.profiles["SpeedProfile"][-1][0]


def test_position_reports_every_5_s_and_at_each_group(bench):
    bench.set(36)
    bench.air.numbers()
    bench.wait(10.5)
    bench.balise(at=350)
    reports = [message["packets"][0] for message in bench.air.heard]
    assert [(report["NID_LRBG"] % 2**14, report["D_LRBG"]) for report in reports] == [
        (1, pytest.approx(301, abs=1)),
        (1, pytest.approx(351, abs=2)),
        (2, 7),
    ]
    assert {
        (report["V_TRAIN"], report["M_MODE"], report["M_LEVEL"], report["Q_DLRBG"])
        for report in reports
    } == {(7, 0, 3, 1)}
    stamps = [message["T_TRAIN"] for message in bench.air.heard]
    assert stamps[1] - stamps[0] == pytest.approx(500, abs=10)


def test_distances_count_from_the_group_that_the_message_names(bench):
    first = bench.last_group
    bench.balise()
    bench.rbc(3, track.authority(4000, radio=True), NID_LRBG=first, M_ACK=1, T_TRAIN=777)
    assert end(bench) == 4000
    assert [message["answers"] for message in bench.air.heard if message["NID_MESSAGE"] == 146] == [
        {"T_TRAIN": 777}
    ]
    bench.rbc(3, track.authority(9000, radio=True), NID_LRBG=first + 50)
    assert end(bench) == 4000


@pytest.mark.parametrize(
    ("stop", "use", "new_end"), [(1000, 0, 1000), (3050, 1, 3000), (200, 3, 3000)]
)
def test_a_conditional_emergency_stop(bench, stop, use, new_end):
    bench.rbc(15, NID_EM=4, D_REF=-100, Q_DIR=1, D_EMERGENCYSTOP=stop + 100)
    [answer] = bench.air.heard
    assert (answer["NID_MESSAGE"], answer["NID_EM"], answer["Q_EMERGENCYSTOP"]) == (147, 4, use)
    assert end(bench) == new_end
    bench.rbc(3, track.authority(5000, radio=True))
    assert end(bench) == (5000 if use == 3 else new_end)  # 3.10.2.4
    bench.rbc(18, NID_EM=4)
    bench.rbc(3, track.authority(5000, radio=True))
    assert end(bench) == (5000 if use == 3 else new_end)  # A.3.4.1.2 a: no description is left.
    bench.rbc(3, *track.route(5000, radio=True))
    assert end(bench) == 5000


def test_an_unconditional_stop_holds_until_it_is_revoked(bench):
    bench.rbc(16, NID_EM=2)
    assert bench.air.heard[0]["Q_EMERGENCYSTOP"] == 2
    bench.acknowledge()
    bench.rbc(6)
    assert (bench.authorise().mode, bench.cab["EmergencyStop"]) == ("PT", True)
    bench.rbc(18, NID_EM=2)
    assert (bench.authorise().mode, bench.cab["EmergencyStop"]) == ("FS", False)


def test_shunting_needs_the_rbc_s_leave(bench):
    bench.rbc(28)
    bench.enter(GenCommand="Shunting")
    bench.rbc(27)
    assert (bench.mode, bench.cab.messages()) == ("FS", ["SH refused"])
    bench.enter(GenCommand="Shunting")
    bench.rbc(28)
    assert (bench.mode, bench.cab.messages(), bench.air.numbers()) == ("SH", [], [130, 130, 150])
    bench.rbc(24, track.session_order(establish=False))
    bench.cycle()
    assert (bench.air.numbers(), bench.cab["RadioConn"]) == ([156], "NoConnection")


def test_an_unanswered_request_for_shunting_is_repeated_three_times(bench):
    bench.enter(GenCommand="Shunting")
    bench.wait(61)
    assert (bench.air.numbers(), bench.cab.messages()) == ([130] * 4 + [156], ["SH request failed"])


def test_track_ahead_free_is_asked_within_its_window_and_answered_once():
    bench = Bench().start("2")
    other = bench.add_cab()
    bench.balise()
    bench.rbc(34, D_REF=0, Q_DIR=1, D_TAFDISPLAY=100, L_TAFDISPLAY=300)
    for place, is_asked in ((99, False), (401, False), (100, True)):
        bench.set(direction=1, odometer=place)
        assert bench.cab["TrackAheadFree"] == is_asked
    bench.air.numbers()
    for cab in bench.cabs:
        cab.press_button("trackAheadFree")
    bench.cycle()
    assert (bench.air.numbers(), other["TrackAheadFree"]) == ([149], False)


def test_the_rbc_s_distance_in_sr_is_a_target():
    bench = Bench().start("2")
    bench.rbc(2, D_SR=100)
    bench.jump(40, 30)
    # 3.13.10.4.7: it is no EOA, so the distance ends a metre early, the way to stop from 2 km/h.
    assert (bench.cab["Vtarget"], bench.cab["Dtarget"]) == (0, pytest.approx(59, abs=0.2))


def test_no_authority_before_the_train_data_is_acknowledged():
    bench = Bench()
    bench.air.ignores = {129}
    bench.enter(**{"TrainLength": 200})
    bench.enter_data("2")
    assert (bench.authorise().mode, bench.cab["TrainDataAcked"]) == ("SB", False)
    bench.rbc(8)
    assert (bench.authorise().mode, bench.cab["TrainDataAcked"]) == ("FS", True)


@pytest.mark.parametrize(("reaction", "brake"), [(0, "emergency"), (1, "service"), (2, "")])
def test_a_silent_rbc(bench, reaction, brake):
    bench.rbc(24, track.national(T_NVCONTACT=4, M_NVCONTACT=reaction))
    bench.set(20)
    bench.wait(3.7)
    assert bench.brakes == ""
    bench.wait(0.5)
    assert (bench.brakes, bench.cab.messages()) == (brake, ["Communication error"] * bool(brake))
    bench.rbc(24)
    assert bench.brakes == ("emergency" if reaction == 0 else "")


def test_silence_in_a_radio_hole_is_expected(bench):
    bench.rbc(24, track.national(T_NVCONTACT=2, M_NVCONTACT=0), track.condition(4, 200, 500))
    bench.wait(3)
    assert bench.mode == "FS"


def test_a_lost_connection_is_set_up_again_within_the_session(bench):
    bench.air.has_coverage = False
    bench.evc.radio_connected(False)
    bench.wait(44.5)
    assert bench.cab["RadioConn"] == "Up"  # 3.5.7.2
    bench.wait(1)
    assert bench.cab["RadioConn"] == "Lost"
    bench.air.has_coverage = True
    bench.wait(3)
    assert (bench.cab["RadioConn"], bench.air.numbers()) == ("Up", [])


def test_the_session_ends_by_itself_after_level_2_is_left(bench):
    bench.balise(track.level_order("1"))
    bench.wait(20)
    bench.jump(451)  # 5.10.3.3.5: the wait begins when the rear has passed the border.
    bench.wait(59)
    assert bench.cab["RadioConn"] == "Up"
    bench.wait(2)
    assert (bench.air.numbers(), bench.cab["RadioConn"]) == ([156], "NoConnection")


def test_a_faulty_message_is_recorded_and_changes_nothing(bench):
    bench.records()
    bench.evc.receive_radio(b"\x03\x02\x00\x00\x00\x00\x00\x00")
    bench.cycle()
    received, error = bench.records(9, 13)
    assert ("rejected" in received, error["M_ERROR"], end(bench)) == (True, 3, 3000)
