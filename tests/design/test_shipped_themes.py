"""The shipped themes can be read, with normal sight and with each kind of colour blindness."""

from contextlib import closing
from itertools import combinations
from pathlib import Path

import pytest

from dmi import resources
from dmi.clock import ManualClock
from dmi.design.alike import SUPERVISION, colour_warnings
from dmi.design.colour_vision import VISIONS, contrast, difference
from dmi.design.exhibit import Exhibit
from dmi.design.gallery import gallery
from dmi.design.situation import blank_display
from dmi.files.theme import read_theme
from dmi.files.theme_colours import all_colours
from dmi.view.application import start_qt
from dmi.view.window import DisplayWindow

THEMES = {name: read_theme(resources.THEMES / name) for name in ("day", "colour-blind")}
COLOURS = {name: all_colours(theme.colours) for name, theme in THEMES.items()}
NATIONAL = ("white", "red", "blue", "green", "yellow", "lightRed", "lightGreen")  # Table 19
# WCAG 2 asks for 4.5 for text, and for 3 for large text and graphics.
TEXTS = {
    "background": ("text", "white", "dial", "grey", "mediumGrey", "yellowInk"),
    "titleBar": ("titleText",),
    "field": ("fieldText", "acceptedText"),
    "selectedField": ("selectedText",),
    "paspLight": ("grey", "white"),
    "paspDark": ("grey", "white"),
    "bezelKey": ("text",),
}
GRAPHICS = {
    "background": ("symbol", "orange", *NATIONAL),
    "behindRed": ("red",),
    "paspLight": ("symbol", "yellowInk"),
    "paspDark": ("symbol", "yellowInk"),
    "bezelKey": ("symbol", "yellowInk"),
}
each_theme = pytest.mark.parametrize("theme", THEMES)


def worst(measure, first, second):
    return min(measure(first, second, vision) for vision in VISIONS)


def closest(colours, names):
    return min(worst(difference, colours[a], colours[b]) for a, b in combinations(names, 2))


@each_theme
def test_it_says_that_it_is_not_the_standards_once_when_it_is_shown(theme, qapp, caplog):
    caplog.set_level("INFO")
    start_qt(off_screen=True)
    display = blank_display(ManualClock(), {})
    with closing(DisplayWindow(display, resources.TOUCH_LAYOUT, (640, 480))):
        for name in (theme, "standard", theme):
            display.preferences.themes.choose(name)
    (line,) = caplog.messages
    assert line.startswith(f"theme {theme}: ")
    assert "not the standard's" in line


@each_theme
@pytest.mark.parametrize(("pairs", "least"), [(TEXTS, 4.5), (GRAPHICS, 3)])
def test_every_ink_stands_out_from_its_ground(theme, pairs, least):
    colours = COLOURS[theme]
    found = {
        (ink, ground): worst(contrast, colours[ink], colours[ground])
        for ground, inks in pairs.items()
        for ink in inks
    }
    assert {pair: ratio for pair, ratio in found.items() if ratio < least} == {}


@each_theme
def test_colours_that_mean_different_things_look_different(theme):
    colours = COLOURS[theme]
    assert colour_warnings(colours) == []
    assert closest(colours, SUPERVISION) > {"day": 11.5, "colour-blind": 14}[theme]
    assert closest(colours, NATIONAL) > 13
    assert closest(colours, ("symbol", "white", "yellowInk", "disabled")) > 10
    assert closest(colours, ("fieldText", "acceptedText")) > 10
    assert closest(colours, ("field", "selectedField")) > 10
    assert closest(colours, ("paspDark", "paspLight")) > 7.5


def test_the_manual_has_the_figures_of_the_themes_as_they_are():
    manual = (Path(__file__).parents[2] / "docs/designer/themes.md").read_text("utf-8")
    for figure in (
        lambda colours: closest(colours, SUPERVISION),
        lambda colours: closest(colours, NATIONAL),
        lambda colours: worst(contrast, colours["red"], colours["background"]),
    ):
        cells = (f"{figure(colours):.1f}" for colours in (all_colours({}), *COLOURS.values()))
        assert f"| {' | '.join(cells)} |" in manual


@each_theme
def test_what_is_drawn_on_a_fill_stands_out_in_the_picture(theme, qapp):
    start_qt(off_screen=True)
    situations = {situation.name: situation for situation in gallery({})}
    hub = (178, 153, 32, 24)
    places = [
        *((f"CSM, {status}", hub, 4.5) for status in ("normal", "warning", "intervention")),
        ("CSM with a target", hub, 4.5),
        ("TSM, indication", hub, 4.5),
        ("TSM with a release speed", (66, 275, 28, 28), 4.5),
        ("TR, trip", (294, 275, 28, 28), 3),  # The mode's symbol.
        ("CSM, intervention", (10, 345, 34, 15), 3),  # The brake's symbol.
        ("Train data, refused", (140, 430, 50, 20), 2),  # A disabled Yes.
    ]
    display = blank_display(ManualClock(), {}, theme)
    with closing(DisplayWindow(display, resources.TOUCH_LAYOUT, (640, 480), glide=False)) as window:
        for name, (left, top, width, height), least in places:
            Exhibit(window.pane).show(situations[name], {})
            picture = window.picture()
            pixels = [
                picture.pixelColor(left + x, top + y).name()
                for x in range(width)
                for y in range(height)
            ]
            ground = max(set(pixels), key=pixels.count)
            assert max(contrast(ground, ink) for ink in set(pixels)) >= least, name
