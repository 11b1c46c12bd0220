"""The MRSP, the choice of target, and what the display is given."""

import gc
import sys
from math import inf

import pytest
from pytest import approx

from dmi.etcs.terms import Monitoring
from dmi.evc.monitoring import (
    KMH,
    AdhesionAid,
    EndOfAuthority,
    Gradient,
    LimitOfAuthority,
    NationalValues,
    Restriction,
    Target,
    TargetKind,
    Track,
)
from support.braking import DEFAULTS, PASSENGER, at, monitor_on

STOP = EndOfAuthority(5000)
STOP_TARGET = Target(TargetKind.EOA, 5000, 0)
INDICATION = 5000 - 1407.47  # at 108 km/h, see test_limits


def test_the_mrsp_is_the_lowest_of_all_restrictions():
    restrictions = [
        Restriction(1500, 1800, 10),
        Restriction(0, 1000, 50),
        Restriction(1000, 2000, 20, train_length_delay=True),
        Restriction(2000, 4000, 30),
    ]
    profile = monitor_on(restrictions=restrictions).speed_profile(100, 9000)
    top = 160 * KMH
    assert profile == [(100, top), (1000, 20), (1500, 10), (1800, 20), (2200, 30), (4000, top)]
    under_a_ceiling = monitor_on(restrictions=restrictions, ceiling=15)
    assert under_a_ceiling.speed_profile(0, 1700) == [(0, 15), (1500, 10)]


@pytest.mark.parametrize(("front", "ceiling"), [(979, 30), (981, 20), (2019, 20), (2021, 30)])
def test_a_restriction_holds_from_the_max_to_the_min_safe_front(front, ceiling):
    monitor = monitor_on(restrictions=[Restriction(1000, 2000, 20)], ceiling=30)
    assert at(monitor, front, 0, doubt=20).permitted_speed == ceiling


def test_a_list_changed_in_place_is_noticed():
    restrictions = []
    monitor = monitor_on(restrictions=restrictions)
    restrictions.append(Restriction(-inf, inf, 10))
    monitor.set_track(Track(restrictions=restrictions), PASSENGER, DEFAULTS)
    assert at(monitor, 0, 0).ceiling_speed == 10


def test_csm_marks_the_first_indication_and_shows_no_target():
    result = at(monitor_on(authority=STOP), 3500, 108, doubt=10)
    assert result.indication_distance == approx(INDICATION - 3510, abs=0.01)
    assert result.indication_target == STOP_TARGET
    assert (result.target, result.target_distance, result.time_to_indication) == (None, None, None)


def test_a_drop_that_the_train_already_keeps_is_not_marked():
    monitor = monitor_on(restrictions=[Restriction(2000, 2500, 80 * KMH)], authority=STOP)
    assert at(monitor, 0, 90).indication_target == Target(TargetKind.MRSP, 2000, 80 * KMH)
    assert at(monitor, 0, 70).indication_target == STOP_TARGET
    assert at(monitor_on(authority=LimitOfAuthority(500, 20)), 0, 70).indication_distance is None


def test_below_the_release_speed_the_start_of_rsm_is_marked():
    monitor = monitor_on(authority=EndOfAuthority(5000, 5500, 40 * KMH))
    assert at(monitor, 4000, 30).indication_distance == approx(1000 - 127.82, abs=0.01)


def test_national_values_may_ask_for_the_target_in_csm():
    national = NationalValues(a_nvmaxredadh2=AdhesionAid.TARGET_INFORMATION)
    result = at(monitor_on(national=national, authority=STOP), 1000, 108)
    assert result.monitoring is Monitoring.CSM
    assert (result.target, result.target.speed, result.target_distance) == (STOP_TARGET, 0, 4000)


def test_or_for_the_time_to_indication_in_its_last_14_seconds():
    national = NationalValues(a_nvmaxredadh2=AdhesionAid.TIME_TO_INDICATION)
    monitor = monitor_on(national=national, authority=STOP)
    assert at(monitor, INDICATION - 30 * 14.1, 108).time_to_indication is None
    assert at(monitor, INDICATION - 30 * 13.9, 108).time_to_indication == approx(13.9, abs=0.01)
    assert at(monitor, INDICATION, 0).time_to_indication is None


def test_the_distance_is_to_the_nearer_of_eoa_and_svl():
    monitor = monitor_on(authority=EndOfAuthority(5000, 5020))
    assert at(monitor, 4000, 100, doubt=10).target_distance == 1000
    assert at(monitor, 4000, 100, doubt=50).target_distance == 970


def approach(monitor, start, end):
    """Results of a drive just under the permitted speed."""
    location, kmh = start, 108
    while location < end:
        result = at(monitor, location, kmh)
        yield location, result
        kmh = max(min(kmh, result.permitted_speed / KMH - 1), kmh - 0.4, 1)
        location += kmh * KMH * 0.1


@pytest.mark.parametrize(
    ("drop", "shown"), [(3000, ["MRSP", None, "EOA"]), (4700, ["MRSP", "EOA"]), (4990, ["EOA"])]
)
def test_a_speed_drop_before_the_eoa(drop, shown):
    monitor = monitor_on(restrictions=[Restriction(drop, 6000, 60 * KMH)], authority=STOP)
    kinds, permitted = [None], inf
    for location, result in approach(monitor, 1000, 4980):
        kind = result.target and result.target.kind.name
        if kind != kinds[-1]:
            kinds.append(kind)
        if kind:
            assert result.target.speed <= result.permitted_speed
            assert 0 <= result.target_distance <= result.target.location - location
        assert not result.service_brake
        permitted = result.permitted_speed
    assert kinds[1:] == shown
    assert permitted < 20 * KMH


def test_a_masked_target_is_shown_in_place_of_the_one_that_masks_it():
    # 800 m ahead at 108 km/h, the drop to 70 has the lower permitted speed. But at 70 km/h the
    # EOA's indication lies 763 m before it, well in rear of the drop.
    drop = [Restriction(4400, 6000, 70 * KMH)]
    alone = at(monitor_on(restrictions=drop), 3600, 108)
    assert alone.permitted_speed < at(monitor_on(authority=STOP), 3600, 108).permitted_speed
    both = at(monitor_on(restrictions=drop, authority=STOP), 3600, 108)
    assert (both.target, both.permitted_speed) == (STOP_TARGET, alone.permitted_speed)


def test_shorter_build_up_times_do_not_raise_the_permitted_speed():
    fast, slow = (at(monitor_on(authority=STOP), 4950, kmh).permitted_speed for kmh in (15, 10))
    assert slow > fast
    monitor = monitor_on(authority=STOP)
    assert [at(monitor, 4950, kmh).permitted_speed for kmh in (15, 10)] == [fast, fast]


def test_a_relocation_does_not_end_tsm():
    monitor = monitor_on(authority=STOP)
    at(monitor, 3700, 108)
    monitor.set_track(Track(authority=EndOfAuthority(5004)), PASSENGER, DEFAULTS)
    result = at(monitor, 3800, 60)
    assert (result.monitoring, result.target_distance) == (Monitoring.TSM, 1204)


def test_tsm_ends_when_the_ceiling_comes_down_to_the_target():
    drop = [Restriction(5000, 6000, 60 * KMH)]
    monitor = monitor_on(restrictions=drop)
    assert at(monitor, 4000, 108).monitoring is Monitoring.TSM
    monitor.set_track(Track(restrictions=drop, ceiling=60 * KMH), PASSENGER, DEFAULTS)
    assert at(monitor, 4010, 50).monitoring is Monitoring.CSM


def calls_in_a_cycle(kilometres):
    starts = range(0, kilometres * 1000, 500)
    monitor = monitor_on(
        restrictions=[Restriction(x, x + 500, (40, 30, 20, 35)[x // 500 % 4]) for x in starts],
        gradients=[Gradient(x, x + 500, x // 500 % 7 - 3) for x in starts],
        authority=EndOfAuthority(kilometres * 1000),
    )
    events = []
    gc.disable()  # A collection would add the calls of its finalisers and hooks.
    sys.setprofile(lambda *event: events.append(event))
    try:
        at(monitor, 100, 120)
    finally:
        sys.setprofile(None)
        gc.enable()
    return len(events)


def test_a_longer_line_takes_no_more_work_in_a_cycle():
    assert calls_in_a_cycle(200) == calls_in_a_cycle(20)
