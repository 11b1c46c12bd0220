import pytest

from dmi.etcs import Value, items
from dmi.model.evc_port import MOTION_ITEMS
from dmi.protocols.zusi import ZusiAdapter
from support import zusi
from support.zusi import cab, etcs, point


def ahead(rig):
    """Speed changes, orders and gradients, by their metres ahead of the train."""
    planning = rig.display.planning
    outlook = planning.outlook(rig.display.state[items.END_SPEED] or 0, None, None)
    front = planning.position
    return (
        [(round(change.position - front), change.speed) for change in outlook.speed_changes],
        [(round(order.position - front), order.symbol) for order in outlook.orders],
        [(round(slope.end - front), slope.permille) for slope in outlook.gradients],
    )


def line(run, *more, **state):
    """80 km/h from 1000 m, and a stop at 3000 m."""
    points = [point(at - run, speed) for at, speed in ((3000, 0), (1000, 80)) if at > run]
    target = {"permitted": 160, "target": 80, "distance": 1000 - run}
    return cab(etcs(*points, *more, **target | state), speed=100)


def test_nothing_shows_until_a_target_agrees_or_while_one_disagrees(rig):
    no_target = {"target": -1, "distance": -1}
    for message, speeds in (
        (line(0, **no_target), []),
        (line(0), [(1000, 80), (3000, 0)]),
        (line(10, **no_target), [(990, 80), (2990, 0)]),
        (line(10, distance=1200), []),  # As if counted from the rear.
        (line(10, target=0), []),  # As if a speed held up to its point.
        (line(10, target=0, distance=2990), [(990, 80), (2990, 0)]),
        (line(10, target=0, distance=3200), []),
    ):
        rig.feed(message)
        assert ahead(rig)[0] == speeds


def test_a_run_past_a_point_and_a_longer_authority(rig):
    rig.feed(line(0) + line(500) + line(900))
    assert ahead(rig)[0] == [(100, 80), (2100, 0)]
    rig.feed(line(1100, permitted=80, target=0, distance=1900))
    assert (ahead(rig)[0], rig.display.planning.moved_smoothly) == ([(1900, 0)], True)
    rig.feed(cab(etcs(point(1890, 120), point(3500, 0), permitted=80, target=0, distance=3500)))
    assert ahead(rig)[0] == [(1890, 120), (3500, 0)]
    rig.feed(cab(etcs(permitted=80)))
    assert ahead(rig) == ([], [], [])


def test_the_end_of_etcs_is_not_drawn_as_a_stop(rig):
    points = point(1000, 80), point(2000, -1), point(3000, 0)
    rig.feed(cab(etcs(*points, permitted=160, target=80, distance=1000)))
    assert ahead(rig)[0] == [(1000, 80)]


def test_only_orders_on_which_the_sources_agree_are_drawn(rig):
    rig.feed(line(0, *(point(100 * code, parameter=code) for code in (2, 4, 6, 8, 10))))
    assert ahead(rig)[:2] == ([(1000, 80), (3000, 0)], [(600, "PL06"), (800, "PL08")])


@pytest.mark.parametrize("sign", [1, -1])
def test_the_heights_give_a_gradient_its_sign_as_far_as_they_fit(rig, sign):
    slopes = ((0, 100, 10), (500, 105, -5), (900, 103, 0), (1500, 103, 20), (2000, 103, 5))
    points = (point(at, parameter=100, height=high, gradient=sign * g) for at, high, g in slopes)
    rig.feed(line(0, *points))
    assert ahead(rig)[2] == [(500, 10), (900, -5), (1500, 0)]


def test_a_train_that_only_moves_gives_plain_motion(rig):
    def message(run):
        more = zusi.text(1, "Hello"), zusi.power_order(1), zusi.announced_level("1", 3)
        return line(run, point(700.3 - run, parameter=6), *more, permitted=150 - run / 9, curve=1)

    adapter = ZusiAdapter()
    _, *later = adapter.read(b"".join(message(step * 2.7) for step in range(200)))
    steady = MOTION_ITEMS | {items.MONITORING, items.SUPERVISION_STATUS}
    for received in later:
        assert all(isinstance(one, Value) and one.item in steady for one in received.updates)
        assert not received.is_needed_later
