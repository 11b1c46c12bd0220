"""Riding tracks: exported lines, the stand-in RBC, and the summary."""

from itertools import pairwise

import pytest
from attrs import evolve

from dmi.codec import radio
from dmi.etcs import Level, Mode
from dmi.evc.world.line_file import load_line
from dmi.evc.world.track.entries import Entry
from dmi.evc.world.track.file import load_track, track_of
from dmi.evc.world.track_export import exported_text, ride_for_entries
from dmi.viewmodels.desk import DeskModel
from support.journey import make_layout
from support.ride import Ride

SHORT = {"stops": [{"at": 1400, "name": "End", "wait": 1}], "signals": [{"at": 400}]}


def example_with(*more, keep=lambda entry: True):
    entries = [*filter(keep, load_track("example").entries), *more]
    return track_of(sorted(entries, key=lambda entry: entry.at))


@pytest.fixture(scope="module")
def example():
    return Ride(load_track("example")).to_the_end()


def test_the_exported_demo_rides_like_the_line(tmp_path):
    file, demo = tmp_path / "demo.txt", load_line("demo")
    file.write_text("".join(exported_text("demo", ride_for_entries(demo))), "utf-8")
    line, track = Ride(demo).to_the_end(), Ride(load_track(str(file))).to_the_end()
    for name in ("mode", "level"):
        expected = [(value, pytest.approx(at, abs=60)) for value, at in line.changes(name)]
        assert track.changes(name) == expected
    assert Mode.OS in track.values("mode") and not any(look.is_braked for look in track.looks)
    assert track.arrivals == [pytest.approx(line.arrivals[0], abs=100)]


@pytest.mark.parametrize("level", ["0", "1", "2", "NTC"])
def test_the_driver_starts_in_the_level_of_the_exported_line(level):
    layout = make_layout(levels=[{"at": 0, "level": level}], **SHORT)
    ride = Ride(track_of(ride_for_entries(layout))).to_the_end()
    assert ride.at(5).level == Level(level)
    assert ride.looks[-1].mode == (Mode.FS if level in "12" else Mode.UN)
    assert ride.arrivals[0] > 1300 and Mode.TR not in ride.values("mode")


@pytest.mark.parametrize("sessions", [1, 2])
def test_an_exported_handover_is_ridden(sessions):
    line = {"levels": [{"at": 0, "level": 2}], "signals": [{"at": 600}, {"at": 1800}], "blocks": 2}
    line |= {"rbc_borders": [{"at": 1200}], "radio_sessions": sessions}
    ride = Ride(track_of(ride_for_entries(make_layout(**line)))).to_the_end()
    numbers = [message["NID_MESSAGE"] for message in ride.by_radio]
    assert (numbers.count(159), numbers.count(156)) == (2, 1)
    assert ride.values("mode")[-2:] == [Mode.SR, Mode.FS] and ride.arrivals[0] > 2900


def test_the_driver_keeps_to_what_the_display_shows_and_stops_at_the_last_end(example):
    assert example.changes("level")[2] == (Level.L2, pytest.approx(1200, abs=5))
    assert 50 < example.at(2200).kmh < 60 < example.at(1600).kmh
    assert not any(look.is_braked for look in example.looks)
    assert 2900 < example.arrivals[0] < 3000


def test_the_stand_in_sets_up_the_session_and_keeps_it_alive(example):
    messages = example.by_radio
    first = {message["NID_MESSAGE"]: message for message in reversed(messages)}
    assert [message["NID_MESSAGE"] for message in messages[:3]] == [155, 32, 159]
    assert first[8]["answers"]["T_TRAIN"] == first[129]["T_TRAIN"]
    stamps = [message["T_TRAIN"] for message in messages if message["NID_MESSAGE"] < 128]
    assert all(0 < later - earlier <= 220 for earlier, later in pairwise(stamps))
    assert len(stamps) > 50


def test_a_ride_gives_the_same_bytes_twice():
    def wire(speed):
        ride, sent = Ride(evolve(load_track("example"), odometer_seed=7), speed=speed), bytearray()
        peer = ride.simulation.attach_display(sent.extend)
        peer.receive(b"\xff")
        ride.simulation.observers.append(lambda: peer.receive(b"\xfe" * 9))
        ride.simulation.on_arrival = ride.simulation.stop
        ride.clock.advance(600)
        assert ride.front > 2500
        return bytes(sent), ride.recorded, ride.summaries

    assert wire(1) == wire(7)


def test_the_summary_gives_cause_clause_and_place(example):
    lines = example.summaries[0].splitlines()
    assert lines[1] == "Trips: none"
    cause, place = next(pair for pair in pairwise(lines) if "message 15" in pair[0])
    assert "SUBSET-026 3.10.2" in cause and place.startswith("    at 16")


def test_invalid_entries_are_ridden_over_and_grouped_in_the_summary():
    faulty = [Entry(1300 + 10 * n, "radio", b"\x03\xff\xff") for n in range(20)]
    ride = Ride(example_with(Entry(300, "balise", b"\xa0\x00"), *faulty)).to_the_end()
    assert ride.arrivals[0] > 2900
    summary = ride.summaries[0]
    assert "Trips: none\nOverrides: at 5" in summary
    assert "20 times, at 130" in summary and ", ..., 149" in summary
    assert "telegram" in summary and "at 30" in summary and summary.count("\n") < 30


def test_messages_that_find_no_session_are_in_the_summary():
    late = Entry(2500, "radio", b"\x18")
    ride = Ride(example_with(late, keep=lambda entry: entry.at < 100)).to_the_end()
    assert Mode.TR in ride.values("mode")
    assert "Trips: at 20" in ride.summaries[0]
    assert "not sent, for want of a session: at 2500 m" in ride.summaries[0]


def test_after_a_trip_in_level_2_the_stand_in_lets_the_driver_go_on():
    header = {"T_TRAIN": 0, "M_ACK": 0, "NID_LRBG": 1 << 14 | 3, "NID_EM": 2}
    ride = Ride(example_with(Entry(1300, "radio", radio.encode(header | {"NID_MESSAGE": 16}))))
    ride.run_until(lambda: ride.view.mode == Mode.PT)
    ride.run_until(lambda: ride.view.mode == Mode.SR, seconds=60)


def test_the_driver_overrides_an_end_of_authority_that_is_never_extended():
    track = example_with(Entry(3300, "radio", b"\x18"))
    ride = Ride(track).to_the_end()
    assert ride.arrivals[0] > 3300 and "Trips: none\nOverrides: at 299" in ride.summaries[0]


def test_a_person_rides_by_the_desk_and_sees_how_far_the_track_goes():
    ride, desk = Ride(load_track("example")), DeskModel()
    ride.run_until(lambda: ride.view.mode == Mode.SR)
    ride.desk.set_lever(0.5)
    ride.run_until(lambda: ride.front > 100)
    desk.show(ride.simulation, lambda text: text)
    assert ride.view.mode == Mode.FS and not desk.automatic
    assert (desk.aspect, desk.placeText) == ("", "End of the line in 1.9 km")


def test_the_second_ride_is_like_the_first():
    ride = Ride(load_track("example"))
    ride.run_until(lambda: len(ride.summaries) == 2)
    assert ride.arrivals[1] == pytest.approx(ride.arrivals[0], abs=5)
    assert ride.summaries[1].count("\n") == ride.summaries[0].count("\n")
    assert "Trips: none" in ride.summaries[1]
