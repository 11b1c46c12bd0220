"""The shipped scenarios are runs that a train could make, and show what they say they show."""

from itertools import groupby, pairwise

import pytest

from dmi import resources
from dmi.app.scenarios import scenario_named
from dmi.codec.evc import General
from dmi.etcs import items
from dmi.links.local.evc import play_locally

SHIPPED = sorted(path.stem for path in resources.SCENARIOS.glob("*.txt"))
# ETCS does not supervise in SN, and data is entered at a stand.
SUPERVISED = [name for name in SHIPPED if name not in ("national", "specific-data")]


def states(name):
    """The value of every item, second by second."""
    state, result = {}, []
    for second in scenario_named(name):
        for message in second.messages:
            if isinstance(message, General):
                state = state | {field.name: field.value for field in message.fields}
        result.append(state)
    return result


def phases(name, item):
    return [value for value, _ in groupby(state[item] for state in states(name))]


@pytest.mark.parametrize("name", SHIPPED)
def test_speeds_and_distances_agree(name):
    for before, after in pairwise(states(name)):
        run = after["Dstart"] - before["Dstart"]
        assert -1.3 <= (after["Vtrain"] - before["Vtrain"]) / 3.6 <= 1.1, after
        assert run == pytest.approx((before["Vtrain"] + after["Vtrain"]) / 2 / 3.6, abs=2.5), after
        if before.get("Dtarget") and after["Dtarget"] and before["Vtarget"] == after["Vtarget"]:
            assert before["Dtarget"] - after["Dtarget"] == pytest.approx(run, abs=1.5), after


@pytest.mark.parametrize("name", SUPERVISED)
def test_statuses_follow_from_the_speeds(name):
    """SUBSET-026 3.13.10: an intervention starts above VSBI and lasts until Vperm is reached."""
    for before, now in pairwise(states(name)):
        monitoring, status, speed = now["Supervision1"], now["Supervision2"], now["Vtrain"]
        assert (now.get("Vtarget") or 0) <= now["Vperm"] < now["VSBI"] or monitoring == "RSM", now
        if speed <= now["Vrel" if monitoring == "RSM" else "Vperm"]:
            assert status == ("NoS" if monitoring == "CSM" else "IndS"), now
        elif speed > now["VSBI"] or before["Supervision2"] == "IntS":
            assert status == "IntS", now
        else:
            assert status in ("OvS", "WaS"), now


@pytest.mark.parametrize("name", SHIPPED)
def test_it_starts_on_the_move_and_plays_without_a_warning(name, rig, caplog):
    seconds = scenario_named(name)
    play_locally(rig.clock, rig.display, seconds)
    rig.advance(0)
    assert (rig.display.supervision.speed > 0) == (name != "specific-data")
    assert rig.display.supervision.planning_shown == (name in SUPERVISED)
    rig.advance(len(seconds))
    assert caplog.messages == []


def test_ceiling_runs_into_an_intervention_and_out_of_it():
    assert phases("ceiling", "Supervision1") == ["CSM"]
    assert phases("ceiling", "Supervision2") == ["NoS", "OvS", "WaS", "IntS", "NoS"]


def test_target_brakes_in_time():
    assert phases("target", "Supervision1") == ["CSM", "TSM", "CSM"]
    assert phases("target", "Supervision2") == ["NoS", "IndS", "NoS"]


# An object of chapter 8: its area, and colours that it has there at some time.
OBJECTS = {
    "pointer": ("B1", {"grey", "white", "yellow", "orange", "red"}),
    "time to indication": ("A1", {"white", "dark grey"}),
    "distance bar": ("A3", {"grey"}),
    "adhesion": ("A4", {"grey"}),
    "orders and announcements": ("B3", {"grey", "yellow"}),
    "a second order": ("B4", {"yellow"}),
    "release speed": ("B6", {"yellow"}),
    "mode": ("B7", {"grey"}),
    "mode request and level announcement": ("C1", {"yellow", "grey"}),
    "tunnel stopping area": ("C2", {"grey", "yellow"}),
    "reversing": ("C6", {"grey"}),
    "override": ("C7", {"grey"}),
    "level": ("C8", {"grey"}),
    "brake": ("C9", {"red"}),
    "planned orders": ("D2", {"yellow"}),
    "gradients": ("D5", {"grey", "dark grey"}),
    "PASP, marker and track ahead free": ("D7", {"PASP light", "yellow", "medium grey"}),
    "radio": ("E1", {"grey", "red"}),
    "texts and their request": ("texts", {"white", "yellow"}),
    "scrolling up": ("E10", {"grey"}),
    "scrolling down": ("E11", {"grey"}),
    "position": ("G12", {"grey", "black"}),
}


def test_the_tour_draws_every_object(open_screen):
    unseen = {}
    for layout in ("touch", "softkey"):
        screen = open_screen(layout, (800, 600))
        wanted = {name: set(colours) for name, (_, colours) in OBJECTS.items()}
        seconds = scenario_named("tour")
        play_locally(screen.clock, screen.display, seconds)
        for _ in seconds[::2]:
            picture = screen.picture()
            for name, colours in wanted.items():
                if colours:
                    colours -= set(picture.colours(OBJECTS[name][0]))
            screen.advance(2)
        unseen |= {(layout, name): colours for name, colours in wanted.items() if colours}
    assert unseen == {}


def test_the_tour_shows_the_objects_that_a_colour_does_not_tell_apart(rig):
    display, seen = rig.display, set()
    seconds = scenario_named("tour")
    play_locally(rig.clock, display, seconds)
    for _ in seconds:
        rig.advance(1)
        outlook = display.planning.outlook(0, display.state[items.INDICATION_MARKER], None)
        seen |= {*display.track_conditions.places, display.planning.range}
        seen |= {change.symbol for change in outlook.speed_changes}
        seen |= {display.texts.wording(message) for message in display.texts.messages()}
        seen |= {"bold" if line.bold else "plain" for line in display.texts.visible_lines()}
        numbers = ("permitted_hook", "target_hook", "lowest_speed", "digital_distance")
        seen |= {name for name in numbers if getattr(display.supervision, name) is not None}
    assert seen >= {*numbers, "LX01", "PL21", "PL22", "PL23", "Entering FS", "bold", "plain"}
    assert seen >= {2000, 4000}


def test_the_tour_loops_without_a_jump_and_leaves_nothing_behind(touch):
    tour = states("tour")
    assert 150 <= len(tour) <= 180
    assert tour[-1]["Vtrain"] == pytest.approx(tour[0]["Vtrain"], abs=4)
    play_locally(touch.clock, touch.display, scenario_named("tour"), loop=True)
    touch.advance(2)
    first = touch.picture()
    touch.advance(len(tour))
    second = touch.picture()
    for place in ((0, 0, 640, 365), (0, 365, 517, 115)):  # All but the clock.
        assert second.crop(place) == first.crop(place)


def test_the_tour_withdraws_what_a_real_driver_leaves_unanswered(rig):
    play_locally(rig.clock, rig.display, scenario_named("tour")).on_press = lambda button: None
    rig.advance(len(scenario_named("tour")))
    assert rig.display.requests.waiting == []
    assert not rig.display.state[items.TRACK_AHEAD_FREE]
