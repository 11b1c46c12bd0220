"""Tables 8 to 11 and 13 to 15a, read from the pixels. The dial is that of 180 km/h."""

from itertools import product

import pytest
from pytest import approx

SPEEDS = {"Vtarget": 60, "Vperm": 100, "VSBI": 120}
MONITORING = {
    "CSM": SPEEDS | {"Supervision1": "CSM", "Vtarget": None},
    "CSM+T": SPEEDS | {"Supervision1": "CSM"},
    "PIM": SPEEDS | {"Supervision1": "PIM"},
    "TSM": SPEEDS | {"Supervision1": "TSM"},
    "RSM": {"Supervision1": "RSM", "Vtarget": 0, "Vperm": 20, "VSBI": 40, "Vrel": 40},
}
# Modes, monitoring, statuses, and the colour by speed. PIM and TSM with NoS are version 3.4.0's.
TABLE_8 = [
    ("FS SM OS SR UN LS SH RV", "CSM", "NoS", {0: "grey", 100: "grey"}),
    ("FS SM OS SR UN LS SH RV", "CSM", "OvS WaS", {101: "orange"}),
    ("FS SM OS SR UN LS SH RV", "CSM", "IntS", {100: "grey", 101: "red"}),
    ("FS SM OS SR UN", "CSM+T", "NoS", {59: "grey", 60: "white", 100: "white"}),
    ("FS SM OS SR UN", "CSM+T", "OvS WaS", {101: "orange"}),
    ("FS SM OS SR UN", "CSM+T", "IntS", {59: "grey", 60: "white", 100: "white", 101: "red"}),
    ("FS SM OS SR UN", "TSM", "IndS", {59: "grey", 60: "yellow", 100: "yellow"}),
    ("FS SM OS SR UN", "TSM", "OvS WaS", {101: "orange"}),
    ("FS SM OS SR UN", "TSM", "IntS", {59: "grey", 60: "yellow", 100: "yellow", 101: "red"}),
    ("LS", "TSM", "IndS", {59: "grey", 100: "grey"}),
    ("LS", "TSM", "OvS WaS", {101: "orange"}),
    ("LS", "TSM", "IntS", {59: "grey", 100: "grey", 101: "red"}),
    ("FS SM OS LS", "RSM", "IndS", {0: "yellow", 40: "yellow"}),
    ("FS SM OS LS", "RSM", "IntS", {40: "yellow", 41: "red"}),
    ("AD", "CSM", "NoS", {0: "grey", 100: "grey"}),
    ("AD", "CSM", "OvS WaS", {101: "grey"}),
    ("AD", "CSM+T", "NoS", {59: "grey", 60: "white", 100: "white"}),
    ("AD", "TSM", "IndS", {59: "grey", 60: "white", 100: "white"}),
    ("AD", "CSM+T", "OvS WaS", {101: "white"}),
    ("AD", "TSM", "OvS WaS", {101: "white"}),
    ("AD", "RSM", "IndS", {0: "white", 40: "white"}),
    ("NL SB PT", "CSM", "NoS", {0: "grey", 101: "grey"}),
    ("TR", "CSM", "NoS", {0: "red", 101: "red"}),
    ("FS", "PIM", "NoS", {59: "grey", 60: "white"}),
    ("FS", "TSM", "NoS", {59: "grey", 60: "white"}),
]
# Monitoring, statuses, the colour from Vtarget to Vperm, and that from there to VSBI.
TABLE_9 = [
    ("CSM", "NoS", "dark grey", None),
    ("CSM", "OvS WaS", "dark grey", "orange"),
    ("CSM", "IntS", "dark grey", "red"),
    ("CSM+T", "NoS", "white", None),
    ("CSM+T", "OvS WaS", "white", "orange"),
    ("CSM+T", "IntS", "white", "red"),
    ("TSM", "IndS", "yellow", None),
    ("TSM", "OvS WaS", "yellow", "orange"),
    ("TSM", "IntS", "yellow", "red"),
    ("PIM", "NoS", "white", None),
    ("TSM", "NoS", "white", None),
]
# The objects of tables 10, 11, 13, 14 and 15a and of 8.3.1.1. A * needs the toggle (table 15).
OBJECTS = [
    ("FS AD", "CSM", "gauge time planning"),
    ("FS AD", "CSM+T", "gauge bar distance time planning"),
    ("FS AD", "TSM RSM", "gauge bar distance release planning"),
    ("SM", "CSM", "hook time planning"),
    ("SM", "CSM+T", "hook target bar distance time planning"),
    ("SM", "TSM RSM", "hook target bar distance release planning"),
    ("OS", "CSM", "*hook *time *planning"),
    ("OS", "CSM+T", "*hook *target *distance *time *planning"),
    ("OS", "TSM RSM", "*hook *target *distance *release *planning"),
    ("SR", "CSM", "*hook *time"),
    ("SR", "CSM+T", "*hook *target *distance *time"),
    ("SR", "TSM", "*hook *target *distance"),
    ("LS", "CSM CSM+T", ""),
    ("LS", "TSM RSM", "release"),
    ("SH", "CSM", "*hook"),
    ("RV", "CSM", "hook bar distance"),
    ("UN", "CSM TSM", ""),
    ("PT TR NL", "CSM", ""),
]
STUB, ZERO = -149, -144


def angle(speed):
    return -144 + 1.6 * speed


def stretches(*expected):
    return [(colour, approx(start, abs=1), approx(end, abs=1)) for colour, start, end in expected]


def row_name(value):
    return value if isinstance(value, str) else ""


@pytest.mark.parametrize(("modes", "monitoring", "statuses", "colours"), TABLE_8, ids=row_name)
def test_pointer_colour(touch, modes, monitoring, statuses, colours):
    for mode, status, speed in product(modes.split(), statuses.split(), colours):
        touch.send(**MONITORING[monitoring], Mode=mode, Supervision2=status, Vtrain=speed)
        picture = touch.picture()
        needle, disc = picture.on_dial(angle(speed), 50), picture.on_dial(0, 20)
        assert {picture.colour(needle), picture.colour(disc)} == {colours[speed]}, (mode, speed)
        digits = "white" if colours[speed] == "red" else "black"  # 8.2.1.3.5
        assert digits in picture.colours("B1")


@pytest.mark.parametrize(("monitoring", "statuses", "colour", "beyond"), TABLE_9, ids=row_name)
def test_gauge_colours_and_widths(large, monitoring, statuses, colour, beyond):
    band = [("dark grey", STUB, angle(60)), (colour, angle(60), angle(100))]
    if colour == "dark grey":
        band = [("dark grey", STUB, angle(100))]
    wide = [(beyond, angle(100), angle(120))] if beyond else []
    hook = (colour, angle(100) - 2.9, angle(100))
    for status in statuses.split():
        large.send(**MONITORING[monitoring], Mode="FS", Supervision2=status)
        picture = large.picture()
        assert picture.ring(129) == stretches(*band, *wide)
        assert picture.ring(136) == stretches(*band, *wide)
        assert picture.ring(138) == []
        for radius in (118, 127):
            assert without_ticks(picture.ring(radius)) == stretches(hook, *wide)
        assert without_ticks(picture.ring(116)) == []


@pytest.mark.parametrize("monitoring", ["CSM", "CSM+T", "TSM"])
def test_in_ad_the_gauge_goes_on_in_its_own_colour(large, monitoring):
    within = "IndS" if monitoring == "TSM" else "NoS"
    for status, end in ((within, 100), ("OvS", 120), ("WaS", 120)):
        large.send(**MONITORING[monitoring], Mode="AD", Supervision2=status)
        band = [("dark grey", STUB, angle(60)), ("white", angle(60), angle(end))]
        if monitoring == "CSM":
            band = [("dark grey", STUB, angle(end))]
        assert large.picture().ring(132) == stretches(*band)


def test_in_ad_the_release_speed_is_medium_grey(large):
    large.send(**MONITORING["RSM"], Mode="AD", Supervision2="IndS")
    picture = large.picture()
    assert picture.ring(129.5) == stretches(
        ("dark grey", STUB, ZERO), ("white", ZERO, angle(20)), ("medium grey", angle(20), angle(40))
    )
    assert picture.digits("B6", "medium grey") == "40"
    assert picture.shows("MO23", "B7")


def without_ticks(ring):
    return [(colour, start, end) for colour, start, end in ring if end - start > 1.5]


@pytest.mark.parametrize(
    ("status", "beyond"), [("IndS", None), ("OvS", "orange"), ("WaS", "orange"), ("IntS", "red")]
)
def test_release_speed_below_the_permitted_speed(large, status, beyond):
    """8.2.1.6.4: three cells of the permitted speed, one of background, five of medium grey."""
    values = MONITORING["TSM"] | {"Vtarget": 0, "Vrel": 30}
    large.send(**values, Mode="FS", Supervision2=status)
    picture = large.picture()
    stub = ("dark grey", STUB, ZERO)
    rest = [("yellow", angle(30), angle(100))] + [(beyond, angle(100), angle(120))] * bool(beyond)
    assert picture.ring(129.5) == stretches(stub, ("yellow", ZERO, angle(100)), *rest[1:])
    assert picture.ring(134.5) == stretches(stub, ("medium grey", ZERO, angle(30)), *rest)
    assert picture.colour(picture.on_dial(-90 - 20, 131.5)) not in ("yellow", "medium grey")


@pytest.mark.parametrize("status", ["IndS", "IntS"])
def test_release_speed_above_the_permitted_speed(large, status):
    large.send(**MONITORING["RSM"], Mode="FS", Supervision2=status)
    picture = large.picture()
    stub = ("dark grey", STUB, ZERO)
    assert picture.ring(134.5) == stretches(stub, ("medium grey", ZERO, angle(40)))
    assert picture.ring(129.5) == stretches(
        stub, ("yellow", ZERO, angle(20)), ("medium grey", angle(20), angle(40))
    )
    assert picture.digits("B6", "yellow") == "40"


@pytest.mark.parametrize("intervention", [-1, float("nan"), None, 50])
def test_an_impossible_intervention_speed_leaves_the_rest_of_the_gauge(large, intervention):
    large.send(**MONITORING["TSM"], Mode="FS", Supervision2="OvS")
    large.send(VSBI=intervention)
    expected = ("dark grey", STUB, angle(60)), ("yellow", angle(60), angle(100))
    assert large.picture().ring(132) == stretches(*expected)


def test_the_gauge_ends_at_the_permitted_speed_when_the_target_is_higher(large):
    large.send(Mode="FS", Supervision1="TSM", Supervision2="IndS", Vtarget=140, Vperm=120)
    ring = large.picture().ring(132)
    assert ring[0][:2] == ("dark grey", approx(STUB, abs=1))
    assert ring[-1][2] == approx(angle(120), abs=1)


def objects_in(picture):
    seen = {
        "gauge": picture.colour(picture.on_dial(-146.5, 132)) == "dark grey",
        "hook": picture.colour(picture.on_dial(angle(100) - 2, 132)) == "white"
        and picture.colour(picture.on_dial(angle(90), 132)) == "background",
        "target": picture.colour(picture.on_dial(angle(60) - 2, 132)) == "medium grey",
        "release": not picture.is_empty("B6"),
        "time": not picture.is_empty("A1"),
        "distance": not picture.is_empty(picture.grid.box("A2").part(0, 0, 54, 27)),
        "bar": not picture.is_empty("A3"),
        "planning": not picture.is_empty("D"),
    }
    return {name for name, shown in seen.items() if shown}


@pytest.mark.parametrize(("modes", "monitorings", "objects"), OBJECTS, ids=row_name)
def test_which_objects_show_and_which_the_driver_toggles(screen, modes, monitorings, objects):
    toggled_on = set(objects.replace("*", "").split())
    toggled_off = toggled_on & set(objects.split())
    for mode, monitoring in product(modes.split(), monitorings.split()):
        values = MONITORING[monitoring] | SPEEDS | {"Vrel": 30, "Dtarget": 500, "TTI": 5}
        screen.send(**values | {"Vtarget": None if monitoring == "CSM" else 60}, Mode=mode)
        assert objects_in(screen.picture()) == toggled_off, (mode, monitoring)
        screen.operate("B", "F7")
        assert objects_in(screen.picture()) == toggled_on, (mode, monitoring)
        screen.operate("A", "F7")
        assert screen.sounds().count("click") == (2 if "*" in objects else 0)  # 8.2.2.4.4


def test_entering_a_mode_turns_the_toggle_off_but_repeating_it_does_not(screen):
    screen.send(**MONITORING["CSM"], Mode="SR")
    screen.operate("B", "F7")
    screen.send(Mode="SR")
    assert objects_in(screen.picture()) == {"hook"}
    screen.send(Mode="OS")
    assert objects_in(screen.picture()) == set()


def test_basic_hooks_are_10_by_20_and_the_permitted_one_is_on_top(large):
    large.send(**MONITORING["TSM"], Mode="OS")
    large.operate("B", "F7")
    picture = large.picture()
    for radius, width in ((118, 4.9), (136, 4.2)):
        assert without_ticks(picture.ring(radius)) == stretches(
            ("medium grey", angle(60) - width, angle(60)), ("white", angle(100) - width, angle(100))
        )
    assert picture.ring(138) == without_ticks(picture.ring(116)) == []
    large.send(Vtarget=100)
    assert [stretch[0] for stretch in large.picture().ring(132)] == ["white"]
