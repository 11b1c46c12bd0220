"""Symbols in their areas, in both layouts (8.2.3, 8.4, chapter 13)."""

from itertools import groupby

import pytest
from pytest import approx

from support.reading import text_width
from support.systems import needs_kerning


def pairs(table):
    return [entry.split("=") for entry in table.split()]


MODES = """SH=MO01 TR=MO04 PT=MO06 OS=MO07 SR=MO09 FS=MO11 NL=MO12 SB=MO13 RV=MO14 UN=MO16 SF=MO18
    SN=MO19 LS=MO21"""
MODE_REQUESTS = "SH=MO02 TR=MO05 OS=MO08 SR=MO10 RV=MO15 UN=MO17 SN=MO20 LS=MO22"
# Item, area, the symbol by value, and the value that empties the area.
INDICATIONS = [
    ("Mode", "B7", pairs(MODES), "SL"),
    ("ETCSLevel", "C8", pairs("0=LE01 NTC=LE02 1=LE03 2=LE04 3=LE05"), None),
    ("LevelAnnounced", "C1", pairs("0=LE06 NTC=LE08 1=LE10 2=LE12 3=LE14"), None),
    ("OverrideActive", "C7", [(True, "MO03")], False),
    ("Brake", "C9", [(True, "ST01")], False),
    ("Supervision2", "C9", [("IntS", "ST01")], "NoS"),
    ("AdhFactor", "A4", [(True, "ST02")], False),
    ("RadioConn", "E1", pairs("Up=ST03 Lost=ST04"), "NoConnection"),
    ("ReversePerm", "C6", [(True, "ST06")], False),
    ("BMMInhibited", "C6", [(True, "ST07")], False),
]


@pytest.mark.parametrize(
    ("item", "area", "symbols", "nothing"), INDICATIONS, ids=[row[0] for row in INDICATIONS]
)
def test_indication(screen, item, area, symbols, nothing):
    for value, symbol in symbols:
        screen.send(**{item: value})
        assert screen.picture().shows(symbol, area), symbol
    screen.send(**{item: nothing})
    assert screen.picture().is_empty(area)
    assert not screen.picture().shows(symbol, area)


@pytest.mark.parametrize(
    ("item", "symbols"), [("Mode", MODE_REQUESTS), ("ETCSLevel", "0=LE07 NTC=LE09 2=LE13 3=LE15")]
)
def test_a_request_shows_in_c1_and_changes_no_state(screen, item, symbols):
    screen.send(Mode="FS", ETCSLevel="1")
    for value, symbol in pairs(symbols):
        screen.send(**{item: value}, Ack=item)
        picture = screen.picture()
        assert picture.shows(symbol, "C1"), symbol
        assert picture.shows("MO11", "B7")
        assert picture.shows("LE03", "C8")
        screen.send(Ack=None)
        screen.advance(1)


def test_a_level_announcement_yields_to_a_mode_request_and_ends_with_the_transition(screen):
    screen.send(Mode="FS", ETCSLevel="1", LevelAnnounced="2")
    screen.send(Mode="OS", Ack="Mode")
    assert screen.picture().shows("MO08", "C1")
    screen.operate("C1", "H7")
    assert screen.picture().shows("LE12", "C1")
    screen.send(ETCSLevel="2")
    assert screen.picture().is_empty("C1")


def test_an_acknowledged_level_stays_announced_in_grey(screen):
    screen.send(Mode="FS", ETCSLevel="1")
    screen.send(ETCSLevel="0", Ack="ETCSLevel")
    screen.operate("C1", "H7")
    assert screen.picture().shows("LE06", "C1")


def test_the_national_name_fits_c8_and_stays_in_sn_and_nl(large):
    """9.2.1.1 with SUBSET-026 4.7.2; SUBSET-035 13.5.1.1.10 keeps C8 for it."""
    large.send(Mode="FS", ETCSLevel="NTC", NTCName="PZB/LZB")
    name = large.picture().extent("C8", "grey", 70)
    assert 40 < name.width <= 48
    assert name.height <= 19
    for mode in ("SN", "NL"):
        large.send(Mode=mode)
        assert large.picture().extent("C8", "grey", 70) == name


@pytest.mark.parametrize(
    ("name", "in_c8", "in_c1"),
    [
        ("LS", ["LS"], ["LS"]),
        ("PZB/LZB", ["PZB/LZB"], ["PZB/", "LZB"]),  # As in LE02a, LE08a and LE09a.
        ("ZUB 123", ["ZUB 123"], ["ZUB", "123"]),
        ("MEMOR2PLUS", ["MEMOR", "2PLUS"], None),
        ("PZB/LZB 90", ["PZB/", "LZB 90"], None),
    ],
)
def test_a_long_national_name_takes_two_lines_and_is_not_crushed(large, name, in_c8, in_c1):
    def expect_lines(place, ink, lines):
        mask = large.picture().mask(place, ink, 70)
        heights = [len(list(rows)) / 2 for inked, rows in groupby(mask.getprojection()[1]) if inked]
        assert len(heights) == len(lines)
        assert min(heights) >= 7  # The height of the letters in those symbols.
        box = large.picture().extent(place, ink, 70)
        assert box.width >= 0.75 * max(text_width(line, min(heights), bold=True) for line in lines)
        assert box.width <= 48  # 8.2.3.2.10
        assert box.height <= 19

    large.send(Mode="FS", ETCSLevel="NTC", NTCName=name)
    expect_lines("C8", "grey", in_c8)
    if in_c1:
        after_the_arrow = large.areas["C1"].part(24.5, 4, 31, 42)
        large.send(LevelAnnounced="NTC", NTCNameAnnounced=name)
        expect_lines(after_the_arrow, "grey", in_c1)
        large.send(ETCSLevel="NTC", Ack="ETCSLevel")
        expect_lines(after_the_arrow, "yellow", in_c1)


@pytest.mark.parametrize(
    ("item", "value", "area", "modes"),
    [
        ("TrackCond", "TC03", "B3", ["NL"]),
        ("TrackCond", "TC35", "B3", []),
        ("TrackCond", "LX01", "B3", []),
        ("TunnelSA", 500, "C2-C4", []),
        ("TrackAheadFree", True, "D", []),
        ("ReversePerm", True, "C6", []),
        ("BMMInhibited", True, "C6", []),
        ("GeoPos", 1000, "G12", ["NL"]),
        ("OverrideActive", True, "C7", ["SN"]),
        ("AdhFactor", True, "A4", ["SN"]),
    ],
)
def test_sn_and_nl_show_only_their_own_objects(touch, item, value, area, modes):
    """9.2.1.1 with SUBSET-026 4.7.2"""
    touch.send(Mode="SR", **{item: value})
    assert not touch.picture().is_empty(area)
    for mode in ("SN", "NL"):
        touch.send(Mode=mode, ETCSLevel="NTC")
        assert touch.picture().is_empty(area) == (mode not in modes), mode


def test_isolation_is_shown(large):
    large.send(Mode="IS")
    assert not large.picture().is_empty("B7")


def test_once_the_evc_sends_the_brake_item_the_status_no_longer_shows_st01(large):
    large.send(Mode="FS", Supervision2="IntS", Brake=False)
    assert large.picture().is_empty("C9")


def test_every_track_condition_shows_in_the_first_free_area(screen):
    symbols = [*(f"TC{number:02}" for number in range(1, 36)), "LX01"]
    for three in zip(symbols[::3], symbols[1::3], symbols[2::3], strict=True):
        screen.send(*(("TrackCond", symbol) for symbol in three))
        assert all(map(screen.picture().shows, three, ("B3", "B4", "B5"))), three
        screen.send(TrackCondDe=three)
    assert all(map(screen.picture().is_empty, ("B3", "B4", "B5")))


def test_a_fourth_track_condition_waits_for_a_vacancy(large):
    for symbol in ("TC03", "TC03", "TC07", "LX01", "TC12", "TC35"):
        large.send(TrackCond=symbol)
    large.send(TrackCondDe=("TC12", "TC07"))
    assert all(map(large.picture().shows, ("TC03", "TC35", "LX01"), ("B3", "B4", "B5")))


def test_track_ahead_free(screen):
    box = screen.areas["D"].part(0, 50 if screen.layout == "touch" else 100, 244, 50)
    question, answer = box.part(0, 0, 162, 50), box.part(162, 0, 82, 50)
    screen.send(Mode="SR", TrackAheadFree=True)
    picture = screen.picture()
    assert picture.shows("DR02", question)
    assert picture.extent(question, "dark grey") == (1, 1, 160, 48)
    assert picture.extent(answer, "medium grey") == (0, 0, 82, 50)
    screen.tap(question)
    assert screen.answers() == []
    screen.operate(answer, "H3")
    assert screen.answers() == [{"Ack": "TrackAheadFree"}]
    assert "medium grey" not in screen.picture().colours(box)


@needs_kerning
def test_track_ahead_free_is_answered_by_the_word_yes(screen):
    answer = screen.areas["D"].part(162, 50 if screen.layout == "touch" else 100, 82, 50)
    screen.send(Mode="SR", TrackAheadFree=True)
    assert screen.picture().extent(answer, "black", 60).width == approx(text_width("Yes"), abs=2)


def test_in_os_the_planning_area_gives_way_to_track_ahead_free(screen):
    screen.send(Mode="OS")
    screen.operate("B", "F7")
    assert "PASP dark" in screen.picture().colours("D")
    screen.send(TrackAheadFree=True)
    assert "PASP dark" not in screen.picture().colours("D")


@pytest.mark.parametrize(("layout", "button"), [("touch", "C2-C4"), ("softkey", "F6")])
def test_tunnel_stopping_area(open_screen, layout, button):
    screen = open_screen(layout, (1280, 960))
    distance = screen.areas["C3"].part(0, 0, 74, 50)
    screen.send(Mode="FS", TunnelSA=1234)
    assert screen.picture().shows("DR05", button)
    screen.operate("C3", "F6")
    picture = screen.picture()
    assert picture.shows("TC37", "C2")
    assert picture.digits(distance, "grey") == "1234"
    x, y, width, height = picture.extent(distance, "grey", 70)
    assert (x + width, y, height) == approx((64, 19, 12), abs=1)
    screen.send(TunnelSA=0)
    assert screen.picture().shows("TC36", "C2")
    assert screen.picture().is_empty(distance)
    screen.send(TunnelSA=None)
    assert all(map(screen.picture().is_empty, ("C2-C4", button)))


@pytest.mark.parametrize(("layout", "button"), [("touch", "G12"), ("softkey", "F8")])
def test_geographical_position_resumes_its_last_state(open_screen, layout, button):
    screen = open_screen(layout, (1280, 960))
    inside = screen.areas["G12"].inset(2)
    screen.send(Mode="FS", GeoPos=43093)
    assert screen.picture().shows("DR03", button)
    screen.operate("G12", "F8")
    assert screen.picture().digits(inside, "black") == "43093"
    assert screen.colour(inside.at(0, 0)) == "grey"
    screen.send(GeoPos=None)
    assert all(map(screen.picture().is_empty, ("G12", button)))
    screen.send(GeoPos=7005)
    assert screen.picture().digits(inside, "black") == "7005"


def test_the_clock_shows_local_time_in_24_hours(open_screen):
    screen = open_screen("touch", (1920, 1440))
    screen.advance(3600 + 23 * 60 + 45.5)  # The manual clock starts at noon.
    assert screen.picture().digits("G13", "grey") == "132345"


def test_window_buttons_are_lifted_and_labelled(screen):
    screen.send(Mode="FS")
    picture = screen.picture()
    for area, longest in (("F1", "Main"), ("F2", "Over-"), ("F3", "Data"), ("F4", "Spec")):
        assert picture.extent(area, "grey", 100).width == approx(text_width(longest), abs=3)
    assert picture.shows("SE04", "F5")
    x, y, width, _ = screen.areas["F1"]
    edges = [picture.colour((x + step, y + 5)) for step in (0, 1, width - 2, width - 1)]
    assert edges == ["black", "shadow", "black", "shadow"]  # 5.1.1.1.3


def test_areas_have_their_borders(screen):
    picture = screen.picture()
    names = "A1 A4 B B3 B4 B5 B6 B7 B8 C1 C2-C4 C5 C6 C7 C8 C9 D E1 E2 E3 texts G1 G5 G11 G13"
    for name in names.split():
        area = screen.areas[name]
        edges = (0, 5), (5, 0), (area.width - 1, 5), (5, area.height - 1), (1, 5)
        colours = [picture.colour(area.at(*edge)) for edge in edges]
        assert colours == ["black", "black", "shadow", "shadow", "background"], name


@pytest.mark.parametrize("size", [(800, 600), (3840, 2160)])
def test_symbols_are_drawn_at_the_resolution_of_the_screen(open_screen, size):
    screen = open_screen("touch", size)
    screen.send(Mode="FS", ETCSLevel="2", TrackCond="TC03")
    picture = screen.picture()
    assert all(map(picture.shows, ("MO11", "LE04", "TC03"), ("B7", "C8", "B3")))


def test_text_is_sharp_at_4k(open_screen):
    screen = open_screen("touch", (3840, 2160))
    picture = screen.picture()
    # Enlarged from a small picture, few pixels of a stroke would keep its pure colour.
    for area, colour in ((screen.areas["B"].inset(40), "white"), ("G13", "grey")):
        touched = picture.mask(area, colour, tolerance=150).histogram()[255]
        assert picture.colours(area)[colour] / touched > 0.7
