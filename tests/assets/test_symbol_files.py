"""The files in icons/ against chapter 13 of ERA_ERTMS_015560 v4.0.0, as Qt draws them."""

import os
from collections import defaultdict
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from dmi.etcs.symbols import Symbol

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
pytestmark = pytest.mark.usefixtures("qapp")

ICONS = Path(__file__).resolve().parents[2] / "icons"
SCALE = 4  # large enough for the thinnest line to cover whole pixels

# Table 4
WHITE = (255, 255, 255)
GREY = (195, 195, 195)
DARK_GREY = (85, 85, 85)
YELLOW = (223, 223, 0)
RED = (191, 0, 2)

# Tables 59 to 67c, and from version 3.4.0 LE05, LE11, LE13 to LE15, NA01 and NA02.
CHAPTER_13 = [
    ("LE", "01 02 03 04 05 06 08 08a 10 12 14", (52, 21), {GREY}),
    ("LE", "07 09 09a 11 13 15", (52, 21), {YELLOW}),
    ("LE", "02a", (52, 21), set()),  # LE02 is nothing but its letters
    ("MO", "01 03 06 07 09 11 12 13 14 16 19 21 23 24", (32, 32), {GREY}),
    ("MO", "02 05 08 15 17 20 22", (32, 32), {YELLOW}),
    ("MO", "04 18", (32, 32), {RED, GREY}),
    ("MO", "10", (46, 46), {YELLOW}),
    ("ST", "01 04", (52, 21), {RED, GREY}),
    ("ST", "02 03", (52, 21), {GREY}),
    ("ST", "05", (20, 20), {GREY}),
    ("ST", "06 07", (32, 32), {GREY}),
    ("TC", "01 02 04 06 08 10 12 13 15 17 19 20 23 25 27 29 31 33 36", (32, 32), {GREY}),
    ("TC", "03 05 07 09 11 14 16 18 21 22 24 26 28 30 32 34 35 37", (32, 32), {YELLOW}),
    ("PL", "01 03 05 07 10 11 13 15 17 18 21 22 25 27 29 31 33 35", (20, 20), {GREY}),
    ("PL", "02 04 06 08 09 12 14 16 19 20 23 24 26 28 30 32 34 36", (20, 20), {YELLOW}),
    ("PL", "37", (20, 20), {WHITE}),
    ("NA", "01 03 04", (12, 12), {GREY}),
    ("NA", "05 06", (12, 12), {DARK_GREY}),
    ("NA", "02 07 08 11 13 14 17 18 20 21 23", (32, 32), {GREY}),
    ("NA", "09 10 12 15 16 18.2 19 22", (32, 32), {DARK_GREY}),
    ("SE", "01 02 03 04", (32, 32), {GREY}),
    ("DR", "01 03 05", (32, 32), {GREY}),
    ("DR", "02", (75, 46), {GREY, DARK_GREY}),
    ("DR", "04", (32, 32), {YELLOW}),
    ("LX", "01", (32, 32), {GREY}),
    ("LS", "01", (50, 50), {GREY}),
    ("ATO", "01 08 09 13 15 16 17 18", (45, 45), {GREY}),
    ("ATO", "02 06 07 10 11 12 14", (45, 45), {YELLOW}),
    ("ATO", "03 19", (45, 45), {WHITE}),
    ("ATO", "04 05", (45, 45), {RED, GREY}),
    ("ATO", "20", (32, 32), {GREY}),
    ("ATO", "21", (20, 20), {GREY}),
    ("SM", "01 02", (32, 32), {GREY}),
]
SYMBOLS = {
    family + number: (size, colours)
    for family, numbers, size, colours in CHAPTER_13
    for number in numbers.split()
}
FILL_THEIR_BOX = {"MO04", "MO18", "ST04", "DR02", "ATO04", "ATO05"}

SAME_SHAPE_IN_TWO_COLOURS = """
    LE06=LE07 LE08=LE09 LE08a=LE09a LE10=LE11 LE12=LE13 LE14=LE15
    MO01=MO02 MO05=MO06 MO07=MO08 MO14=MO15 MO16=MO17 MO19=MO20 MO21=MO22
    TC02=TC03 TC04=TC05 TC06=TC07 TC08=TC09 TC10=TC11 TC13=TC14 TC15=TC16 TC17=TC18 TC19=TC21
    TC20=TC22 TC23=TC24 TC25=TC26 TC27=TC28 TC29=TC30 TC31=TC32 TC33=TC34 TC36=TC37
    PL01=PL02 PL03=PL04 PL05=PL06 PL07=PL08 PL11=PL12 PL13=PL14 PL15=PL16 PL17=PL19 PL18=PL20
    PL22=PL23=PL37 PL25=PL26 PL27=PL28 PL29=PL30 PL31=PL32 PL33=PL34 PL35=PL36
    NA03=NA05 NA04=NA06 NA07=NA09 NA08=NA10 NA11=NA12 NA13=NA15 NA14=NA16 NA17=NA18.2 NA18=NA19
    NA20=NA22 ATO14=ATO15
"""


@cache
def pixels(name, scale=SCALE):
    """RGBA bytes, row after row."""
    renderer = QSvgRenderer(str(ICONS / f"{name}.svg"))
    assert renderer.isValid()
    image = QImage(renderer.defaultSize() * scale, QImage.Format.Format_RGBA8888)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        renderer.render(painter, QRectF(image.rect()))
    return bytes(image.constBits())


def opacity_rows(name):
    (width, height), _ = SYMBOLS[name]
    opacity = pixels(name, 1)[3::4]
    return [opacity[row * width : (row + 1) * width] for row in range(height)]


def flat_colours(name):
    """Opaque colours that fill a 2 x 2 block, which a blend along an edge never does."""
    (width, _), _ = SYMBOLS[name]
    row = width * SCALE
    words = memoryview(pixels(name)).cast("I")
    blocks = zip(words, words[1:], words[row:], words[row + 1 :], strict=False)
    flat = {a: index for index, (a, b, c, d) in enumerate(blocks) if a == b == c == d}
    colours = (pixels(name)[4 * index : 4 * index + 4] for index in flat.values())
    return {tuple(colour[:3]) for colour in colours if colour[3] == 255}


def test_the_folder_holds_the_chapter_and_nothing_else():
    assert {path.name for path in ICONS.iterdir()} == {f"{name}.svg" for name in SYMBOLS}


@pytest.mark.parametrize("name", SYMBOLS)
def test_symbol_has_its_size_and_colours(name):
    (width, height), colours = SYMBOLS[name]
    root = ElementTree.parse(ICONS / f"{name}.svg").getroot()
    assert (root.get("width"), root.get("height")) == (str(width), str(height))
    assert root.get("viewBox") == f"0 0 {width} {height}"
    assert flat_colours(name) == colours


def test_backgrounds_are_transparent():
    assert {name for name in SYMBOLS if 0 not in pixels(name)[3::4]} == FILL_THEIR_BOX


def test_only_plain_shapes_are_used():
    tags = {
        element.tag.removeprefix("{http://www.w3.org/2000/svg}")
        for name in SYMBOLS
        for element in ElementTree.parse(ICONS / f"{name}.svg").iter()
    }
    assert tags <= {"svg", "title", "g", "path", "rect", "circle"}


def test_no_two_symbols_look_the_same():
    names_by_look = defaultdict(list)
    for name in SYMBOLS:
        names_by_look[pixels(name)].append(name)
    assert [names for names in names_by_look.values() if len(names) > 1] == []


def test_only_colour_variants_share_a_shape():
    names_by_shape = defaultdict(list)
    for name in sorted(SYMBOLS.keys() - FILL_THEIR_BOX):
        names_by_shape[bytes(alpha > 127 for alpha in pixels(name)[3::4])].append(name)
    shared = {"=".join(names) for names in names_by_shape.values() if len(names) > 1}
    assert shared == set(SAME_SHAPE_IN_TWO_COLOURS.split())


def test_the_vocabulary_names_every_symbol():
    assert set(Symbol) == {name for name in SYMBOLS if not name.endswith("a")}


@pytest.mark.parametrize(
    ("name", "bar"), [("PL21", [16, 17]), ("PL22", [2, 3]), ("PL23", [2, 3]), ("PL37", [2, 3])]
)
def test_speed_change_has_its_bar_on_the_rows_the_display_expects(name, bar):
    left_of_the_triangle = [row[5] for row in opacity_rows(name)]
    assert left_of_the_triangle == [255 if row in bar else 0 for row in range(20)]


@pytest.mark.parametrize(("unnamed", "named"), [("LE08a", "LE08"), ("LE09a", "LE09")])
def test_unnamed_national_level_keeps_the_arrow_and_leaves_room_for_a_name(unnamed, named):
    for row, named_row in zip(opacity_rows(unnamed), opacity_rows(named), strict=True):
        assert row[:22] == named_row[:22]
        assert not any(row[22:])
