"""Expected values are those of SUBSET-026 3.13.10, tables 5 to 16."""

import pytest

from dmi.etcs import items
from support.zusi import brake, cab, etcs

CURVE = {"target": 0, "distance": 300, "curve": 1}


def statuses(rig, *speeds):
    found = []
    for speed in speeds:
        rig.feed(cab(speed=speed))
        found.append(rig.display.state[items.SUPERVISION_STATUS])
    return " ".join(found)


def test_a_warning_lasts_until_the_permitted_speed_is_kept(rig):
    rig.feed(cab(etcs(permitted=160)))
    assert statuses(rig, 160, 160.1, 165, 165.1, 161, 160, 161) == "NoS OvS OvS WaS WaS NoS OvS"
    assert rig.display.state[items.MONITORING] == "CSM"


@pytest.mark.parametrize("service", [False, True])
def test_only_zusis_brake_makes_an_intervention(rig, service):
    rig.feed(cab(etcs(permitted=80)))
    assert statuses(rig, 120) == "WaS"
    rig.feed(cab(etcs(brake(6, service=service), permitted=80)))
    assert (statuses(rig, 120, 20), rig.display.state.braking) == ("IntS IntS", True)
    rig.feed(cab(etcs(permitted=80)))
    assert (statuses(rig, 20), rig.display.state.braking) == ("NoS", False)


def test_a_brake_for_another_reason_leaves_the_status(rig):
    rig.feed(cab(etcs(brake(18), permitted=80)))
    assert (statuses(rig, 50), rig.display.state.braking) == ("NoS", True)


def test_the_approach_to_a_stop(rig):
    state = rig.display.state
    rig.feed(cab(etcs(permitted=100, target=0, distance=2000, release=25)))
    assert (state[items.MONITORING], state[items.RELEASE_SPEED]) == ("CSM", None)
    rig.feed(cab(etcs(permitted=60, release=25, **CURVE)))
    assert (state[items.MONITORING], statuses(rig, 0, 61, 66, 60)) == ("TSM", "IndS OvS WaS IndS")
    rig.feed(cab(etcs(permitted=20, release=25, **CURVE)))
    assert (state[items.MONITORING], statuses(rig, 25)) == ("TSM", "IndS")  # Table 11, r1
    rig.feed(cab(etcs(permitted=10, intervention=25, release=25, **CURVE)))
    assert (state[items.MONITORING], statuses(rig, 25)) == ("RSM", "IndS")
    assert (state[items.RELEASE_SPEED], state[items.TARGET_DISTANCE]) == (25, 300)


def test_a_target_at_the_permitted_speed_is_none(rig):
    rig.feed(cab(etcs(permitted=80, target=80, distance=0, curve=1), speed=70))
    state = rig.display.state
    assert (state[items.MONITORING], state[items.TARGET_SPEED]) == ("CSM", None)


@pytest.mark.parametrize(("level", "mode"), [("0", "UN"), ("NTC", "SN"), ("2", "SB"), ("2", "TR")])
def test_speeds_that_nothing_monitors_are_not_shown(rig, level, mode):
    rig.feed(cab(etcs(permitted=60, **CURVE), speed=90))
    rig.feed(cab(etcs(level=level, mode=mode, permitted=60, release=25, **CURVE)))
    shown = (items.PERMITTED_SPEED, items.TARGET_DISTANCE, items.SUPERVISION_STATUS)
    assert [rig.display.state[item] for item in shown] == [None] * 3
    assert rig.speaker.heard[-1] == "warning stopped"


def test_a_speed_that_does_not_come_again_lasts_until_the_mode_changes(rig):
    rig.feed(cab(etcs(permitted=60)) + cab(etcs()))
    assert rig.display.state[items.PERMITTED_SPEED] == 60
    rig.feed(cab(etcs(mode="SR")))
    assert rig.display.state[items.PERMITTED_SPEED] is None
