"""Linking, the LRBG and relocation (SUBSET-026 3.4, 3.6.2, 3.6.4, 3.16.2)."""

import pytest

from dmi.evc.ports import Accuracy
from support import trackside as track
from support.linking import (
    BRAKE,
    NO_REACTION,
    REPOSITIONING,
    TRIP,
    clauses,
    errors,
    group,
    linking,
    run_over,
    telegram,
)
from support.onboard import Bench, running

HELLO = track.text("Hello")
READ_ERROR = ["Balise read error"]
BASE = track.COUNTRY << 14


def linked(level="1", *, accuracy=None, **options):
    """An authority to 3000 m, and groups 11, 12 and 13 at 1000, 1500 and 2000 m."""
    bench = Bench().start(level)
    bench.set(accuracy=accuracy)
    bench.authorise(linking((11, 1000), (12, 1500), (13, 2000), **options), length=3000)
    bench.jump(400, 72)
    return bench


def end(bench):
    """Of the authority by the odometer, as the planning area shows it."""
    return bench.front + bench.evc._equipment.stored.nearest_end - bench.evc._equipment.state.front


def report(bench):
    bench.air.heard.clear()
    bench.wait(6)
    return [one for one in bench.air.heard if one["NID_MESSAGE"] == 136][-1]["packets"][0]


# The window is 1000 m, with 5 m for this group and Q_NVLOCACC's 12 m for the one before.
@pytest.mark.parametrize("level", "12")
@pytest.mark.parametrize("at", [984, 1000, 1016])
def test_a_group_in_its_window_is_taken_and_relocates_the_authority(level, at):
    bench = linked(level, reaction=TRIP)
    run_over(bench, at, group(11, HELLO))
    assert (bench.mode, bench.brakes, bench.cab.messages()) == ("FS", "", ["Hello"])
    assert end(bench) == pytest.approx(at + 2000)


@pytest.mark.parametrize("at", [982, 1018, None])
@pytest.mark.parametrize(
    ("reaction", "mode", "brakes", "told"),
    [
        (TRIP, "TR", "emergency", READ_ERROR),
        (BRAKE, "FS", "service", READ_ERROR),
        (NO_REACTION, "FS", "", []),
    ],
)
def test_a_group_early_late_or_missed_gets_its_reaction(at, reaction, mode, brakes, told):
    bench = linked(reaction=reaction)
    run_over(bench, at or 1000, group(11, HELLO) if at else [])
    assert (bench.mode, bench.brakes, bench.cab.messages()) == (mode, brakes, told)
    assert errors(bench) == [(11, 0)]


def test_the_service_brake_ends_authority_and_linking_where_the_train_stops():
    bench = linked()
    run_over(bench, 1000, [])
    bench.set(0)
    assert (bench.brakes, end(bench)) == ("", pytest.approx(bench.front))
    bench.balise(*track.route())  # It is not announced.
    assert end(bench) == pytest.approx(bench.front + 20000)


@pytest.mark.parametrize(("at", "found"), [(1070, []), (1073, [(11, 0)])])
def test_the_window_grows_with_the_odometer_s_doubt(at, found):
    bench = linked(accuracy=Accuracy(0, 0.05, 0))  # 5 m + 12 m + 5 % of 1070 m
    run_over(bench, at, group(11))
    assert errors(bench) == found


def test_an_announced_group_resets_the_interval_to_its_own_accuracy():
    bench = linked("2", accuracy=Accuracy(5, 0.05, 0))
    run_over(bench, 1040, group(11))
    bench.jump(1140, 0)
    told = report(bench)
    assert (told["NID_LRBG"], told["D_LRBG"], told["L_DOUBTOVER"]) == (BASE | 11, 100, 5 + 5 + 5)


@pytest.mark.parametrize(("is_renewed", "mode"), [(False, "FS"), (True, "TR")])
def test_without_linking_an_authority_gets_surer_only_when_it_is_renewed(is_renewed, mode):
    bench = Bench().start("2")
    bench.set(accuracy=Accuracy(5, 0.05, 0))
    bench.authorise(length=1100)
    bench.jump(1000, 0)
    bench.balise()
    if is_renewed:
        bench.rbc(3, *track.route(100, radio=True))
    bench.jump(1140, 10)  # The doubt is 17 m and 5 % of either 1140 m or 140 m.
    assert bench.mode == mode


def test_the_wrong_direction_trips_whatever_the_reaction():
    bench = linked(reaction=NO_REACTION)
    run_over(bench, 997, group(11, HELLO | {"Q_DIR": 2})[::-1])
    assert (bench.mode, bench.cab.messages()) == ("TR", READ_ERROR)


def test_a_group_announced_in_reverse_counts_from_its_last_balise():
    bench = linked(nominal=0)
    run_over(bench, 1000, group(11, HELLO | {"Q_DIR": 0})[::-1])
    assert (bench.cab.messages(), end(bench)) == (["Hello"], pytest.approx(3003))


def test_a_group_that_is_not_announced_is_ignored_with_its_faults():
    bench = linked()
    run_over(bench, 500, group(99, HELLO))
    run_over(bench, 600, group(98)[:1])
    assert (bench.brakes, bench.cab.messages(), errors(bench)) == ("", [], [])
    assert clauses(bench) == ["3.4.4.4.2"] * 2


def test_an_unlinked_group_is_taken_but_is_no_lrbg():
    bench = linked("2")
    run_over(bench, 500, group(99, HELLO, Q_LINK=0))
    assert (bench.cab.messages(), report(bench)["NID_LRBG"]) == (["Hello"], bench.last_group)
    run_over(bench, 700, group(98, Q_LINK=0)[:1])
    assert (bench.brakes, errors(bench)) == ("service", [(98, 2)])


def test_after_the_last_announced_group_any_is_taken():
    bench = running("1", linking((11, 1000)))
    run_over(bench, 1000, group(11))
    run_over(bench, 1200, group(99, HELLO))
    assert bench.cab.messages() == ["Hello"]


def test_the_next_group_inside_the_window_stands_for_a_miss_and_is_checked_itself():
    bench = running("1", linking((11, 1000), (12, 1010), reaction=NO_REACTION))
    run_over(bench, 1008, group(12, HELLO))
    assert (errors(bench), bench.cab.messages()) == ([(11, 0)], ["Hello"])


def test_a_later_group_before_the_window_is_only_rejected():
    bench = linked(reaction=TRIP)
    run_over(bench, 500, group(12, HELLO))
    assert (bench.mode, bench.cab.messages(), clauses(bench)) == ("FS", [], ["3.4.4.4.3.2"])


@pytest.mark.parametrize(("between", "brakes"), [([], "service"), (group(99), "")])
def test_two_missed_in_a_row_brake_unless_any_balise_was_found(between, brakes):
    bench = linked(reaction=NO_REACTION)
    run_over(bench, 1000, [])
    run_over(bench, 1200, between)
    run_over(bench, 1500, [])
    assert bench.brakes == brakes
    assert errors(bench) == [(11, 0), (12, 0), *([(12, 7)] if brakes else [])]


@pytest.mark.parametrize(("reaction", "mode"), [(TRIP, "TR"), (NO_REACTION, "FS")])
def test_a_faulty_announced_group_gets_the_linking_reaction(reaction, mode):
    bench = linked(reaction=reaction)
    run_over(bench, 1000, group(11)[:1])
    assert (bench.mode, errors(bench), "service" in bench.brakes) == (mode, [(11, 1)], False)


def test_the_rbc_is_told_of_an_error():
    bench = linked("2", reaction=NO_REACTION)
    run_over(bench, 1000, [])
    told = [packet for message in bench.air.heard for packet in message["packets"]]
    assert [packet["M_ERROR"] for packet in told if packet["NID_PACKET"] == 4] == [0]


def test_linking_that_comes_late_relocates_to_the_group_already_passed():
    bench = Bench().start("2")
    bench.balise()
    run_over(bench, 508, group(11), beyond=4)
    bench.rbc(3, *track.route(3000, radio=True), linking((11, 500), (12, 900), reaction=TRIP))
    run_over(bench, 908, group(12))
    assert (bench.mode, errors(bench), end(bench)) == ("FS", [], pytest.approx(3008))


def test_linking_waits_for_its_level_and_ends_with_the_mode():
    bench = Bench().start("0")
    bench.balise(track.level_order("1", at=500), *track.route(), linking((11, 100), (12, 900)))
    run_over(bench, 600, [])
    assert (bench.mode, errors(bench)) == ("FS", [])
    bench.set(0)
    bench.enter(GenCommand="Override")
    bench.balise(*track.route())
    run_over(bench, 900, [])
    assert (bench.mode, errors(bench)) == ("FS", [])


@pytest.mark.parametrize(("nominal", "shown"), [(1, ["Hello"]), (0, [])])
def test_linking_tells_a_single_balise_s_direction(nominal, shown):
    bench = linked(nominal=nominal)
    run_over(bench, 1000, [telegram(11, 0, 1, HELLO)])
    assert bench.cab.messages() == shown


def test_without_a_direction_a_single_balise_says_only_what_holds_both_ways():
    bench = Bench().start()
    bench.jump(10)
    bench.evc.read_balise(telegram(11, 0, 1, HELLO, track.text("Both", Q_DIR=2)), 10)
    bench.cycle()
    assert (bench.cab.messages(), clauses(bench)) == (["Both"], ["3.6.3.1.4"])


@pytest.mark.parametrize("orientation", [0, 1])
def test_the_rbc_tells_a_single_balise_s_direction_from_a_report_by_two_groups(orientation):
    bench = Bench().start("2")

    def single(number, at):
        bench.jump(at + 10)
        bench.evc.read_balise(telegram(number, 0, 1), at)
        told = report(bench)
        return [told[name] for name in ("NID_PACKET", "NID_PRVLRBG", "Q_DIRLRBG", "Q_DIRTRAIN")]

    assert single(11, 100) == [1, 2**24 - 1, 2, 2]
    assert single(12, 200) == [1, BASE | 11, 1, 1]
    bench.rbc(45, NID_LRBG=BASE | 12, Q_ORIENTATION=orientation)
    told = report(bench)
    assert (told["NID_PACKET"], told["Q_DIRLRBG"], told["Q_DLRBG"]) == (0, orientation, orientation)


def test_repositioning_sets_the_section_s_end_and_a_second_one_brakes():
    """The figures are those of figure 25, with the train on track 2."""
    bench = running("1", linking((REPOSITIONING, 700)), length=1200)
    run_over(bench, 300, group(20, HELLO))
    assert clauses(bench) == ["3.4.4.4.2.1"]
    run_over(bench, 600, group(21, track.packet(16, L_SECTION=800)))
    assert (end(bench), bench.brakes) == (pytest.approx(1400), "")
    run_over(bench, 650, group(22, track.packet(16, L_SECTION=900)))
    assert (end(bench), errors(bench)) == (pytest.approx(1400), [(22, 8)])
    assert bench.brakes == "service"


def test_repositioning_that_is_not_announced_does_nothing():
    bench = running(length=1200)
    run_over(bench, 600, group(21, track.packet(16, L_SECTION=800)))
    assert end(bench) == pytest.approx(1200)
