"""A real line in system version 1.0. The figures are those of vectors/amsterdam-utrecht.md."""

import pytest

from dmi.etcs import Level, Mode, RadioConnection
from dmi.evc.world.track.file import load_track
from support.ride import Ride
from support.vectors import VECTORS, needs_vectors

pytestmark = needs_vectors
TRAIN_LENGTH = 120
A_CYCLE_OR_TWO = 10  # Metres.


def near(place):
    return pytest.approx(place, abs=A_CYCLE_OR_TWO)


@pytest.fixture(scope="module")
def ride():
    return Ride(load_track(str(VECTORS / "amsterdam-utrecht.txt"))).to_the_end()


def test_it_is_ridden_from_end_to_end_without_a_trip_or_a_brake(ride):
    assert ride.arrivals[0] > 32537
    assert ride.values("mode") == [Mode.SB, Mode.SN, Mode.FS, Mode.SN]
    assert not any(look.is_braked for look in ride.looks if look.kmh)
    assert "Trips: none" in ride.summaries[0] and "not sent" not in ride.summaries[0]


def test_the_levels_change_at_their_borders_and_at_no_other_order(ride):
    levels = [(Level.NTC, 0), (Level.L2, near(3602)), (Level.NTC, near(32010))]
    assert ride.changes("level")[1:] == levels
    assert ride.changes("mode")[2:] == [(Mode.FS, near(3602)), (Mode.SN, near(32010))]
    assert ride.at(100).system == ride.at(32100).system == 1
    announced = [change for change in ride.changes("announced") if change[0]]
    assert announced == [(Level.L2, near(3080)), (Level.NTC, near(32000))]


def test_only_the_return_to_level_ntc_is_acknowledged(ride):
    """The order for 3602 has a window from 3392, but 5.10.4.1 asks nothing on entering level 2."""
    packets = (packet for message in ride.by_radio for packet in message["packets"])
    order = next(packet for packet in packets if packet["NID_PACKET"] == 41)
    assert order["levels"][0]["L_ACKLEVELTR"] == 3602 - 3392
    assert [at for is_asked, at in ride.changes("is_asked") if is_asked] == [0, near(32000)]


def test_the_session_opens_on_its_order_and_is_never_lost(ride):
    (_, _), (state, place), *later = ride.changes("radio")
    assert state is RadioConnection.UP and 1181 < place < 1230
    assert all(place > 32010 for _, place in later)


def test_each_authority_ends_where_it_should(ride):
    ends = {3602: 5044, 4982.7: 5618, 4990.9: 7528, 5135.1: 16744, 6714.2: 18102}
    ends |= {10317.4: 19560, 10808.1: 20868, 16374: 25604, 17807.2: 26927, 22754.4: 32042}
    ends |= {27275.5: 33335, 28945.9: 34717}
    shown = [change for change in ride.changes("end") if change[0]]
    assert [end for end, _ in shown] == list(ends.values())
    assert [place for _, place in shown] == [pytest.approx(at + 10, abs=12) for at in ends]


def test_the_train_brakes_for_the_first_end_down_to_its_release_speed(ride):
    assert ride.at(4980).release == 15
    assert ride.at(4980).kmh < 40 < ride.at(4400).kmh


def test_the_static_and_temporary_speeds_hold_where_they_should(ride):
    def limit(look):
        return next(speed for end, speed in look.speeds if end > look.front)

    for look in ride.looks:
        look.limit = limit(look) if look.speeds else None
    slow = [(5210, 5618), (6978, 7538)]
    expected = [(140, 3602), (160, 4278 + TRAIN_LENGTH)]
    expected += [step for at, end in slow for step in ((140, at), (160, end + TRAIN_LENGTH))]
    shown = [change for change in ride.changes("limit") if change[0] and change[1] < 32000]
    assert shown == [(speed, near(at)) for speed, at in expected]
    assert ride.at(31000).speeds[:2] == ((32008, 160), (34717, 140))
    assert all(look.kmh <= look.limit for look in ride.looks if look.limit)
    assert max(look.kmh for look in ride.looks) > 150


def test_all_conditional_stops_are_answered_as_passed(ride):
    answers = [message for message in ride.by_radio if message["NID_MESSAGE"] == 147]
    assert len(answers) == 39
    assert len({answer["Q_EMERGENCYSTOP"] for answer in answers}) == 1


def test_the_summary_names_what_had_no_effect(ride):
    lines = ride.summaries[0].splitlines()

    def places(*words):
        return next(
            lines[number + 1] for number, line in enumerate(lines) if all(w in line for w in words)
        )

    assert "39 times" in places("message 15", "3.10.2")
    assert "382" in places("packet 41", "direction")
    assert "at 562" in places("packet 137", "mode FS")
    assert not any("packet 3 " in line or "packet 5 " in line for line in lines)
    assert len(lines) < 30
