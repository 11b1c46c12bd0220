"""Track conditions from the line file to the display's symbols and planning area (5.18)."""

from itertools import groupby

import pytest

from support.journey import Journey, cab, make_layout

TRAIN = 120  # The automatic driver's, in metres.
# For each kind: its symbol inside, the symbol for its end, whether the rear must leave it, and its
# planning orders.
KINDS = {
    "lower_pantograph": ("TC01", "TC05", False, "PL02 PL04"),
    "neutral_section": ("TC06", "TC09", False, "PL06 PL08"),
    "air_tight": ("TC19", "TC20", True, "PL17 PL18"),
    "radio_hole": ("TC12", None, False, "PL10"),
    "horn": ("TC35", None, False, "PL24"),
    "no_regenerative_brake": ("TC17", None, True, "PL15"),
    "no_eddy_current_brake": ("TC15", None, True, "PL13"),
    "no_magnetic_shoe_brake": ("TC13", None, True, "PL11"),
}
# Each shape covers 500 to 1500 m. Signals at 900 and 1300 m bring new authorities inside it.
SHAPES = {
    "nested": [(500, 1500), (700, 800)],
    "overlapping": [(500, 1100), (1000, 1500)],
    "meeting": [(500, 1000), (1000, 1500)],
}


def drive(areas, levels, signals=(50, 900, 1300), to=2100):
    """For each cycle: the front, the symbols, the orders ahead and the tunnel's distance."""
    layout = make_layout(
        levels=[{"at": at, "level": level} for at, level in levels],
        signals=[{"at": at} for at in signals],
        conditions=[
            {"at": start, "length": end - start, "kind": kind} for start, end, kind in sorted(areas)
        ],
        stops=[{"at": to + 900, "name": "End"}],
    )
    journey, trace = Journey(layout, cab()), []
    display = journey.display
    display.planning.zoom(1)

    def note():
        front, symbols = journey.front, set(display.track_conditions.places) - {None}
        orders = display.planning.outlook(0, None, None).orders
        ahead = [(order.position, order.symbol) for order in orders if order.position > front]
        trace.append((front, symbols, ahead, journey.view.items.get("TunnelSA")))
        return front > to

    journey.run_until(note)
    return trace


def stretches(trace, symbol):
    """From where to where the symbol shows."""
    runs = [list(run) for shows, run in groupby(trace, lambda seen: symbol in seen[1]) if shows]
    return [(run[0][0], run[-1][0]) for run in runs]


def near(place):
    return pytest.approx(place, abs=6)  # Two cycles at 100 km/h.


@pytest.mark.parametrize("level", [1, 2])
@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        *((kind, "nested") for kind in KINDS),
        ("air_tight", "overlapping"),
        ("lower_pantograph", "meeting"),
    ],
)
def test_areas_of_a_kind_show_as_one_through_new_authorities(kind, shape, level):
    inside, after, by_rear, orders = KINDS[kind]
    areas = [(start, end, kind) for start, end in SHAPES[shape]]
    trace = drive([*areas, (1400, 1410, "tunnel_stopping")], [(0, level)])
    end = 1500 + TRAIN * by_rear
    [(shown, left)] = stretches(trace, inside)
    assert shown < 506 and left == near(end)
    assert [start for start, _ in stretches(trace, after)] == [near(end)] * bool(after)
    planned = list(zip((500, 1500), orders.split(), strict=False))
    for front, _, ahead, _ in trace:
        if front > 200:
            assert ahead == [order for order in planned if order[0] > front]


@pytest.mark.parametrize("level", [1, 2])
@pytest.mark.parametrize("kind", KINDS)
def test_an_area_that_begins_before_the_border_shows_from_the_border(kind, level):
    inside, after, by_rear, orders = KINDS[kind]
    trace = drive([(200, 1500, kind)], [(0, 0), (1000, level)], signals=[1000])
    assert stretches(trace, inside) == [(near(1000), near(1500 + TRAIN * by_rear))]
    assert len(stretches(trace, after)) == bool(after)
    ahead = next(ahead for front, _, ahead, _ in trace if front > 1100)
    assert ahead == [(1500, order) for order in orders.split()[1:]]


@pytest.mark.parametrize("level", [1, 2])
@pytest.mark.parametrize("has_border", [False, True])
def test_the_areas_for_stopping_and_not_stopping_last_to_their_end(level, has_border):
    areas = [(200, 2000, "non_stopping"), (200, 2000, "tunnel_stopping"), (1350, 1360, "horn")]
    areas += [(300, 400, "non_stopping"), (300, 400, "tunnel_stopping")]
    trace = drive(areas, [(0, 0), (1000, level)] if has_border else [(0, level)], [1000, 1300])
    within = [seen for seen in trace if 1010 < seen[0] < 1400]
    assert {("TC10" in symbols, tunnel) for _, symbols, _, tunnel in within} == {(True, 0)}


@pytest.mark.parametrize("level", [1, 2])
def test_an_area_that_ends_before_the_border_never_shows(level):
    trace = drive([(400, 500, "lower_pantograph")], [(0, 0), (1000, level)], [1000], to=1200)
    assert [symbols for _, symbols, _, _ in trace if symbols] == []


@pytest.mark.parametrize("kind", ["lower_pantograph", "neutral_section", "air_tight"])
def test_an_end_is_not_shown_inside_the_next_area(kind):
    _, after, by_rear, _ = KINDS[kind]
    trace = drive([(500, 900, kind), (950, 1500, kind)], [(0, 1)])
    assert not any(after in symbols for front, symbols, _, _ in trace if 956 < front < 1500)
    assert stretches(trace, after)[-1][0] == near(1500 + TRAIN * by_rear)


@pytest.mark.parametrize(("level", "room"), [(1, 21), (2, 32)])
def test_a_full_packet_leaves_its_farthest_area_to_a_later_authority(level, room):
    horns = [(2500 + 10 * number, 2505 + 10 * number, "horn") for number in range(room - 1)]
    areas = [(10, 3300, "lower_pantograph"), *horns, (3000, 3100, "radio_hole")]
    trace = drive(areas, [(0, level)], [500, 1000, 1500, 2000, 2900], to=3400)
    assert stretches(trace, "TC12") == [(near(3000), near(3100))]
    assert stretches(trace, "TC01")[-1][1] == near(3300)
