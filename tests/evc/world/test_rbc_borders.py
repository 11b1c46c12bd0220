"""A line's RBCs hand the train over, and keep the contact."""

import pytest

from dmi.codec import jru, radio
from dmi.errors import JobError
from dmi.etcs import Mode, items
from support.journey import Journey, make_layout

LINE = {
    "levels": [{"at": 0, "level": 2}],
    "speeds": [{"at": 0, "speed": 140}],
    "blocks": 2,
    "signals": [{"at": at} for at in (1000, 2300, 3600)],
    "stops": [{"at": 4500, "name": "End", "wait": 1}],
    "rbc_borders": [{"at": 1200}, {"at": 2300}],
    "national_values": {"t_nvcontact": 8, "m_nvcontact": "trip"},
}


def sent(journey, *numbers):
    records = jru.read(b"".join(journey.recorded))
    return [
        (record["NID_RBC"], record["message"]["NID_MESSAGE"])
        for record in records
        if record["NID_MESSAGE"] == jru.Nid.TO_RBC and record["message"]["NID_MESSAGE"] in numbers
    ]


@pytest.mark.parametrize(
    ("sessions", "seed", "order"),
    [
        (2, {"odometer_seed": 3}, [(1, 155), (2, 155), (1, 156), (3, 155), (2, 156)]),
        (1, {}, [(1, 155), (1, 156), (2, 155), (2, 156), (3, 155)]),
    ],
)
def test_a_train_passes_three_rbcs(sessions, order, seed):
    keys = {"radio_sessions": sessions, "national_values": {"t_nvcontact": 30}}
    journey = Journey(make_layout(**LINE | seed | (keys if sessions == 1 else {})))
    journey.run_until(lambda: journey.view.mode == Mode.FS)
    shown = {}

    def has_arrived():
        assert journey.view.mode == Mode.FS
        shown.setdefault(journey.view[items.RBC_ID] % 2**14, journey.front)
        return journey.arrivals

    journey.run_until(has_arrived)
    assert sent(journey, radio.Nid.SESSION_START, radio.Nid.SESSION_END) == order
    assert [shown[2], shown[3]] == pytest.approx([1200, 2300], abs=40)
    journey.run_until(lambda: journey.front < 100)
    journey.run_until(lambda: journey.view.mode == Mode.FS)
    assert journey.view[items.RBC_ID] % 2**14 == 1


def test_a_border_must_lie_well_inside_level_2():
    with pytest.raises(JobError, match=r"rbc_borders\[0\]: at: 1500 must be in level 2"):
        make_layout(rbc_borders=[{"at": 1500}])
