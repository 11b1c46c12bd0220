"""Shorter authorities, and what they delete (3.8.5, 3.8.6, A.3.4)."""

import pytest

from support import trackside as track
from support.onboard import running


def end(bench):
    return bench.cab.profiles["SpeedProfile"][-1][0]


@pytest.mark.parametrize(
    ("proposed", "kmh", "answer"), [(3000, 120, 137), (700, 120, 138), (700, 0, 137), (50, 0, 138)]
)
def test_a_request_is_granted_only_before_its_indication(proposed, kmh, answer):
    bench = running("2", length=5000)
    bench.jump(300, kmh)
    bench.air.heard.clear()
    bench.rbc(9, track.authority(proposed, radio=True))
    [message] = bench.air.heard
    assert (message["NID_MESSAGE"], message["answers"]["T_TRAIN"]) == (answer, bench.air.stamp)
    assert end(bench) == (proposed if answer == 137 else 5000)


@pytest.mark.parametrize("level", "12")
def test_a_shorter_authority_deletes_what_lies_beyond_it(level):
    beyond = track.condition(4, 2000, 500), track.text("Gone", 2000)
    bench = running(level, *beyond, length=5000)
    by_radio = level == "2"

    def give(*packets):
        bench.rbc(3, *packets) if by_radio else bench.balise(*packets)

    give(track.authority(1000, radio=by_radio))
    give(track.authority(5000, radio=by_radio))
    assert end(bench) == 1000
    give(*track.route(5000, radio=by_radio))
    bench.jump(2100)
    assert (end(bench), bench.cab.symbols, bench.cab.messages()) == (5000, [], [])


def test_the_description_that_comes_with_a_shorter_authority_stays():
    bench = running("2", length=5000)
    bench.rbc(3, *track.route(1000, radio=True))
    bench.rbc(3, track.authority(4000, radio=True))
    assert end(bench) == 4000


def test_a_shifted_reference_counts_from_behind_the_group():
    bench = running("2", length=5000)
    bench.rbc(33, *track.route(7000, radio=True), D_REF=-400)
    assert end(bench) == 6600
