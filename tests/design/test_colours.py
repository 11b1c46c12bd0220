"""The measures of colour, against published figures, and the warning that rests on them."""

import pytest

from dmi.design.alike import colour_warnings
from dmi.design.colour_vision import VISIONS, ciede2000, contrast, difference, lab

TABLE_4 = {
    "white": "#ffffff",
    "grey": "#c3c3c3",
    "mediumGrey": "#969696",
    "darkGrey": "#555555",
    "background": "#031122",
    "yellow": "#dfdf00",
    "orange": "#ea9100",
    "red": "#bf0002",
}


# Sharma, Wu and Dalal (2005), table 1. The pairs near 2.49 straddle the formula's discontinuities.
@pytest.mark.parametrize(
    ("first", "second", "published"),
    [
        ((50, 2.6772, -79.7751), (50, 0, -82.7485), 2.0425),
        ((50, 2.8361, -74.02), (50, 0, -82.7485), 3.4412),
        ((50, -1.3802, -84.2814), (50, 0, -82.7485), 1),
        ((50, 0, 0), (50, -1, 2), 2.3669),
        ((50, 2.49, -0.001), (50, -2.49, 0.0009), 7.1792),
        ((50, 2.49, -0.001), (50, -2.49, 0.0011), 7.2195),
        ((50, -0.001, 2.49), (50, 0.0009, -2.49), 4.8045),
        ((50, -0.001, 2.49), (50, 0.0011, -2.49), 4.7461),
        ((50, 2.5, 0), (50, 0, -2.5), 4.3065),
        ((50, 2.5, 0), (73, 25, -18), 27.1492),
        ((50, 2.5, 0), (61, -5, 29), 22.8977),
        ((50, 2.5, 0), (56, -27, -3), 31.903),
        ((50, 2.5, 0), (58, 24, 15), 19.4535),
        ((60.2574, -34.0099, 36.2677), (60.4626, -34.1751, 39.4387), 1.2644),
    ],
)
def test_the_colour_difference_is_ciede2000(first, second, published):
    assert ciede2000(first, second) == pytest.approx(published, abs=1e-4)
    assert ciede2000(second, first) == pytest.approx(published, abs=1e-4)


@pytest.mark.parametrize(
    ("colour", "published"),
    [
        ("#ffffff", (100, 0, 0)),
        ("#000000", (0, 0, 0)),
        ("#FF0000", (53.24, 80.09, 67.20)),
        ("#00ff00", (87.73, -86.18, 83.18)),
        ("#0000ff", (32.30, 79.19, -107.86)),
    ],
)
def test_the_primaries_of_srgb_have_their_cielab_values(colour, published):
    assert lab(colour) == pytest.approx(published, abs=0.05)


def test_contrast_is_that_of_wcag():
    assert contrast("#000000", "#ffffff") == pytest.approx(21)
    # The lightest grey that reaches 4.5 on white.
    assert contrast("#ffffff", "#767676") > 4.5 > contrast("#ffffff", "#777777")


@pytest.mark.parametrize(
    ("vision", "red"),
    [("protanopia", "#6d5f00"), ("deuteranopia", "#a39000"), ("tritanopia", "#ff000f")],
)
def test_red_is_seen_as_the_first_column_of_machados_matrix(vision, red):
    assert lab("#ff0000", vision) == pytest.approx(lab(red), abs=0.5)


@pytest.mark.parametrize("vision", VISIONS)
def test_everybody_sees_a_grey_alike(vision):
    assert lab("#969696", vision) == pytest.approx(lab("#969696"), abs=0.01)


def test_the_standards_colours_get_no_warning():
    assert colour_warnings(TABLE_4) == []


def test_a_pair_that_is_alike_for_everybody_gets_one_warning():
    assert colour_warnings(TABLE_4 | {"orange": "#dfdf00"}) == [
        "yellow and orange are too alike: colour difference 0, under 10"
    ]


@pytest.mark.parametrize(
    ("name", "colour", "start"),
    [
        ("yellow", "#60d000", "yellow and orange are too alike with deuteranopia:"),
        ("yellow", "#ffff90", "white and yellow are too alike with tritanopia:"),
    ],
)
def test_a_warning_says_who_would_mistake_the_pair(name, colour, start):
    (warning,) = colour_warnings(TABLE_4 | {name: colour})
    assert warning.startswith(start)


def test_a_colour_must_stand_out_from_the_background_by_its_lightness():
    assert difference(TABLE_4["yellow"], "#f0f0e0") > 20
    pairs = [line.split(":")[0] for line in colour_warnings(TABLE_4 | {"background": "#f0f0e0"})]
    assert pairs == [f"{name} and background are too alike" for name in ("white", "yellow")]
