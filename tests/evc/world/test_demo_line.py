"""The shipped line from end to end, unattended, as the display in the cab sees it."""

from itertools import groupby, pairwise
from types import SimpleNamespace

import pytest

from dmi.codec import jru
from dmi.etcs import items
from dmi.evc.world.line_file import load_line
from support.journey import Journey, cab


def changes(values):
    return [value for value, _ in groupby(values)]


@pytest.fixture(scope="module")
def run():
    """One look a cycle, and on into the second lap."""
    rig = cab()
    journey, looks = Journey(load_line("demo"), rig), []
    display, state = rig.display, rig.display.state

    def look():
        looks.append(
            SimpleNamespace(
                time=journey.clock.now(),
                front=journey.front,
                speed=journey.kmh,
                lever=journey.desk.lever,
                mode=state.mode,
                level=state.level,
                announced=state[items.LEVEL_ANNOUNCED],
                monitoring=state[items.MONITORING],
                status=state[items.SUPERVISION_STATUS] or "",
                braking=state.braking,
                release=state[items.RELEASE_SPEED],
                position=state[items.GEOGRAPHICAL_POSITION],
                is_asked=bool(display.requests.shown or state[items.TRACK_AHEAD_FREE]),
                symbols=tuple(filter(None, display.track_conditions.places)),
                texts=tuple(rig.messages()),
                cab_signal=display.stms.active and (journey.stm.aspect, journey.stm.vigilance),
            )
        )
        return journey.arrivals

    journey.run_until(look)
    lap = list(looks)
    journey.run_until(lambda: look() and journey.front < 1000 and state.mode == "FS", 60)
    return SimpleNamespace(lap=lap, after=looks[len(lap) :], journey=journey, heard=rig.sounds())


def test_it_moves_within_five_seconds_and_takes_about_ten_minutes(run):
    assert next(look.time for look in run.lap if look.speed > 1) < 5
    assert 8 * 60 < run.lap[-1].time < 12 * 60


def test_levels_and_modes(run):
    assert changes(filter(None, (look.level for look in run.lap))) == ["1", "2", "NTC"]
    modes = changes(filter(None, (look.mode for look in run.lap)))
    assert modes == ["SB", "SR", "FS", "OS", "FS", "SN"]
    for level, border in ("2", 2900), ("NTC", 8900):
        assert next(look.front for look in run.lap if look.level == level) == pytest.approx(
            border, abs=20
        )


def test_nothing_ever_objects_to_the_driving(run):
    assert {look.status for look in run.lap} <= {"", "NoS", "IndS"}
    assert not any(look.braking for look in run.lap + run.after)
    assert not {"overspeed", "warning repeated", "STM 1 repeated"} & set(run.heard)


@pytest.mark.parametrize(
    ("start", "end", "limit"),
    [(1000, 1220, 60), (2620, 5500, 140), (6300, 6320, 50), (6700, 6850, 40), (10100, 10700, 60)],
)
def test_it_drives_just_under_the_limits(run, start, end, limit):
    assert limit - 10 < max(look.speed for look in run.lap if start <= look.front <= end) < limit


def test_the_stop_is_left_at_release_speed(run):
    standing = [look for look in run.lap if 1000 < look.front < 3000 and look.speed == 0]
    assert len(standing) >= 60 and 1950 < standing[0].front < 2000
    assert {(look.monitoring, look.release) for look in standing} == {("RSM", 25)}


def test_track_conditions_texts_and_position(run):
    # Neutral section, air intake, non-stopping area, horn, level crossing, pantograph.
    shown = {symbol for look in run.lap for symbol in look.symbols}
    for symbols in ("TC06 TC07", "TC19 TC21", "TC10 TC11", "TC35", "LX01", "TC01"):
        assert shown & set(symbols.split()), symbols
    texts = {text for look in run.lap for text in look.texts}
    assert {"Track works ahead", "Crossing out of order"} <= texts
    under_etcs = (look for look in run.lap if look.front > 60 and look.level != "NTC")
    errors = [abs(look.position - 41300 - look.front) for look in under_etcs]
    assert 6 < max(errors) < 5 + 0.05 * 1500  # The odometer errs, for 1500 m at most.


def test_requests_are_answered_after_a_human_pause(run):
    under_way = (look.is_asked for look in run.lap if look.front > 100)
    pauses = [len(list(looks)) / 10 for is_asked, looks in groupby(under_way) if is_asked]
    assert len(pauses) >= 4 and all(0.5 < pause < 3 for pause in pauses)


def test_the_ls06_shows_the_line_s_aspects_and_is_answered(run):
    shown = [look.cab_signal for look in run.lap if look.cab_signal and look.cab_signal[0]]
    assert changes(aspect.name for aspect, _ in shown) == ["GREEN", "YELLOW", "ANNULUS", "RED"]
    assert {vigilance.name for _, vigilance in shown} == {"BLUE", "DUE"}


def test_there_is_something_new_about_every_half_minute(run):
    def sight(look):
        etcs = look.mode, look.level, look.announced, look.monitoring, look.symbols, look.texts
        return etcs, look.cab_signal, look.speed > 0

    times = [next(looks).time for _, looks in groupby(run.lap, sight)]
    assert max(later - earlier for earlier, later in pairwise(times)) < 35


def test_it_starts_over_at_its_end(run):
    assert changes(filter(None, (look.mode for look in run.after)))[-3:] == ["SB", "SR", "FS"]
    assert run.after[-1].level == "1"


def test_the_recorder_has_the_telegrams_and_radio_messages(run):
    messages = list(jru.read(b"".join(run.journey.recorded)))
    assert not [message for message in messages if "rejected" in message]
    by_radio = {
        message["message"]["NID_MESSAGE"] for message in messages if message["NID_MESSAGE"] == 9
    }
    assert by_radio >= {32, 8, 3, 34, 39}


def test_the_same_run_gives_the_same_bytes_at_any_speed(run):
    def wire(speed):
        journey, sent = Journey(load_line("demo"), speed=speed), bytearray()
        peer = journey.simulation.attach_display(sent.extend)
        peer.receive(b"\xff")
        journey.simulation.observers.append(
            lambda: journey.front > 3600 and journey.simulation.stop()
        )
        journey.simulation.observers.append(lambda: peer.receive(b"\xfe" * 9))
        journey.clock.advance(600)
        assert journey.front > 3600
        return bytes(sent), journey.recorded

    assert wire(1) == wire(7)
