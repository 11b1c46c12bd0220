"""The light sensor and a hard key change the theme."""

from contextlib import closing

from attrs import evolve

from dmi.links.ap9_stand_in import StandIn
from dmi.links.keys.link import Ap9Link
from dmi.model import sunlight
from dmi.model.sunlight import Sunlight, SunlightSensor, SunlightTheme
from dmi.model.themes import ThemeChoice
from support.panel import patient_profile
from support.waiting import wait_until

LIMITS = Sunlight("day", above=70, below=50)


def test_only_three_seconds_past_a_limit_count():
    sensor = SunlightSensor(LIMITS)
    # Ten readings are a second.
    for light, readings, is_sunny in (
        *((0.69, 100, False), (1, 29, False), (0.6, 1, False), (0.7, 29, False), (0.7, 1, True)),
        *((0.51, 100, True), (0, 29, True), (0.9, 1, True), (0.5, 30, False)),
    ):
        for _ in range(readings):
            sensor.note(light)
        assert sensor.is_sunny == is_sunny, (light, readings)


def test_the_drivers_choice_outlasts_the_sun():
    choice = ThemeChoice((name, lambda: None) for name in ("standard", "day", "mine"))
    theme = SunlightTheme(choice, "day")
    theme.follow(True)
    choice.step()
    theme.follow(False)
    assert choice.name == "mine"
    theme.follow(True)
    assert choice.name == "day"
    theme.follow(False)
    assert choice.name == "mine"


def test_the_device_changes_the_theme(qapp, rig, tmp_path, monkeypatch):
    monkeypatch.setattr(sunlight, "_HOLD_SECONDS", 0.2)
    profile, preferences = patient_profile(), rig.display.preferences
    profile = evolve(profile, keys=profile.keys | {23: "theme"})
    with closing(StandIn(profile, tmp_path / "port", unasked=True)) as device:
        link = Ap9Link(rig.display.keys, preferences, str(device.port), profile, sunlight=LIMITS)
        with closing(link):
            for device.light, name in ((1000, "day"), (100, "standard")):
                wait_until(lambda name=name: preferences.themes.name == name)
            device.press("theme")
            wait_until(lambda: link.held)
            device.release("theme")
            wait_until(lambda: preferences.themes.name != "standard")
