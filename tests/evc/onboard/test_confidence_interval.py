"""Which end of the train counts for what (SUBSET-026 table 2a), with an odometer that may err."""

import pytest
from attrs import evolve

from dmi.codec.jru import Nid
from dmi.evc.monitoring import BrakePosition
from dmi.evc.ports import Accuracy
from support import trackside
from support.onboard import Bench

SUBSET_041 = Accuracy(fixed=5, share=0.05, speed=2 / 3.6)


def doubt(run):
    """3.6.4.1.5, with the default Q_NVLOCACC."""
    return 12 + 5 + 0.05 * run


def max_front_at(place):
    """Where the estimated front end is then."""
    return (place - doubt(0)) / 1.05


def min_front_at(place):
    return (place + doubt(0)) / 0.95


def erring(level="1", accuracy=SUBSET_041):
    bench = Bench()
    bench.set(accuracy=accuracy)
    return bench.start(level)


def assert_changes_at(bench, place, look, kmh=18):
    bench.jump(place - 2, kmh)
    before = look()
    bench.drive(place + 2, kmh)
    assert look() != before
    return look()


@pytest.mark.parametrize("level", ["1", "2"])
def test_the_min_safe_front_end_trips_at_the_end_of_authority(level):
    bench = erring(level).authorise(length=1000, danger=300)
    assert assert_changes_at(bench, min_front_at(1000), lambda: bench.mode) == "TR"


def test_a_restriction_holds_from_the_max_safe_front_to_the_min_safe_rear():
    bench = erring().authorise(steps=[(0, 120), (1000, 40), (1500, 120)])
    monitoring = assert_changes_at(bench, max_front_at(1000), lambda: bench.cab["Vtarget"], 41)
    assert not monitoring and bench.cab["Vperm"] == 40
    assert assert_changes_at(bench, min_front_at(1500 + 200), lambda: bench.cab["Vperm"]) == 120


def test_on_sight_lasts_while_the_interval_overlaps_its_area():
    bench = erring().authorise(trackside.area("OS", 1000, 500, ask=0))
    assert assert_changes_at(bench, max_front_at(1000), lambda: bench.mode) == "OS"
    bench.acknowledge()
    assert assert_changes_at(bench, min_front_at(1500), lambda: bench.mode) == "FS"


def test_a_level_is_asked_for_by_the_max_safe_front_and_entered_by_the_estimated_one():
    bench = erring().authorise(trackside.level_order("0", at=1000, ask=200))
    assert assert_changes_at(bench, max_front_at(800), lambda: bench.cab.requests)
    assert assert_changes_at(bench, 1000, lambda: bench.mode) == "UN"


def test_the_pantograph_is_down_from_the_max_to_the_min_safe_front():
    bench = erring().authorise(trackside.condition(3, 1000, 300))
    assert assert_changes_at(bench, max_front_at(1000), lambda: bench.cab.symbols) == ["TC01"]
    assert assert_changes_at(bench, min_front_at(1300), lambda: bench.cab.symbols) != ["TC01"]


def test_a_radio_hole_follows_the_estimated_front():
    bench = erring().authorise(trackside.condition(4, 1000, 300))
    assert assert_changes_at(bench, 1000, lambda: bench.cab.symbols) == ["TC12"]


def test_a_crossing_is_left_with_the_min_safe_front():
    bench = erring().authorise(trackside.crossing(1000, stop_within=200))
    bench.jump(900, 0)
    assert bench.cab.symbols == ["LX01"]
    assert assert_changes_at(bench, min_front_at(1020), lambda: bench.cab.symbols) == []


@pytest.mark.parametrize(("off", "has_run_out"), [(-2, False), (2, True)])
def test_the_max_safe_front_starts_the_end_timer(off, has_run_out):
    timer = {"Q_ENDTIMER": 1, "T_ENDTIMER": 1, "D_ENDTIMERSTARTLOC": 1000}
    bench = erring().authorise(length=2000, **timer)
    bench.jump(max_front_at(1000) + off, 0)
    bench.wait(2)
    bench.set(1)
    assert (bench.cab["Vperm"] == 0) == has_run_out


@pytest.mark.parametrize(("off", "use"), [(-2, 0), (2, 3)])
def test_an_emergency_stop_counts_until_the_min_safe_front_has_passed_it(off, use):
    bench = erring("2").authorise()
    bench.jump(min_front_at(1000) + off, 0)
    bench.rbc(15, NID_EM=1, D_REF=0, Q_DIR=1, D_EMERGENCYSTOP=1000)
    answers = [said for said in bench.air.heard if said["NID_MESSAGE"] == 147]
    assert [answer["Q_EMERGENCYSTOP"] for answer in answers] == [use]


def test_the_rbc_and_the_recorder_are_told_the_interval():
    bench = erring("2").authorise()
    bench.jump(1000, 0)
    bench.records()
    bench.wait(6)
    report, record = bench.air.heard[-1]["packets"][0], bench.records(Nid.TO_RBC)[-1]
    assert (report["D_LRBG"], report["L_DOUBTOVER"], report["L_DOUBTUNDER"]) == (1000, 67, 67)
    assert (record["L_DOUBTOVER_SOLR"], record["L_DOUBTUNDER_SOLR"]) == (67, 67)


def test_a_report_counts_its_doubt_from_its_own_group():
    """Without linking a group leaves the authority as unsure as it was (3.6.4.2.5 c)."""
    bench = erring("2").authorise(length=2000, danger=300)
    bench.jump(1000, 0)
    bench.balise()
    report = bench.air.heard[-1]["packets"][0]
    assert (report["D_LRBG"], report["L_DOUBTOVER"]) == (0, doubt(0))
    assert assert_changes_at(bench, min_front_at(2000), lambda: bench.mode) == "TR"


def test_the_calculated_release_speed_falls_with_the_distance_from_the_group():
    def release(length):
        bench = erring().authorise(length=length, danger=200, release="calculated")
        bench.jump(length - 1, 5)
        return bench.cab["Vrel"] or 0

    # 3.13.9.4.8.2 expects the trip 2 * 12 + 10 m and a tenth of the distance past the end.
    assert release(200) > release(1000) > release(1660) == 0


def test_the_distance_in_staff_responsible_has_a_doubt_of_its_own():
    """3.6.7.3: neither the way before nor a balise group counts."""
    bench = erring()
    bench.jump(3000, 0)
    bench.enter(VSR=40.0, DSR=400.0)
    bench.jump(3300, 35)
    before = bench.cab["Dtarget"]
    assert before == pytest.approx(100 - 5 - 0.05 * 300, abs=1.5)  # The curve ends a metre early.
    bench.balise()
    assert bench.cab["Dtarget"] == pytest.approx(before - 1.05 * 35 / 36, abs=0.2)


def emergency_intervention(speed_accuracy, **national):
    """Metres before the limit of authority, in the default case of ERA's braking curve tool 5.1."""
    bench = erring(accuracy=Accuracy(0, 0, speed_accuracy))
    data = bench.evc._equipment.state.data  # No display can enter the last two of these.
    freight = {"length": 400, "brake_percentage": 90, "brake_position": BrakePosition.FREIGHT_P}
    data.train = evolve(data.train, **freight, rotating_mass=10, traction_cut_off_time=2)
    bench.balise(trackside.national(Q_NVLOCACC=0, **national))
    slopes = trackside.gradients((0, 0), (2000, -5), (4000, 10))
    bench.balise(trackside.authority(6000, V_LOA=8), trackside.speeds((0, 160)), slopes)
    for place in range(3540, 3800):
        bench.jump(place, 160)
        if "emergency" in bench.brakes:
            return 6000 - place
    raise AssertionError("no intervention")


def test_the_emergency_intervention_comes_where_eras_tool_has_it():
    at_160 = (2 + 10 * 130 / 470) / 3.6  # SUBSET-041 5.3.1.2
    compensated = emergency_intervention(at_160)
    assert compensated == pytest.approx(2428.12, abs=6)  # The tool rounds by 5 m.
    assert compensated - emergency_intervention(at_160, Q_NVINHSMICPERM=1) > 200
