"""Duplicated balises and virtual balise covers (SUBSET-026 3.15.9, 3.16.2.4)."""

import pytest

from support import trackside as track
from support.linking import TRIP, clauses, errors, group, linking, pair, run_over, telegram
from support.onboard import Bench, running

HELLO = track.text("Hello")
BOTH_WAYS = track.text("Hello", Q_DIR=2)
DEFAULT, INHIBITION = track.packet(254), track.packet(145)
LOSSES = [
    lambda first, second: [first, None],
    lambda first, second: [None, second],
    lambda first, second: [first, second[:7]],
    lambda first, second: [first[:7], second],
]
MARKER = {"NID_PACKET": 0, "NID_VBCMK": 9}
TWO_DAYS = 2 << 16 | track.COUNTRY << 6 | 9
REMOVAL = 9 << 10 | track.COUNTRY


@pytest.mark.parametrize("lose", LOSSES)
@pytest.mark.parametrize(
    ("extra", "said", "shown"),
    [
        ([], BOTH_WAYS, "Hello"),
        ([], HELLO, "Balise read error"),  # The direction is not known.
        ([linking((11, 500), reaction=TRIP)], HELLO, "Hello"),
    ],
)
def test_one_duplicate_stands_in_if_its_direction_is_known_or_not_needed(lose, extra, said, shown):
    bench = running("1", *extra)
    run_over(bench, 500, lose(*pair(11, said)))
    assert (bench.mode, bench.cab.messages()) == ("FS", [shown])
    assert errors(bench) == ([] if shown == "Hello" else [(11, 1)])


def test_a_third_balise_tells_the_direction():
    bench = running()
    run_over(bench, 500, [None, telegram(11, 1, 3, HELLO, M_DUP=2), telegram(11, 2, 3)])
    assert (bench.cab.messages(), bench.brakes) == (["Hello"], "")


@pytest.mark.parametrize(
    ("first", "second", "shown"),
    [
        ([track.text("First")], [track.text("Second")], "Second"),
        ([track.text("First")], [DEFAULT, track.text("Second")], "First"),
        ([DEFAULT], [DEFAULT], "Trackside malfunction"),
    ],
)
def test_of_two_duplicates_the_later_counts_unless_it_alone_is_a_default(first, second, shown):
    bench = running()
    both = telegram(11, 0, 2, *first, M_DUP=1), telegram(11, 1, 2, *second, M_DUP=2, M_MCOUNT=7)
    run_over(bench, 500, both)
    assert bench.cab.messages() == [shown]


def test_packet_145_inhibits_the_brake_but_the_message_is_rejected():
    bench = running()
    run_over(bench, 500, [telegram(11, 0, 2, INHIBITION, BOTH_WAYS), None])
    assert (bench.brakes, bench.cab.messages(), errors(bench)) == ("", [], [(11, 1)])


def test_a_group_without_a_readable_balise_counts_as_unlinked():
    bench = running("1", linking((11, 2000)))
    run_over(bench, 500, [data[:7] for data in group(99)])
    assert (bench.brakes, errors(bench)) == ("service", [(16383, 2)])


def is_covered(bench, **header):
    """Whether a marked group, whose second telegram is broken after the marker, goes unnoticed."""
    first, second = (telegram(50, place, 2, MARKER, HELLO, **header) for place in (0, 1))
    bench.records(12)
    for data in (first, second[:9]):
        bench.evc.read_balise(data, bench.front)
    bench.cycle()
    return not errors(bench)


def order(days=None, marker=9):
    validity = {"Q_VBCO": 0} if days is None else {"Q_VBCO": 1, "T_VBC": days}
    return track.packet(6, NID_VBCMK=marker, NID_C=track.COUNTRY, **validity)


def test_the_trackside_sets_and_removes_a_cover():
    bench = running()
    bench.balise(order(2, marker=8))
    assert not is_covered(bench)
    bench.balise(order(2))
    assert is_covered(bench)
    assert clauses(bench)[-2:] == ["3.15.9.3"] * 2
    assert not is_covered(bench, NID_C=1)
    bench.balise(order())
    assert not is_covered(bench)


def test_a_cover_hides_version_1_1_and_a_version_that_would_trip():
    bench = running("1", order(2))
    old = telegram(50, 0, 1, track.packet(200, Q_DIR=2, NID_VBCMK=9), M_VERSION=0b001_0001)
    for data in (old, bytes([0x80 | 0b111_0000]) + telegram(51, 0, 1, MARKER)[1:]):
        bench.evc.read_balise(data, 0)
    bench.cycle()
    assert (bench.mode, clauses(bench)) == ("FS", ["3.15.9.3"] * 2)


def test_a_cover_lasts_its_days_from_the_last_order():
    bench = Bench()
    bench.balise(order(5))
    bench.balise(order(2))
    bench.clock.advance(2 * 24 * 3600 - 5)
    bench.wait(4)
    assert bench.cab.display.mission.vbcs == [TWO_DAYS]
    bench.wait(2)
    assert (bench.cab.display.mission.vbcs, is_covered(bench)) == ([], False)


def test_a_consistent_group_of_another_country_deletes_a_cover():
    bench = running("1", order(2))
    run_over(bench, 100, group(7, NID_C=1)[:1])
    assert is_covered(bench)
    bench.balise(NID_C=1)
    assert not is_covered(bench)


def test_the_driver_sets_and_removes_a_cover_in_stand_by_only():
    bench = Bench()
    bench.enter(SetVBC=TWO_DAYS)
    (written,) = bench.records(28)
    assert [written[name] for name in ("NID_VBCMK", "NID_C", "T_VBC")] == [9, track.COUNTRY, 2]
    bench.start()
    bench.enter(RemoveVBC=REMOVAL)
    assert is_covered(bench)
    bench.set(cab_active=False)
    bench.set(cab_active=True)
    assert bench.add_cab().display.mission.vbcs == [TWO_DAYS]
    bench.enter(RemoveVBC=REMOVAL)
    (written,) = bench.records(29)
    assert (written["NID_C"], written["NID_VBCMK"]) == (track.COUNTRY, 9)
    assert [cab.display.mission.vbcs for cab in bench.cabs] == [[], []]
    assert not is_covered(bench)


def test_covers_past_the_limit_and_codes_past_24_bits_are_refused():
    bench = Bench()
    bench.enter(SetVBC=2**24)
    for marker in range(31):
        bench.balise(order(255, marker))
    assert (len(bench.cab.display.mission.vbcs), clauses(bench)) == (30, ["3.15.9"])
