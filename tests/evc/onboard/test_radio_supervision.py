"""Time stamps, T_NVCONTACT and error reports (3.5.4, 3.16.3, 3.16.4)."""

import pytest

from dmi.evc.onboard.time_stamps import ticks_between
from support import trackside as track
from support.onboard import running


@pytest.fixture
def bench():
    bench = running("2", length=3000)
    bench.air.numbers()
    return bench


def errors(bench):
    packets = (packet for message in bench.air.heard for packet in message["packets"])
    return [packet["M_ERROR"] for packet in packets if packet["NID_PACKET"] == 4]


def test_a_message_that_is_not_newer_is_rejected_and_reported(bench):
    bench.rbc(16, NID_EM=1, M_ACK=1, T_TRAIN=bench.air.stamp)
    assert (bench.mode, errors(bench), bench.air.numbers()) == ("FS", [4], [])
    assert [record["M_ERROR"] for record in bench.records(13)] == [4]


def test_the_clock_wraps_around():
    assert (ticks_between(2**32 - 2, 0), ticks_between(0, 2**32 - 2)) == (1, -1)


def test_an_error_waits_for_the_connection(bench):
    bench.air.has_coverage = False
    bench.evc.radio_connected(False)
    bench.evc.receive_radio(b"\x03\x02\x00\x00\x00\x00\x00\x00")
    bench.wait(1)
    assert errors(bench) == []
    bench.air.has_coverage = True
    bench.wait(2)
    assert errors(bench) == [3]


def test_the_silence_counts_from_the_time_stamp(bench):
    bench.rbc(24, track.national(T_NVCONTACT=10, M_NVCONTACT=0))
    bench.wait(8)
    bench.rbc(24, T_TRAIN=bench.air.stamp + 1)
    bench.wait(3)
    assert bench.mode == "TR"


def test_standstill_after_the_service_brake_shortens_all_and_asks_for_more(bench):
    bench.rbc(24, track.national(T_NVCONTACT=2, M_NVCONTACT=1))
    bench.set(36)
    bench.wait(3)
    assert bench.brakes == "service"
    bench.set(0)
    bench.cycle()
    assert bench.brakes == ""
    requests = [message for message in bench.air.heard if message["NID_MESSAGE"] == 132]
    assert [message["Q_MARQSTREASON"] for message in requests] == [0b01000]
    bench.rbc(3, track.authority(3000, radio=True))
    assert (bench.evc.rejections.latest[-1].clause, errors(bench)) == ("3.7.2.3", [5])


@pytest.mark.parametrize("reaction", [0, 1, 2])
def test_after_a_further_minute_the_train_calls_again_within_the_session(bench, reaction):
    bench.rbc(24, track.national(T_NVCONTACT=2, M_NVCONTACT=reaction))
    bench.wait(61.5)
    assert bench.air.calls == 1
    bench.wait(1)
    assert (bench.air.calls, 155 in bench.air.numbers()) == (2, False)


def test_no_call_is_made_in_a_radio_hole(bench):
    bench.rbc(24, track.national(T_NVCONTACT=2, M_NVCONTACT=0), track.condition(4, 0, 500))
    bench.evc.radio_connected(False)
    bench.wait(5)
    assert (bench.air.calls, bench.cab["RadioConn"]) == (1, "NoConnection")
    bench.jump(501)
    bench.wait(1.5)
    assert (bench.air.calls, bench.cab["RadioConn"], bench.mode) == (2, "Up", "FS")
    bench.wait(1)
    assert bench.mode == "TR"


def test_after_five_minutes_without_a_connection_a_new_session_begins(bench):
    bench.air.has_coverage = False
    bench.evc.radio_connected(False)
    bench.cycle()
    bench.clock.advance(301)
    bench.cycle()
    bench.air.has_coverage = True
    bench.wait(3)
    assert bench.air.numbers() == [155, 159, 129]
