"""The objects of Automatic Train Operation (8.5), read from the pixels."""

import pytest
from pytest import approx

from dmi import resources

BETWEEN_STOPS = {"NextStop": "Welwyn North", "ArrivalTime": 63408, "SkipStop": "Inactive"}
ADVICE = {"Vadvice": 125, "Coasting": True, "AdviceChange": 200}
AT_A_STOP = {"StopAccuracy": "Accurate", "DwellTime": 69, "Doors": "AreOpen"}
# The item, its area, and the number of the first of its values' symbols.
SYMBOLS = [
    ("ATOStatus", "G1", 1, "Selected Ready Engaged Disengaging Failure"),
    ("StopAccuracy", "G2", 6, "Overshot Undershot Accurate"),
    ("Doors", "G4", 10, "OpenBoth OpenLeft OpenRight AreOpen Close Closing AreClosed"),
    ("SkipStop", "G5", 17, "Inactive ByTrackside ByDriver"),
]


def in_d(screen, *box):
    return screen.areas["D"].part(*box)


def g2_to_g4(screen):
    return screen.areas["G2"].part(0, 0, 147, 50)


def requests(screen):
    return [answer["DriverRequest"] for answer in screen.answers()]


@pytest.mark.parametrize(("item", "area", "first", "values"), SYMBOLS)
def test_each_value_has_its_symbol_in_its_area(large, item, area, first, values):
    for number, value in enumerate(values.split(), first):
        large.send(Mode="FS", **{item: value})
        assert large.picture().shows(f"ATO{number:02}", area), value
    large.send(**{item: None})
    assert large.picture().is_empty(area)


def test_the_status_is_the_button_that_engages_and_disengages(screen):
    """8.5.2.5 to 8"""
    for status, symbol, request in (
        ("Selected", None, None),
        ("Ready", "ATO02", "ATOEngage"),
        ("Engaged", "ATO03", "ATODisengage"),
        ("Disengaging", "ATO04", "ATODisengage"),
        ("Failure", None, None),
    ):
        screen.send(Mode="FS", ATOStatus=status)
        if screen.layout == "softkey":
            picture = screen.picture()
            assert picture.shows(symbol, "F9") if symbol else picture.is_empty("F9")
            screen.tap("G1")
        screen.operate("G1", "F9")
        assert requests(screen) == [request] * bool(request)


def test_skipping_is_a_delay_type_button(screen):
    """8.5.8.5 and 6"""
    for status, request in (
        ("Inactive", "SkipStop"),
        ("ByTrackside", None),
        ("ByDriver", "RevokeSkipStop"),
    ):
        screen.send(Mode="AD", SkipStop=status)
        screen.operate("G5", "F10", hold=1.9)
        assert requests(screen) == []
        screen.operate("G5", "F10", hold=2.1)
        assert requests(screen) == [request] * bool(request)


def test_a_button_is_lifted_until_it_is_pressed(touch):
    """5.3.2.5: the inner line of its left border is in the shadow colour."""
    inner_line = touch.areas["G1"].at(1, 25)
    touch.send(Mode="FS", ATOStatus="Selected")
    assert touch.colour(inner_line) == "background"
    touch.send(ATOStatus="Ready")
    assert touch.colour(inner_line) == "shadow"
    touch.put("G1")
    assert touch.colour(inner_line) == touch.colour(touch.areas["G1"].at(0, 25)) == "background"


def test_a_press_to_disengage_never_engages(touch):
    touch.send(Mode="AD", ATOStatus="Engaged")
    touch.put("G1")
    touch.send(Mode="FS", ATOStatus="Ready")
    touch.lift()
    assert requests(touch) == []


def test_the_desks_keys_work_beside_a_window_and_the_screens_buttons_do_not(screen):
    screen.send(Mode="AD", ATOStatus="Engaged", SkipStop="Inactive")
    screen.press_button("dataView")
    screen.operate("G1", "F9")
    screen.key("E")
    assert requests(screen) == []
    screen.key("M")
    screen.key("K", hold=2.1)
    screen.send(Mode="FS", ATOStatus="Ready")
    screen.key("M")
    screen.key("E")
    assert requests(screen) == ["ATODisengage", "SkipStop", "ATOEngage"]


def test_the_panels_keys_engage_and_skip(softkey, open_panel):
    panel = open_panel(softkey)
    softkey.send(Mode="FS", ATOStatus="Ready", SkipStop="Inactive")
    panel.key("F9")
    panel.key("F10", hold=2.1)
    assert requests(softkey) == ["ATOEngage", "SkipStop"]


@pytest.mark.parametrize(
    ("layout", "status"),
    [("Halves", (358, 340)), ("PlanningHalf", (191, 340)), ("SpeedHalf", (180, 415))],
)
def test_each_half_layout_can_disengage(open_screen, layout, status):
    """A half that is alone is centred in the window."""
    screen = open_screen(file=resources.LAYOUTS / f"{layout}.qml")
    screen.send(Mode="AD", ATOStatus="Engaged")
    assert screen.picture().shows("ATO03", status)
    screen.tap(status)
    assert requests(screen) == ["ATODisengage"]


def test_dwell_time(large):
    """8.5.5 and 5.1.2.2.3. A digit ends up to 2 cells before its place does."""
    area = large.areas["G3"]
    for seconds, digits in ((0, "0"), (8, "8"), (59, "59")):
        large.send(Mode="FS", DwellTime=seconds)
        picture = large.picture()
        assert picture.digits("G3", "grey") == digits
        ink = picture.extent("G3", "grey", 70)
        assert (ink.x + ink.width, ink.centre[1], ink.height) == approx((30, 25, 12), abs=1)
    for seconds, minutes, rest in ((60, "1", "00"), (69, "1", "09"), (6000, "99", "59")):
        large.send(DwellTime=seconds)
        picture = large.picture()
        left, right = area.part(0, 0, 18.5, 50), area.part(22, 0, 27, 50)
        assert (picture.digits(left, "grey"), picture.digits(right, "grey")) == (minutes, rest)
        ink = picture.extent(right, "grey", 70)
        assert (22 + ink.x + ink.width, ink.height) == approx((37.5, 10), abs=1)
    large.send(DwellTime=69)
    assert large.picture().extent(left, "grey", 70).height == approx(12, abs=0.6)
    large.send(TrainHold=True)
    assert large.picture().shows("ATO09", "G3")


def test_the_next_stop_and_its_arrival_time_are_two_centred_lines(large):
    """8.5.7"""
    area = g2_to_g4(large)
    large.send(Mode="AD", NextStop="HHHH", ArrivalTime=63408)
    picture = large.picture()
    name, time = area.part(0, 0, 147, 25), area.part(0, 25, 147, 25)
    for line in (name, time):
        ink = picture.extent(line, "grey", 70)
        assert (ink.centre[0], ink.height) == approx((73.5, 12), abs=1)
    pairs = [picture.digits(time.part(x, 0, 19, 25), "grey") for x in (40.5, 64, 87.5)]
    assert pairs == ["17", "36", "48"]
    assert picture.colour(area.at(49.2, 4)) == "background"  # No border runs through the texts.
    large.send(NextStop="<b>" + "Llanfair" * 100)
    picture = large.picture()
    assert picture.is_empty("G1") and picture.is_empty("G5")


def test_a_stopping_points_objects_take_the_place_of_the_others(large):
    """8.5.1.2"""
    large.send(Mode="FS", **AT_A_STOP)
    at_the_stop = large.picture().image
    large.send(**BETWEEN_STOPS, **ADVICE)
    assert large.picture().image == at_the_stop
    large.send(**dict.fromkeys(AT_A_STOP))
    assert large.picture().shows("ATO17", "G5")


@pytest.mark.parametrize(("units", "speed"), [("kmh", 135), ("mph", 90 * 1.609344)])
def test_the_advice_speed_is_a_dot_under_the_set_speed(large, units, speed):
    """8.5.9. Three quarters of either dial lie at 72 degrees."""
    large.send(Mode="FS", Units=units, Vadvice=speed)
    picture = large.picture()
    x, y = picture.on_dial(72, 111)
    around = x - 10, y - 10, 20, 20
    assert picture.extent(around, "medium grey") == approx((5, 5, 10, 10), abs=1)
    assert picture.colour((x, y)) == "medium grey"  # Over the dial's tick.
    large.send(Vset=speed)
    assert large.colour((x, y)) == "white"


def test_the_advice_change_marker_is_dashed_and_under_the_indication_marker(large):
    """8.5.11. Table 17 has 200 m at y 206, and 500 m at y 150."""
    large.send(Mode="FS", AdviceChange=200)
    picture = large.picture()
    assert picture.extent(in_d(large, 147, 190, 99, 30), "grey") == (0, 14, 90, 2)
    dashes = [picture.colour(large.areas["D"].at(152 + 10 * n, 205)) for n in range(9)]
    assert dashes == ["grey", "PASP dark"] * 4 + ["grey"]
    large.send(AdviceChange=500, IndicationMarker=500)
    assert large.picture().colours(in_d(large, 147, 148, 93, 2)).keys() == {"yellow"}
    large.send(AdviceChange=4100)
    assert "grey" not in large.picture().colours("D7")


def test_stopping_points_share_the_columns_with_orders_within_the_authority(large):
    """8.5.3. The ys are those of table 17."""

    def shows(symbol, column, y):
        return large.picture().shows(symbol, in_d(large, 40 + 25 * column, y - 20, 25, 20))

    large.send(Mode="AD", Dstart=0)
    large.send_profile("SpeedProfile", (1500, 100))
    points = (200, "ATO21"), (500, "PL24"), (1000, "ATO21"), (2000, "ATO21")
    large.send_profile("TrackCondProfile", *points)
    assert shows("ATO21", 0, 206) and shows("PL24", 1, 150) and shows("ATO21", 2, 107)
    assert not any(shows("ATO21", column, 64) for column in range(3))
    large.send(ATOSelector="StandBy")
    assert shows("PL24", 1, 150) and not shows("ATO21", 0, 206)


def test_the_indication_marker_and_its_target_are_white_in_ad(large):
    """8.3.6.4.2, 8.3.6.6.1, 8.3.8.2.1"""
    large.send_profile("SpeedProfile", (1000, 140), (3000, 80))
    for mode, symbol, colour in (("AD", "PL37", "white"), ("FS", "PL23", "yellow")):
        large.send(Mode=mode, Supervision1="CSM", Dstart=0, IndicationMarker=200)
        picture = large.picture()
        assert picture.extent(in_d(large, 147, 190, 99, 30), colour) == (0, 14, 93, 2)
        assert picture.shows(symbol, in_d(large, 137, 103, 20, 20))
        assert colour in picture.colours(in_d(large, 158, 109, 40, 10))


def objects_in(screen):
    picture = screen.picture()
    seen = {
        "status": picture.shows("ATO01", "G1"),
        "stop": "grey" in picture.colours(g2_to_g4(screen)),
        "skip": picture.shows("ATO17", "G5"),
        "speed": picture.colour(picture.on_dial(56, 111)) == "medium grey",
        "coasting": picture.shows("ATO20", "B8"),
        "change": picture.colour(screen.areas["D"].at(152, 205)) == "grey",
    }
    return " ".join(name for name, shown in seen.items() if shown)


def test_which_objects_show_in_which_mode(screen):
    """SUBSET-026 4.7.2"""
    everything = "status stop skip speed coasting change"
    screen.send(ATOStatus="Selected", **BETWEEN_STOPS, **ADVICE)
    for mode, objects in (
        ("FS", everything),
        ("AD", "status stop skip"),
        ("OS", "status"),
        ("SN", "status"),
        ("SL", ""),
        ("FS", everything),
    ):
        screen.send(Mode=mode)
        assert objects_in(screen) == objects, mode
    screen.send(ATOSelector="StandBy")
    assert objects_in(screen) == ""
    screen.send(ATOSelector="On")
    assert objects_in(screen) == everything
    screen.disconnect()
    assert objects_in(screen) == ""


def test_a_lost_link_takes_a_stopping_points_objects_away_for_good(touch):
    touch.send(Mode="AD", ATOStatus="Engaged", **AT_A_STOP)
    assert not any(touch.picture().is_empty(area) for area in ("G2", "G3", "G4"))
    touch.disconnect()
    assert all(touch.picture().is_empty(f"G{number}") for number in range(1, 6))
    touch.connect()
    touch.send(Mode="AD", ATOStatus="Engaged")
    assert all(touch.picture().is_empty(area) for area in ("G2", "G3", "G4"))
