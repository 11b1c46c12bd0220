"""Dials of ranges that the standard lacks, against the tables in configuration.md."""

from itertools import pairwise

import pytest
from pytest import approx

from dmi.etcs import Units
from dmi.model.dial import Dial
from support.labels import shown_texts

MILE = 1.609344


@pytest.mark.parametrize(
    ("dial", "units", "end", "number_every"),
    [
        (60, "kmh", 60, 10),
        (120, "kmh", 120, 20),
        (160, "kmh", 160, 20),
        (240, "kmh", 240, 20),
        (320, "kmh", 320, 50),
        (600, "kmh", 600, 100),
        (120, "mph", 80, 10),
        (160, "mph", 100, 20),
        (240, "mph", 160, 20),
        (320, "mph", 200, 50),
    ],
)
def test_numbers_pointer_and_gauge_share_one_linear_scale(
    open_screen, dial, units, end, number_every
):
    screen = open_screen(size=(1280, 960), dial=dial, units=units)
    numbers = {int(text) for text in shown_texts(screen) if text.isdigit()}
    assert numbers == set(range(0, end + 1, number_every))
    in_kmh = end * (MILE if units == "mph" else 1)
    screen.send(Mode="FS", Vtrain=in_kmh / 4, Vperm=in_kmh * 3 / 4)
    picture = screen.picture()
    assert picture.colour(picture.on_dial(-72, 60)) == "grey"
    assert picture.ring(132)[-1][2] == approx(72, abs=1)


@pytest.mark.parametrize("units", Units)
def test_every_range_is_covered_by_a_scale_that_can_be_read(units):
    for top in range(40, 601, 10):
        dial = Dial(top, units)
        ticks = dial.ticks()
        numbered = [tick for tick in ticks if tick.label]
        assert top <= dial.end < 1.35 * top
        assert (ticks[0].angle, ticks[-1].angle) == approx((-144, 144))
        assert min(after.angle - tick.angle for tick, after in pairwise(ticks)) > 4.5
        assert 4 <= len(numbered) <= 13  # The standard's fullest dial has 13.
        assert all(tick.long for tick in numbered)
