"""Each criterion, on logbooks that are written out, and a line file's complaints about them."""

import pytest

from dmi.errors import InputError
from dmi.marks.criteria import Criteria
from dmi.marks.judge import judge, verdict
from dmi.marks.logbook import Happening, Kind
from support.journey import make_layout

LOGBOOK = [
    Happening(*said)
    for said in [
        (0, 0, Kind.START),
        (0, 0, Kind.DRIVING, "", 1),
        (2, 0, Kind.TRAIN_DATA, "length", 0),
        (3, 0, Kind.AUTO_ACKNOWLEDGED, "Mode", 50),
        (4, 0, Kind.DRIVING, "", 0),
        (5, 0, Kind.TRAIN_DATA, "", 1),
        (6, 0, Kind.MODE, "SR"),
        (20, 90, Kind.MODE, "FS"),
        (30, 200, Kind.OVER_SPEED),
        (31, 210, Kind.EXCESS, "", 3),
        (32, 220, Kind.WARNING),
        (33, 230, Kind.EXCESS, "", 7),
        (33, 230, Kind.INTERVENTION),
        (40, 300, Kind.CONDITION, "Horn", 1),
        (45, 350, Kind.CONDITION, "Pantograph", 0),
        (50, 400, Kind.MODE, "TR"),
        (50, 400, Kind.TRIP),
        (55, 450, Kind.STANDSTILL),
        (55, 450, Kind.REQUEST, "Mode"),
        (61, 450, Kind.ACKNOWLEDGED, "Mode", 6),
        (70, 420, Kind.OVERRIDE),
        (80, 420, Kind.NOW),
    ]
]


def outcome(logbook=LOGBOOK, *, is_over=True, **criteria):
    return verdict(judge(Criteria(**criteria), logbook, is_over=is_over))


@pytest.mark.parametrize(
    ("key", "figure"),
    {
        **dict.fromkeys(("trips", "interventions", "warnings", "over_speeds", "overrides"), 1),
        "conditions_missed": 1,
        "excess_speed": 7,
        "reaction_seconds": 6,
        "seconds": 80,
        "automatic_seconds": 4,
    }.items(),
)
def test_a_limit_may_be_reached_and_not_exceeded(key, figure):
    assert outcome(**{key: figure}) == "pass"
    assert outcome(is_over=False, **{key: figure - 1}) == "fail"


@pytest.mark.parametrize(
    ("key", "met", "unmet"),
    [("reach", 450, 451), ("overrides_at_least", 1, 2), ("modes", ["SR", "TR"], ["FS", "SR"])],
)
def test_a_goal_is_open_until_it_is_met_or_the_run_is_over(key, met, unmet):
    assert outcome(is_over=False, **{key: met}) == "pass"
    assert outcome(is_over=False, **{key: unmet}) == "open"
    assert outcome(**{key: unmet}) == "fail"


def test_the_clock_stops_at_the_arrival():
    arrived = [*LOGBOOK, Happening(90, 900, Kind.END), Happening(500, 900, Kind.NOW)]
    assert outcome(arrived, reach_end=True, seconds=90) == "pass"
    assert outcome(reach_end=True) == "fail"


def test_a_request_that_is_ignored_counts_while_it_stands():
    asked = [Happening(10, 0, Kind.REQUEST), Happening(16, 0, Kind.NOW)]
    assert [outcome(asked, reaction_seconds=limit) for limit in (5, 6)] == ["fail", "pass"]


def test_wrong_train_data_count_once_the_train_has_run_with_them():
    assert outcome(correct_train_data=True) == "pass"
    late = [Happening(1, 0, Kind.TRAIN_DATA, "", 0), Happening(90, 500, Kind.TRAIN_DATA, "", 1)]
    assert outcome(late, correct_train_data=True) == "fail"


def test_forbidden_modes_and_no_criteria():
    assert [outcome(forbidden_modes=[mode]) for mode in ("sh", "tr")] == ["pass", "fail"]
    assert outcome() is None


@pytest.mark.parametrize(
    ("criteria", "complaint"),
    [
        ({"trip": 0}, "unknown key .trip.*trips"),
        ({"trips": -1}, "criteria: trips: -1"),
        ({"modes": ["Full"]}, "modes: .FULL. is not one of .*FS"),
        ({"modes": ["FS"], "forbidden_modes": ["fs"]}, "FS is in modes too"),
        ({"overrides": 0, "overrides_at_least": 1}, "more than overrides"),
    ],
)
def test_a_mistake_is_named(criteria, complaint):
    with pytest.raises(InputError, match=complaint):
        make_layout(criteria=criteria)
