"""Events for a train that stands in SR, under the ATO, or on a track."""

from typing import get_args

import pytest

from dmi.etcs import Mode, SystemStatus
from dmi.evc.world.events.event import Event, Kind
from dmi.evc.world.line_file import load_line
from dmi.evc.world.track.file import load_track
from support.journey import Journey, make_layout

NEEDED = {"restriction": {"speed": 20}, "text": {"text": "Cattle"}, "written_order": {"text": "Go"}}


@pytest.mark.parametrize("level", [1, 2])
def test_a_text_is_refused_until_the_train_can_get_it(level):
    line = make_layout(prepared=True, levels=[{"at": 0, "level": level}], signals=[{"at": 50}])
    journey, text = Journey(line, automatic=False), Event(kind="text", text="Hi", acknowledge=True)
    journey.run_until(lambda: journey.view.mode is Mode.SR, 20)
    assert "until it passes a balise" in journey.simulation.inject(text)
    journey.desk.set_lever(0.5)
    journey.clock.advance(5)
    assert journey.simulation.inject(text) == ""
    journey.run_until(lambda: journey.view.requests, 40)


def test_the_ato_obeys_what_is_staged():
    journey = Journey(load_line("ato"))
    simulation = journey.simulation
    journey.run_until(lambda: journey.front > 700 and journey.view.mode is Mode.AD)
    simulation.keep_history()
    moment = simulation.cycles / 10
    assert not simulation.inject(Event(kind="restriction", speed=30, place=1000, length=100))
    journey.run_until(lambda: journey.front >= 1000, 90)
    assert 20 < journey.kmh <= 30
    for kind in ("conditional_stop", "shorten_authority"):
        simulation.go_back(moment)
        assert not simulation.inject(Event(kind=kind, place=1500))
        journey.run_until(lambda: journey.kmh < 1, 150)
        assert 1400 < journey.front < 1500
    simulation.go_back(moment)
    assert not simulation.inject(Event(kind="emergency_stop"))
    journey.run_until(lambda: simulation.view.mode is Mode.TR, 5)


def test_a_track_takes_what_needs_no_signaller():
    journey = Journey(load_track("example"))
    simulation = journey.simulation
    journey.run_until(lambda: journey.front > 350)
    assert not simulation.inject(Event(kind="balise_error"))
    journey.run_until(lambda: SystemStatus.BALISE_READ_ERROR in journey.view.statuses, 30)
    events = (Event(kind=kind, **NEEDED.get(kind, {})) for kind in get_args(Kind))
    assert [event.kind for event in events if not simulation.inject(event)] == [
        *("balise_error", "missed_group", "radio_loss", "radio_back"),
        *("slippery_rail", "dry_rail", "written_order"),
    ]
