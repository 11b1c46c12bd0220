"""A line that asks for linking."""

import pytest

from dmi.codec import balise, jru
from dmi.etcs import Mode
from dmi.evc.world.signals import Signals
from support.journey import Journey, make_layout

SHORT = {"signals": [{"at": 300}], "stops": [{"at": 1200, "name": "End"}], "balises": [{"at": 600}]}


def announced(layout):
    telegrams = layout.telegrams(layout.groups.entries[0], Signals(layout.route))
    packets = [packet for data in telegrams for packet in balise.decode(data)["packets"]]
    return [link for packet in packets for link in packet.get("links", ())]


def test_only_a_line_that_asks_announces_its_groups():
    assert announced(make_layout(**SHORT)) == []
    links = announced(make_layout(**SHORT, linking="no_reaction"))
    assert [(link["NID_BG"], link["Q_LINKREACTION"]) for link in links] == [(1, 2), (2, 2), (3, 2)]


@pytest.mark.parametrize("level", [1, 2])
def test_a_group_that_is_gone_trips_the_train(level):
    layout = make_layout(**SHORT, levels=[{"at": 0, "level": level}], linking="trip")
    journey = Journey(layout)
    read = journey.simulation._evc.read_balise

    def all_but_group_2(data, odometer):
        if balise.decode(data)["NID_BG"] != 2:
            read(data, odometer)

    journey.simulation._evc.read_balise = all_but_group_2
    journey.run_until(lambda: journey.view.mode == Mode.TR)
    assert 590 < journey.front < 615
    errors = [one for one in jru.read(b"".join(journey.recorded)) if one["NID_MESSAGE"] == 12]
    assert [(one["NID_ERRORBG"], one["M_ERROR"]) for one in errors] == [(2, 0)]
