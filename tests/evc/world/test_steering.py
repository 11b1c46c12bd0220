"""What a display in the cab shows when a run is paused, goes back, or starts elsewhere."""

import pytest

from dmi.clock import Clock
from dmi.codec.stm_packets import State
from dmi.errors import InputError, JobError
from dmi.etcs import Level, Mode, items
from dmi.evc.world.events.event import parse_event
from dmi.evc.world.line_file import load_line
from dmi.evc.world.simulation import Simulation
from dmi.links.local.evc import connect_locally
from support.journey import Journey, cab, make_layout
from support.rig import RecordingSpeaker, make_display

LEVEL_2 = {"levels": [{"at": 0, "level": 2}], "signals": [{"at": 50}]}
NATIONAL = {
    "levels": [{"at": 0, "level": 1}, {"at": 1000, "level": "NTC"}],
    "signals": [{"at": 50}],
}


def in_a_cab(**keys):
    journey = Journey(make_layout(**keys), cab())
    journey.simulation.keep_history()
    return journey, journey.simulation, journey.display.state


def test_a_pause_holds_the_train_and_keeps_the_display_live():
    journey, simulation, shown = in_a_cab(**LEVEL_2)
    journey.run_until(lambda: journey.kmh > 30)
    simulation.pause()
    moment, heard = (simulation.time.now(), journey.front), []
    journey.display.journal.listener = lambda *entry: heard.append(entry)
    journey.clock.advance(5)
    assert (simulation.time.now(), journey.front) == moment
    assert len(heard) >= 5 and shown[items.TRAIN_SPEED] == pytest.approx(30, abs=1)
    simulation.resume()
    journey.clock.advance(1)
    assert journey.front > moment[1] + 7


def test_going_back_from_a_trip_leaves_no_request_and_the_trainee_drives_on():
    journey, simulation, shown = in_a_cab(**LEVEL_2)
    journey.run_until(lambda: journey.kmh > 40)
    journey.desk.set_lever(0)
    journey.clock.advance(1)
    moment, place = simulation.time.now(), journey.front
    simulation.inject(parse_event({"kind": "emergency_stop"}))
    journey.run_until(lambda: shown[items.MODE] == Mode.TR and simulation.view.requests)
    journey.clock.advance(2)
    assert journey.display.requests.shown
    simulation.pause()
    simulation.go_back(moment)
    journey.clock.advance(1)
    assert (journey.front, journey.desk.lever, journey.desk.automatic) == (place, 0, False)
    assert (shown[items.MODE], shown.braking) == (Mode.FS, False)
    assert not journey.display.requests.shown
    simulation.resume()
    journey.desk.set_lever(1)
    journey.run_until(lambda: shown[items.TRAIN_SPEED] > 60, 20)


def test_the_ls06_follows_a_start_in_its_area_and_a_way_back(caplog):
    journey, simulation, shown = in_a_cab(**NATIONAL)
    journey.clock.advance(2)
    simulation.start_at(1400, standing=False, automatic=True)
    for _ in range(2):
        for _ in range(100):
            journey.clock.advance(0.1)
            assert not simulation.commands.emergency_brake
        assert (shown[items.MODE], journey.stm.state) == (Mode.SN, State.DA)
        assert journey.display.stms.active and not simulation.view.statuses and not caplog.text
        simulation.go_back(simulation.earliest + 1)
    simulation.load(simulation.layout, automatic=True)
    journey.run_until(lambda: journey.front > 300)
    before_the_border = simulation.time.now()
    journey.run_until(lambda: journey.stm.state is State.DA)
    simulation.go_back(before_the_border)
    journey.clock.advance(1)
    assert shown[items.LEVEL] == Level.L1 and not journey.display.stms.active
    journey.run_until(lambda: journey.front > 1300, 120)
    assert (shown[items.MODE], journey.stm.state) == (Mode.SN, State.DA)


@pytest.mark.parametrize("place", [5, 400, 1500])
def test_a_standing_start_leaves_out_the_events_before_it(place):
    events = [{"at": 300, "kind": "emergency_stop"}]
    journey, simulation, shown = in_a_cab(**LEVEL_2, events=events)
    simulation.start_at(place)
    journey.clock.advance(3)
    assert place - 15 <= journey.front <= place + 1
    assert (journey.kmh, journey.desk.automatic) == (0, False)
    assert shown[items.MODE] in ((Mode.FS,) if place > 50 else (Mode.FS, Mode.SR))
    assert simulation.marker.logbook[0].place == pytest.approx(journey.front, abs=0.1)


def test_a_place_that_cannot_be_reached_is_refused():
    train = {
        "name": "Goods",
        "category": "FG1",
        "length": 700,
        "brake_percentage": 70,
        "max_speed": 80,
    }
    _, simulation, _ = in_a_cab(
        train=train,
        gradients=[{"at": 0, "permille": 50}],
        conditions=[{"at": 100, "length": 900, "kind": "neutral_section"}],
    )
    with pytest.raises(InputError, match="from 0 to 3000 m"):
        simulation.start_at(3001)
    with pytest.raises(JobError, match="cannot go on"):
        simulation.start_at(2000)


def test_in_real_time_it_runs_ahead_in_the_background():
    clock = Clock()
    simulation = Simulation(clock, load_line("demo"))
    display = make_display(clock, RecordingSpeaker())
    connect_locally(clock, display.evc, simulation.attach_display)
    while not display.evc.is_linked:
        clock.run_due()
    simulation.start_at(9000)
    assert simulation.is_running_ahead and not display.evc.is_linked
    simulation.start_at(600, standing=False)
    while not display.evc.is_linked:
        clock.run_due()
    assert 600 <= simulation.front < 650 and simulation.train.speed > 10


def test_another_line_is_loaded_into_the_running_cab():
    journey, simulation, shown = in_a_cab()
    journey.run_until(lambda: journey.kmh > 30)
    run = simulation.marker.run
    simulation.load(load_line("ato"))
    journey.clock.advance(1)
    assert (journey.front, shown[items.MODE], shown[items.DRIVER_ID]) == (0, Mode.SB, "")
    assert simulation.marker.run > run and journey.desk.doors_open is not None
    journey.desk.set_automatic(True)
    journey.run_until(lambda: shown[items.MODE] == Mode.AD)
    moment = simulation.time.now()
    journey.clock.advance(20)
    simulation.go_back(moment)
    journey.clock.advance(10)
    assert shown[items.MODE] == Mode.AD and journey.kmh > 10
