"""The rules of the EVC's clock, language and units, and of the dark screen."""

import struct

import pytest

from dmi.etcs import Units
from dmi.model.gated_speaker import GatedSpeaker
from dmi.model.publisher import Change
from dmi.model.sounds import NationalSound
from dmi.model.units import whole_limit, whole_speed
from support.rig import RecordingSpeaker

WARNING = {"Mode": "FS", "Vtrain": 110, "Vperm": 100, "Supervision2": "WaS"}


def watch_clock(rig):
    """A list that gains each new reading as it is published."""
    readings = []

    def note(change):
        reading = rig.display.time_of_day.reading()
        if Change.TIME in change and [reading] != readings[-1:]:
            readings.append(reading)

    rig.display.observers.append(note)
    return readings


def test_the_clock_runs_on_through_midnight(rig):
    rig.advance(0.4)
    readings = watch_clock(rig)
    rig.send(TimeOfDay=86398)
    rig.advance(3)
    assert readings == ["23:59:58", "23:59:59", "00:00:00", "00:00:01"]
    rig.send(TimeOfDay=None)
    assert readings[-1] == "12:00:03"


@pytest.mark.parametrize("interval", [0.02, 0.1, 1, 1.1, 1.9])
def test_a_paused_simulators_clock_stands_still(rig, interval):
    rig.send(TimeOfDay=59)
    rig.advance(0.9)
    readings = watch_clock(rig)
    for _ in range(200):
        rig.send(TimeOfDay=60)
        rig.advance(interval)
    assert readings == ["00:01:00"]


def test_the_time_needs_no_review_and_is_recorded_as_motion(rig):
    rig.send(Mode="FS")
    changes, kinds = [], []
    rig.display.observers.append(changes.append)
    rig.display.journal.listener = lambda kind, words: kinds.append(kind)
    for seconds in (86399, 86399, 0, 0, 1):
        rig.send(TimeOfDay=seconds)
    assert changes == [Change.TIME] * 3
    assert kinds == ["motion"] * 5


def test_a_warning_is_silent_in_the_dark_and_sounds_again_after_it(rig):
    rig.send(**WARNING)
    rig.sounds()
    rig.send(ScreenOff=True, TextMsg="Unheard")
    assert rig.sounds() == ["warning stopped"]
    rig.send(ScreenOff=False)
    assert rig.sounds() == ["warning repeated"]


def test_a_warning_that_ends_with_the_dark_is_never_heard_or_reported(rig):
    rig.send(**WARNING, ScreenOff=True, ReportsWanted=True)
    rig.send(Supervision2="NoS", ScreenOff=False)
    assert rig.sounds() == []
    assert not any("SoundPlayed" in answer for answer in rig.answers())


def test_the_language_window_closes_and_stays_shut_during_an_order(rig):
    rig.send(Mode="FS")
    rig.press_button("language")
    assert rig.display.dialogues.stack.top
    rig.send(LanguageOrdered="de")
    rig.press_button("language")
    assert rig.display.dialogues.stack.top is None
    rig.send(LanguageOrdered="")
    rig.press_button("language")
    assert rig.display.dialogues.stack.top


def test_whole_miles_survive_the_wire():
    for mph in range(373):
        (exact,) = struct.unpack("f", struct.pack("f", mph * 1.609344))
        assert whole_speed(exact, Units.MPH) == whole_limit(exact, Units.MPH) == mph
        assert whole_limit(round(exact, 1), Units.MPH) == mph
        assert whole_speed(exact + 0.01, Units.MPH) == mph + 1
        assert whole_limit(exact - 0.06, Units.MPH) == mph - 1


def test_a_national_systems_long_sound_is_cut_off():
    speaker = RecordingSpeaker()
    gate = GatedSpeaker(speaker)
    gate.play(NationalSound(7, ((880, 10.0),)))
    gate.set_open(False)
    gate.set_open(True)
    assert speaker.heard == ["STM 7", "STM 7 stopped"]
