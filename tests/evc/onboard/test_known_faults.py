"""Faults that users of other on-boards have reported."""

import pytest

from dmi.codec.stm_packets import State
from support import trackside as track
from support.ls06 import plug_in
from support.onboard import Bench, running


@pytest.mark.parametrize("level", ["1", "2"])
def test_passing_the_end_of_authority_trips_brakes_and_says_so(level):
    bench = running(level, length=500, danger=200)
    bench.jump(480, 20)
    bench.drive(499, 20)
    assert (bench.mode, bench.brakes, bench.cab["Supervision1"]) == ("FS", "", "RSM")
    bench.drive(500.1, 20)
    assert (bench.mode, bench.brakes, bench.cab["Brake"]) == ("TR", "emergency", True)
    assert bench.cab.messages() == ["Unauthorized passing of EOA / LOA"]
    assert bench.cab.requests == []  # 4.4.13.1.4: only at standstill.
    assert [record["M_BRAKE_COMMAND_STATE"] for record in bench.records(3)] == [1]
    bench.set(0)
    bench.wait(2)
    assert (bench.cab.requests, bench.brakes) == (["TR"], "emergency")
    bench.acknowledge()
    assert (bench.mode, bench.brakes) == ("PT", "")
    assert bench.cab.messages() == ["Unauthorized passing of EOA / LOA"]


def planned_changes(cab):
    """Each speed change in the planning area, as its distance and the speed after it."""
    points = cab.profiles["SpeedProfile"]
    after = [*(speed for _, speed in points[1:]), cab["VLOA"] or 0]
    return [(at - cab["Dstart"], speed) for (at, _), speed in zip(points, after, strict=True)]


@pytest.mark.parametrize(
    ("drop", "danger", "targets"),
    [(2000, 50, {60, 0}), (2960, 50, {0}), (2700, 400, {60, 0}), (3020, 3000, {0})],
)
def test_bar_dial_and_planning_follow_the_same_targets_on_every_cycle(drop, danger, targets):
    bench = running(length=3000, danger=danger, steps=[(0, 140), (drop, 60)])
    cab, seen = bench.cab, set()
    bench.jump(200, 130)
    while bench.front < 2995:
        bench.set(max(cab["Vperm"] - 2, 20))
        changes = planned_changes(cab)
        assert changes[-1] == (pytest.approx(3000 - bench.front, abs=0.1), 0)
        if cab["Vtarget"] is not None:
            seen.add(cab["Vtarget"])
            # 3.13.10.4.7 ends a drop's distance early.
            at = (drop if cab["Vtarget"] else 3000) - bench.front
            assert (pytest.approx(at, abs=0.1), cab["Vtarget"]) in changes or drop > 3000
            early = at - cab["Dtarget"]
            assert 0 <= early < 200 if cab["Vtarget"] else early == pytest.approx(0, abs=0.1)
            assert cab.display.supervision.bar_distance == cab["Dtarget"]
        else:
            assert pytest.approx(cab["IndicationTarget"], abs=0.1) in [at for at, _ in changes]
    assert targets <= seen <= {60, 0}


@pytest.mark.parametrize("level", ["1", "2"])
@pytest.mark.parametrize("group", [300, 1100, 1500, 2500, 2900])
def test_passing_a_balise_group_makes_nothing_jump(level, group):
    """The group tells the same route from where it lies; the other train passes no group."""

    def told_from(at):
        steps = [(0, 120), (1400 - at, 80)] if at < 1400 else [(0, 80)]
        extra = [track.condition(3, max(1450 - at, 0), 1600 - max(at, 1450))] if at < 1600 else []
        return extra, {"length": 3000 - at, "danger": 200, "release": "calculated", "steps": steps}

    def seen(cab):
        names = ("Mode", "Vperm", "VSBI", "Vtarget", "Dtarget", "Vrel", "Dstart", "Supervision1")
        ahead = [point for point in planned_changes(cab) if point[0] > 0]
        orders = [point for point in cab.profiles["TrackCondProfile"] if point[0] > cab["Dstart"]]
        items = [cab[name] for name in (*names, "Supervision2", "IndicationMarker")]
        return items, ahead, orders, cab.symbols, cab.sounds()

    extra, options = told_from(0)
    benches = passing, other = [running(level, *extra, **options) for _ in range(2)]
    for bench in benches:
        bench.jump(group - 20, 20 if group > 2600 else 70)
        bench.drive(group, 20 if group > 2600 else 70)
        bench.cab.sounds()
    extra, options = told_from(group)
    packets = [
        *track.route(options.pop("length"), *options.pop("steps"), radio=level == "2", **options)
    ]
    for telegram in passing.telegrams(*(packets + extra if level == "1" else ())):
        passing.evc.read_balise(telegram, group)
    if level == "2":
        passing.air.say(3, *packets, *extra)
    for _ in range(30):
        for bench in benches:
            bench.cycle()
        assert seen(passing.cab) == seen(other.cab)
    assert len(passing.records(6)) == len(other.records(6)) + 2


def test_an_stm_is_usable_after_the_cab_is_closed_and_opened():
    bench = Bench()
    stm = plug_in(bench)
    for _ in range(2):
        bench.start("NTC").wait(0.5)
        assert (bench.mode, stm.state, bench.brakes) == ("SN", State.DA, "")
        assert bench.cab.display.stms.active.objects.shown
        bench.set(40)
        stm.moving = True
        bench.wait(21)  # Its vigilance check runs out.
        assert bench.brakes == "emergency"
        bench.set(0)
        bench.set(cab_active=False)
        bench.wait(1)
        stm.moving = False
        assert (stm.state, bench.brakes, bench.cab.display.stms.active) == (State.CS, "", None)
        bench.set(cab_active=True)
        bench.wait(12)  # Longer than any time-out.
        assert (bench.mode, stm.state, bench.cab.messages()) == ("SB", State.HS, [])


@pytest.mark.parametrize("level", ["1", "2"])
@pytest.mark.parametrize("target", [40, 60, 100])
@pytest.mark.parametrize("is_limit_of_authority", [False, True])
def test_the_target_distance_ends_where_the_permitted_speed_meets_the_target_speed(
    level, target, is_limit_of_authority
):
    """3.13.10.4.7"""
    steps = [(0, 140)] if is_limit_of_authority else [(0, 140), (2500, target)]
    end = {"length": 2500, "V_LOA": target // 5} if is_limit_of_authority else {}
    bench = running(level, steps=steps, **end)
    bench.jump(500, 130)
    while bench.cab["Dtarget"] != 0:
        assert bench.cab["Vperm"] > target
        bench.set(max(bench.cab["Vperm"] - 5, target))
    # 3.13.9.3.5.9 b reckons with the speed error of SUBSET-041, which this train does not have.
    speed_error = 2 + 10 * (target - 30) / 470
    assert bench.cab["Vperm"] == pytest.approx(target + speed_error, abs=0.3)
    assert bench.front < 2490
    bench.drive(2495, target)
    assert (bench.cab["Vtarget"], bench.cab["Dtarget"]) == (target, 0)
