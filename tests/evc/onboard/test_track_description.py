"""Authorities, speeds and gradients, as the planning area and the dial show them."""

import pytest

from dmi.codec import balise
from support import trackside as track
from support.onboard import Bench, running


def speeds(bench):
    return bench.cab.profiles["SpeedProfile"]


def test_the_profiles_hold_the_train_s_length_and_top_speed():
    bench = Bench().start()
    steps = [(0, 200), (1000, 80), (1500, 120)]
    slopes = track.gradients((0, 5), (1200, -12))
    bench.balise(track.authority(3000), track.speeds(*steps), slopes)
    assert speeds(bench) == ((1000, 160), (1700, 80), (3000, 120))
    assert bench.cab.profiles["GradientProfile"] == ((1200, 5), (3000, -12))
    bench.jump(500)
    bench.balise(track.speeds((1500, 60)))  # 3.7.3.1
    assert speeds(bench) == ((1000, 160), (1700, 80), (2000, 120), (3000, 60))


def test_scales_and_a_far_odometer():
    bench = Bench(front=-7_000_100.0).start()
    bench.balise(*(packet | {"Q_SCALE": 2} for packet in track.route(300)))
    [(end, _)] = speeds(bench)
    assert end - bench.cab["Dstart"] == 3000


@pytest.mark.parametrize(
    ("categories", "speed"),
    [  # The train is a passenger train with 150 mm of cant deficiency: NC_CDTRAIN 3.
        ([{"Q_DIFF": 0, "NC_CDDIFF": cant, "V_DIFF": 20 + 2 * cant} for cant in (1, 2, 4)], 120),
        ([{"Q_DIFF": 1, "NC_DIFF": 2, "V_DIFF": 28}], 140),
        ([{"Q_DIFF": 2, "NC_DIFF": 2, "V_DIFF": 28}], 100),
        ([{"Q_DIFF": 1, "NC_DIFF": 0, "V_DIFF": 12}], 100),
    ],
)
def test_the_train_s_category_chooses_its_speed(categories, speed):
    packets = track.route(3000, (0, 100))
    packets[1]["speeds"][0]["categories"] = categories
    bench = Bench().start()
    bench.balise(*packets)
    assert bench.cab["Vperm"] == speed


def test_the_signal_s_speed_is_a_ceiling():
    assert running(V_MAIN=12).cab["Vperm"] == 60


def test_temporary_restrictions_are_replaced_and_revoked_by_number():
    slow = [track.restriction(7, 1000, 200, 60), track.restriction(255, 2000, 100, 40)]
    bench = running("1", *slow, length=3000)
    assert speeds(bench) == ((1000, 120), (1200, 60), (2000, 120), (2100, 40), (3000, 120))
    bench.balise(track.restriction(7, 1500, 500, 80))
    assert speeds(bench) == ((1500, 120), (2000, 80), (2100, 40), (3000, 120))
    bench.balise(track.packet(66, NID_TSR=7), track.packet(66, NID_TSR=255))
    assert speeds(bench) == ((2000, 120), (2100, 40), (3000, 120))


def test_a_temporary_restriction_holds_in_un():
    bench = Bench().start("0")
    bench.balise(track.restriction(1, 0, 200, 60))
    assert bench.cab["Vperm"] == 60


@pytest.mark.parametrize(
    "short", [track.speeds((0, 80), end=1040), track.gradients((0, 0), end=1040)]
)
def test_an_authority_needs_the_track_described_up_to_its_danger_point(short):
    bench = Bench().start()
    bench.balise(*track.route(1000, danger=50), short)
    assert bench.mode == "SR"
    bench.balise(track.authority(1000, danger=40))
    assert bench.mode == "FS"


@pytest.mark.parametrize(("release", "speed"), [(25, 25), ("national", 40)])
def test_the_release_speed(release, speed):
    bench = running(length=500, danger=200, release=release)
    bench.jump(490, speed - 1)
    assert [bench.cab[name] for name in ("Supervision1", "Vrel", "Dtarget")] == ["RSM", speed, 10]
    bench.set(speed + 1)
    assert bench.brakes == "emergency"


def test_a_limit_of_authority_becomes_an_end_when_its_time_is_up():
    bench = running(length=2000, V_LOA=12, T_LOA=10)
    bench.wait(9.9)
    assert bench.cab["VLOA"] == 60
    bench.wait(0.3)
    assert (bench.cab["VLOA"], speeds(bench)) == (None, ((2000, 120),))


@pytest.mark.parametrize(("front", "end"), [(1090, None), (900, 1000), (1110, 3000)])
def test_a_section_s_time_out(front, end):
    timer = {"Q_SECTIONTIMER": 1, "T_SECTIONTIMER": 5, "D_SECTIONTIMERSTOPLOC": 100}
    bench = running(length=2000, sections=[{"L_SECTION": 1000, "Q_SECTIONTIMER": 0}], **timer)
    bench.jump(front)
    assert speeds(bench) == ((3000, 120),)
    bench.wait(5.2)
    assert (bench.mode, speeds(bench)) == (("FS", ((end, 120),)) if end else ("TR", ()))


def test_the_end_section_s_time_out_withdraws_the_authority_to_the_train():
    bench = running(length=2000, Q_ENDTIMER=1, T_ENDTIMER=3, D_ENDTIMERSTARTLOC=500)
    bench.wait(4)
    bench.jump(1600)
    bench.wait(2.9)
    assert speeds(bench) == ((2000, 120),)
    bench.wait(0.3)
    assert (bench.mode, speeds(bench)) == ("FS", ((1600, 120),))


def test_the_overlap_ends_at_standstill_and_leaves_the_danger_point():
    overlap = {"Q_OVERLAP": 1, "D_STARTOL": 300, "T_OL": 1023, "D_OL": 300, "V_RELEASEOL": 8}
    bench = running(length=1000, danger=50, release=15, **overlap)
    bench.jump(990, 10)
    assert bench.cab["Vrel"] == 40
    bench.set(0)
    assert bench.cab["Vrel"] == 15


def test_a_crossing_with_a_stop_opens_only_once_the_train_stands_before_it():
    bench = running("1", track.crossing(1000, stop_within=50), length=3000)
    assert (speeds(bench), bench.cab.symbols) == (((1000, 120),), [])
    bench.jump(940, 20)
    bench.set(0)
    assert (speeds(bench), bench.cab.symbols) == (((1000, 120),), ["LX01"])
    bench.jump(960, 0)
    assert (speeds(bench), bench.cab["Vperm"]) == (((1020, 20), (3000, 120)), 20)
    bench.jump(1021)
    assert (bench.mode, bench.cab.symbols, bench.cab["Vperm"]) == ("FS", [], 120)


def test_a_crossing_without_a_stop_opens_to_a_train_that_is_slow_enough():
    for speed, mode in ((19, "FS"), (21, "TR")):
        bench = running("1", track.crossing(1000))
        bench.jump(850)
        bench.drive(1010, speed)
        assert bench.mode == mode


def test_a_crossing_that_becomes_protected_is_no_longer_an_end():
    bench = running("1", track.crossing(1000), length=3000)
    bench.balise(track.crossing(1000) | {"Q_LXSTATUS": 0})
    assert speeds(bench) == ((3000, 120),)


def test_the_lowest_speed_in_ls():
    bench = running(
        "1", track.area("LS"), length=3000, V_LOA=12, steps=[(0, 120), (900, 50), (1000, 90)]
    )
    assert bench.cab["VLSSMA"] == 50
    bench.jump(1201)
    assert bench.cab["VLSSMA"] == 60
    bench.balise(track.packet(181))
    assert bench.cab["VLSSMA"] is None
    bench.balise(track.packet(180, Q_LSSMA=1, T_LSSMA=2))
    bench.wait(1.8)
    assert bench.cab["VLSSMA"] is None
    bench.wait(0.3)
    assert [record["V_LSSMA"] for record in bench.records(44)] == [50, 60, 1023, 60]


def test_packets_count_in_their_direction_only():
    bench = Bench().start()
    bench.balise(*(packet | {"Q_DIR": 0} for packet in track.route()))
    assert bench.mode == "SR"
    for telegram in reversed(bench.telegrams(*(packet | {"Q_DIR": 0} for packet in track.route()))):
        bench.evc.read_balise(telegram, 0)
    bench.cycle()
    assert bench.mode == "FS"


def _recounted(telegram, counter):
    return balise.encode(balise.decode(telegram) | {"M_MCOUNT": counter})


@pytest.mark.parametrize(
    "damage",
    [
        lambda first, second: [first, second[:-8]],
        lambda first, second: [b"", second],
        lambda first, second: [second],
        lambda first, second: [_recounted(first, 1), _recounted(second, 2)],
    ],
)
def test_a_faulty_group_is_rejected_whole_and_stops_the_train(damage):
    bench = running(length=3000)
    bench.jump(300, 36)
    for telegram in damage(*bench.telegrams(*track.route(9000))):
        bench.evc.read_balise(telegram, 300)
    bench.wait(2)
    assert (bench.brakes, bench.cab.messages()) == ("service", ["Balise read error"])
    assert (speeds(bench), len(bench.records(12))) == (((3000, 120),), 1)
    bench.set(0)
    assert (bench.brakes, speeds(bench)) == ("", ((320, 120),))


def test_a_newer_language_trips():
    bench = running()
    telegram = bench.telegrams()[0]
    bench.evc.read_balise(bytes([0x80 | 0b100_0000]) + telegram[1:], 0)
    bench.cycle()
    assert (bench.mode, bench.cab.messages()) == ("TR", ["Trackside not compatible"])
