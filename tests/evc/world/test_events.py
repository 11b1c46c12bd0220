"""Staged events, as the on-board and the automatic driver meet them."""

import pytest

from dmi.codec import jru, radio
from dmi.codec.radio import Nid
from dmi.errors import InputError
from dmi.etcs import Level, Mode, RadioConnection, SystemStatus, items
from dmi.evc.world.desk_protocol import DeskSession
from dmi.evc.world.events.event import parse_event, parse_words
from dmi.evc.world.track.driving import room_in_authority
from support.journey import Journey, cab, make_layout

ORDER = {"at": 300, "kind": "written_order", "text": "Go on", "override": True}
LEVELS = pytest.mark.parametrize("level", [1, 2])


def ride(level, *events, rig=None, **keys):
    """The events come at 200 m, unless they say otherwise."""
    line = {
        "levels": [{"at": 0, "level": level}],
        "speeds": [{"at": 0, "speed": 60}],
        "signals": [{"at": 100}, {"at": 400}, {"at": 800}],
        "stops": [{"at": 1200, "name": "End", "wait": 1}],
        "events": [event if "time" in event else {"at": 200} | event for event in events],
    }
    return Journey(make_layout(**line | keys), rig)


def until_mode(journey, mode):
    journey.run_until(lambda: journey.view.mode == mode, 200)


def until_it_stands(journey):
    journey.run_until(lambda: journey.front > 200 and not journey.kmh, 200)


def by_radio(journey):
    kinds = (jru.Nid.FROM_RBC, jru.Nid.TO_RBC)
    records = (jru.decode(record) for record in journey.recorded if record[0] in kinds)
    return [radio.decode(record["data"])["NID_MESSAGE"] for record in records]


def shows(journey, status):
    return status in journey.view.statuses


def test_an_emergency_stop_trips_the_train_and_holds_it_until_it_is_revoked():
    journey = ride(2)
    journey.run_until(lambda: journey.front > 200)
    assert journey.simulation.inject(parse_words("emergency_stop")) == ""
    until_mode(journey, Mode.TR)
    journey.run_until(lambda: journey.simulation.is_stuck)
    assert journey.view.mode == Mode.PT
    journey.simulation.inject(parse_words("revoke_stop"))
    until_mode(journey, Mode.FS)
    said = by_radio(journey)
    assert said.count(Nid.UNCONDITIONAL_EMERGENCY_STOP) == 1
    assert said.count(Nid.EMERGENCY_STOP_REVOKED) == 1


@pytest.mark.parametrize(
    ("kind", "answer"),
    [
        ("conditional_stop", Nid.EMERGENCY_STOP_ACKNOWLEDGED),
        ("shorten_authority", Nid.SHORTEN_MA_GRANTED),
    ],
)
def test_the_train_waits_before_a_new_end_of_authority(kind, answer):
    stops = [{"at": 1500, "name": "End"}]
    journey = ride(2, {"kind": kind, "place": 1000, "seconds": 100}, stops=stops)
    until_it_stands(journey)
    assert 900 < journey.front < 1000
    assert room_in_authority(journey.view) == pytest.approx(1000 - journey.front, abs=2)
    journey.run_until(lambda: journey.front > 1050)
    assert journey.view.mode == Mode.FS
    assert answer in by_radio(journey)


def test_a_train_that_is_too_near_refuses_a_shorter_authority():
    journey = ride(2, {"kind": "shorten_authority", "ahead": 40})
    journey.run_until(lambda: journey.front > 400)
    assert Nid.SHORTEN_MA_REJECTED in by_radio(journey)
    assert "too near" in journey.simulation.stage.happened[0].refusal


def test_a_session_outlasts_a_radio_loss_that_trips_the_train():
    values = {"t_nvcontact": 10, "m_nvcontact": "trip"}
    journey = ride(2, {"kind": "radio_loss", "seconds": 70}, national_values=values)
    until_mode(journey, Mode.TR)
    journey.run_until(lambda: journey.view[items.RADIO_CONNECTION] == RadioConnection.LOST, 45)
    until_mode(journey, Mode.FS)
    assert by_radio(journey).count(Nid.SESSION_START) == 1  # 3.5.4


def test_a_radio_hole_holds_back_an_emergency_stop():
    hole = {"at": 150, "length": 300, "kind": "radio_hole"}
    journey = ride(2, {"kind": "emergency_stop"}, conditions=[hole])
    until_mode(journey, Mode.TR)
    assert 450 < journey.front < 600


def test_after_a_balise_error_in_level_1_only_a_written_order_leads_on():
    journey = ride(1, {"kind": "balise_error"})
    journey.run_until(lambda: journey.simulation.commands.service_brake)
    assert 400 < journey.front < 430
    journey.run_until(lambda: journey.simulation.is_stuck)
    assert journey.view.mode == Mode.FS
    journey.simulation.inject(parse_words("written_order text=Go override=true"))
    until_mode(journey, Mode.SR)
    until_mode(journey, Mode.FS)


@LEVELS
def test_a_missed_group_gets_the_linking_reaction(level):
    journey = ride(level, {"kind": "missed_group"}, linking="trip")
    until_mode(journey, Mode.TR)
    assert 390 < journey.front < 420


@LEVELS
def test_a_failed_signal_is_passed_by_override(level):
    journey = ride(level, {"kind": "signal_failure", "place": 800}, ORDER)
    until_mode(journey, Mode.FS)
    until_mode(journey, Mode.SR)
    assert 700 < journey.front < 800
    journey.run_until(lambda: journey.front > 810)
    assert journey.view.mode != Mode.TR
    assert shows(journey, SystemStatus.TRACKSIDE_MALFUNCTION) == (level == 1)


@LEVELS
def test_a_signal_is_put_back_and_cleared(level):
    journey = ride(
        level, {"kind": "signal_stop", "place": 800}, {"kind": "signal_clear", "time": 110}
    )
    until_it_stands(journey)
    assert room_in_authority(journey.view) == pytest.approx(800 - journey.front, abs=2)
    journey.run_until(lambda: journey.front > 850)
    assert journey.view.mode == Mode.FS
    assert journey.simulation.stage.happened[1].time == pytest.approx(110, abs=0.2)


@LEVELS
def test_a_restriction_and_a_text_reach_the_display(level):
    slow = {"kind": "restriction", "speed": 30, "place": 600, "length": 100}
    journey = ride(level, slow, {"kind": "text", "text": "Cows ahead"}, rig=cab(), linking="trip")
    journey.run_until(lambda: journey.front > 620)
    assert journey.view[items.PERMITTED_SPEED] == 30
    assert journey.kmh < 30
    assert "Cows ahead" in journey.view.items.values()


def test_the_rail_is_slippery_for_a_while():
    journey = ride(1, {"kind": "slippery_rail", "time": 1, "seconds": 2})
    journey.clock.advance(2)
    assert journey.simulation.train.is_slippery
    journey.clock.advance(2)
    assert not journey.simulation.train.is_slippery


def test_a_failed_stm_stops_the_train_which_runs_on_in_level_0_by_order():
    codes = [{"at": 0, "aspect": "green"}]
    events = {"kind": "stm_failure"}, ORDER | {"at": 200}
    journey = ride("NTC", *events, rig=cab(), cab_signals=codes)
    journey.run_until(lambda: shows(journey, SystemStatus.NTC_FAILED), 60)
    until_it_stands(journey)
    assert journey.simulation.commands.emergency_brake
    journey.run_until(lambda: journey.front > 500)
    assert journey.view[items.LEVEL] == Level.L0


def test_going_back_undoes_an_event_and_keeps_an_earlier_one():
    journey = ride(2)
    simulation = journey.simulation
    simulation.keep_history()
    journey.clock.advance(20)
    simulation.inject(parse_words("signal_stop place=800"))
    journey.clock.advance(5)
    simulation.inject(parse_words("emergency_stop"))
    until_mode(journey, Mode.TR)
    simulation.go_back(23)
    assert simulation.view.mode == Mode.FS
    assert [one.event.kind for one in simulation.stage.happened] == ["signal_stop"]
    assert simulation.signals.next_at_stop(0).at == 800


@pytest.mark.parametrize(
    ("line", "answer"),
    [
        ('EVENT Written_Order text="Přejeďte návěst" Override=TRUE', "ok"),
        ("event emergency_stop", "error event: it needs an RBC, and the train is in level 1"),
        ("event stm_failure", "error event: no working STM is connected"),
        ("event restriction", "error event: restriction needs speed"),
        ("event balise_error seconds=3", "error event: seconds: balise_error takes no values"),
        ('event text text="open', "error event: a quotation mark is not closed"),
        ("event", "error event: kind: "),
    ],
)
def test_the_desk_socket_answers_in_one_line(line, answer):
    said, journey = [], ride(1)
    DeskSession(journey.simulation, said.append).receive(f"{line}\n".encode())
    assert said[-1].decode().startswith(answer)
    assert said[-1].count(b"\n") == 1
    assert journey.desk.automatic


def test_an_event_is_read_back_from_its_words_and_its_table():
    event = parse_event({"kind": "text", "text": 'A "b" \\ c', "important": True})
    assert parse_words(str(event)) == parse_event(event.as_table()) == event


@pytest.mark.parametrize(
    ("event", "complaint"),
    [
        ({"kind": "radio_loss"}, "give either at or time"),
        ({"kind": "radio_loss", "at": 3001}, "past the last stop"),
        ({"kind": "text", "at": 1, "text": "Přejezd"}, "ISO 8859-1"),
    ],
)
def test_a_wrong_event_in_a_line_file_is_named(event, complaint):
    with pytest.raises(InputError, match=rf"events\[0\].*{complaint}"):
        make_layout(events=[event])
