"""The simulator as a state plus a log: the same commands give the same bytes."""

import gc
import itertools
import random
from datetime import datetime
from enum import Enum
from types import BuiltinFunctionType, FunctionType, ModuleType

import pytest

from dmi.codec.evc import Signal, encode
from dmi.errors import InputError
from dmi.evc.world.events.event import parse_event
from dmi.evc.world.line_file import load_line
from dmi.evc.world.steering import history
from dmi.evc.world.steering.checkpoint import CONSTANTS
from dmi.evc.world.track.file import load_track
from support.journey import Journey, cab, make_layout

EVENTS = [
    {"kind": "radio_loss", "seconds": 5},
    {"kind": "emergency_stop", "seconds": 5},
    {"kind": "conditional_stop", "ahead": 900, "seconds": 9},
    {"kind": "restriction", "speed": 30},
    {"kind": "text", "text": "Cattle", "acknowledge": True},
    {"kind": "slippery_rail", "seconds": 20},
    {"kind": "signal_failure", "seconds": 15},
    {"kind": "written_order", "text": "Go on", "override": True, "seconds": 30},
    {"kind": "balise_error"},
]
LEVEL_2 = {"levels": [{"at": 0, "level": 2}], "signals": [{"at": 50}, {"at": 1500}]}


def meddle(journey, second, seed):
    """The same for the same second."""
    chance, desk, simulation = random.Random(f"{seed} {second}"), journey.desk, journey.simulation
    if second > 8 and chance.random() < 0.3:
        chance.choice(
            [
                lambda: desk.set_lever(chance.uniform(-1, 1)),
                lambda: desk.set_main_switch(chance.random() < 0.7),
                *[lambda: desk.set_automatic(True)] * 3,
                *[lambda: simulation.inject(parse_event(chance.choice(EVENTS)))] * 3,
                desk.new_mission if chance.random() < 0.3 else desk.sound_horn,
            ]
        )()


def cycle(journey):
    before = journey.simulation.cycles
    while journey.simulation.cycles == before:
        journey.clock.advance(0.05)


def ride(journey, until, seed):
    """For each cycle: the juridical messages, the display's items, and the train's place."""
    simulation, trace = journey.simulation, {}
    while simulation.cycles < until:
        journey.recorded.clear()
        if simulation.cycles % 10 == 3:
            meddle(journey, simulation.cycles // 10, seed)
        cycle(journey)
        shown = dict(simulation.view.items)
        trace[simulation.cycles] = b"".join(journey.recorded), shown, simulation.front
    return trace


@pytest.mark.parametrize("seed", range(4))
def test_going_back_and_doing_the_same_again_gives_the_same_bytes(seed):
    layout = [load_line("demo"), make_layout(**LEVEL_2), load_line("ato"), load_track("example")]
    journey = Journey(layout[seed])
    journey.simulation.keep_history()
    first = ride(journey, 900, seed)
    assert max(front for _, _, front in first.values()) > 20
    for moment in sorted(random.Random(seed).sample(range(900), 2), reverse=True):
        journey.simulation.go_back(moment / 10)
        assert journey.simulation.cycles == moment
        assert ride(journey, 900, seed) == {at: first[at] for at in range(moment + 1, 901)}
    assert journey.simulation.marker.logbook


def test_the_log_alone_gives_a_display_the_same_bytes():
    journey, sent = Journey(make_layout(**LEVEL_2)), []
    journey.simulation.keep_history()

    def answer(data):
        sent.append(data)
        connection.receive(encode(Signal.OK) * 50)

    connection = journey.simulation.attach_display(answer)
    connection.receive(encode(Signal.START))
    ride(journey, 500, 1)
    twin, again = Journey(make_layout(**LEVEL_2)).simulation, []
    twin.attach_display(again.append)
    twin.replay(journey.simulation.history.commands()[1:], 500)  # The first opened the link.
    assert len(sent) > 100 and again == sent


def reachable(root, outside):
    found, waiting = {}, [root]
    while waiting:
        thing = waiting.pop()
        is_code = isinstance(thing, type | ModuleType | Enum)
        if id(thing) not in found and not is_code and not any(thing is each for each in outside):
            found[id(thing)] = thing
            if not isinstance(thing, CONSTANTS):
                waiting += gc.get_referents(thing)
    return found


def check_the_copy(simulation):
    outside = simulation, simulation.desk
    original = reachable(vars(simulation), outside)
    copy = reachable(simulation.checkpoint().unpack(), outside)
    for thing in original.values():
        assert not (isinstance(thing, FunctionType) and thing.__closure__), f"a closure: {thing}"
        assert type(thing).__module__ != itertools.__name__  # Python 3.14 cannot copy these.
    fixed = (str, bytes, int, float, tuple, frozenset, datetime, BuiltinFunctionType, type(None))
    shared = [thing for key, thing in copy.items() if key in original]
    assert [
        thing
        for thing in shared
        if not isinstance(thing, fixed + CONSTANTS) and type(thing) is not object
    ] == []
    for value in simulation.desk.positions().values():
        hash(value)  # What can change in place cannot be hashed.


@pytest.mark.parametrize("line", ["demo", "ato"])
def test_a_copy_shares_nothing_that_can_change_and_holds_no_closure(line):
    journey = Journey(load_line(line), cab())
    simulation = journey.simulation
    for event in [*EVENTS[2:], *EVENTS[:2]]:
        journey.clock.advance(6.1)
        simulation.inject(parse_event(event))
        journey.clock.advance(0.2)
        check_the_copy(simulation)
    journey.desk.new_mission()
    journey.clock.advance(0.5)
    check_the_copy(simulation)


def test_the_check_of_a_copy_finds_a_closure():
    simulation = Journey(make_layout()).simulation
    simulation.train.hook = lambda: simulation.front
    with pytest.raises(AssertionError, match="a closure"):
        check_the_copy(simulation)


def test_the_oldest_moments_go_when_the_memory_is_full(monkeypatch):
    monkeypatch.setattr(history, "MOST_BYTES", 60_000)
    journey = Journey(make_layout())
    simulation = journey.simulation
    simulation.keep_history()
    journey.clock.advance(100)
    assert simulation.history.size <= 60_000 and simulation.earliest > 0
    for moment in (0, 101, float("nan")):
        with pytest.raises(InputError, match="is not between"):
            simulation.go_back(moment)
    simulation.go_back(earliest := simulation.earliest)
    assert simulation.time.now() == pytest.approx(earliest)
