"""Packets 57 and 58, and what else makes the train speak (3.6.5, 3.8.2, 3.12.3.5)."""

import pytest

from support import trackside as track
from support.onboard import Bench, running


def reporting(*places, seconds=255, metres=track.ENDLESS, where=2):
    locations = [{"D_LOC": distance, "Q_LGTLOC": is_front} for distance, is_front in places]
    return track.packet(58, T_CYCLOC=seconds, D_CYCLOC=metres, M_LOC=where, locations=locations)


def requesting(lead=255, timer=1023, period=255):
    return track.packet(57, T_MAR=lead, T_TIMEOUTRQST=timer, T_CYCRQST=period)


def heard(bench, nid):
    return [message for message in bench.air.heard if message["NID_MESSAGE"] == nid]


@pytest.mark.parametrize(
    ("parameters", "places"),
    [
        (reporting(), []),
        (reporting(where=0), [0]),
        (reporting(seconds=4), [120, 240]),
        (reporting(metres=130), [130, 260]),
        (reporting((50, 0), (100, 1)), [150, 250]),  # The train is 200 m long.
    ],
)
def test_reports_come_as_ordered(parameters, places):
    bench = running("2")
    bench.set(108)
    bench.air.heard.clear()
    bench.rbc(24, parameters)
    bench.drive(300, 108)
    reported = [message["packets"][0]["D_LRBG"] for message in heard(bench, 136)]
    assert reported == pytest.approx(places, abs=10)


@pytest.mark.parametrize(("where", "count"), [(1, 1), (2, 0)])
def test_a_group_is_reported_only_if_ordered(where, count):
    bench = running("2", reporting(where=where))
    bench.air.heard.clear()
    bench.balise()
    assert len(heard(bench, 136)) == count


def test_a_request_comes_the_given_time_before_the_perturbation_location():
    plain = running("2", length=5000, steps=[(0, 100)])
    plain.jump(3000, 100)
    while plain.cab["Dtarget"] is None:
        plain.cycle()
    bench = running("2", requesting(lead=20, period=5), length=5000, steps=[(0, 100)])
    bench.air.heard.clear()
    bench.jump(2500, 100)
    while not heard(bench, 132):
        bench.cycle()
    # 3.13.11.8: at the warning speed of 104 km/h. The 2 km/h of inaccuracy add some metres.
    assert 0 <= plain.front - 20 * 104 / 3.6 - bench.front + 3 < 45
    bench.wait(5.1)
    assert [message["Q_MARQSTREASON"] for message in heard(bench, 132)] == [0b10] * 2
    bench.authorise(length=9000).air.heard.clear()
    bench.wait(6)
    assert heard(bench, 132) == []


def test_a_request_comes_before_a_section_times_out_and_is_not_repeated():
    timer = {"Q_SECTIONTIMER": 1, "T_SECTIONTIMER": 12, "D_SECTIONTIMERSTOPLOC": 500}
    bench = running("2", requesting(timer=10), **timer)
    bench.air.heard.clear()
    bench.wait(1.5)
    assert heard(bench, 132) == []
    bench.wait(5)
    assert [message["Q_MARQSTREASON"] for message in heard(bench, 132)] == [0b100]


def test_track_free_up_to_level_2_asks_once_and_names_the_border():
    bench = running("1", track.session_order(), track.level_order("2", at=2000))
    bench.wait(0.5)
    bench.balise(track.packet(90, Q_NEWCOUNTRY=0, NID_BG=77))
    [request] = heard(bench, 132)
    assert request["Q_MARQSTREASON"] == 0b10000
    assert request["packets"][1]["NID_LTRBG"] == track.COUNTRY << 14 | 77


def test_the_acknowledgement_of_a_text_is_reported():
    report = {"Q_TEXTREPORT": 1, "NID_TEXTMESSAGE": 9, "NID_C": track.COUNTRY, "NID_RBC": 1}
    bench = Bench().start("2").authorise(track.text("Call", confirm=1) | report)
    bench.acknowledge()
    assert [message["NID_TEXTMESSAGE"] for message in heard(bench, 158)] == [9]
