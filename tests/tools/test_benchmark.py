"""The benchmark's scenes and arithmetic. Nothing is timed here."""

import math
from collections import defaultdict
from pathlib import Path

import pytest

from dmi.app.stms import stm_services
from dmi.codec.evc import encode
from dmi.links.evc_session import NEVER_SILENT, EvcSession
from support.rig import Rig
from support.stm import LocalStm


@pytest.fixture(autouse=True)
def tools_on_path(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "tools")


def by_label(rows):
    cells = [[cell.strip() for cell in row.split("|")[1:-1]] for row in rows]
    return {label: figures for label, *figures in cells}


@pytest.mark.parametrize("seconds", [0, 15, 29.9])
@pytest.mark.parametrize(("over_speed", "colour"), [(False, "yellow"), (True, "orange")])
def test_braking_shows_the_planning_area_and_the_awaited_colour(seconds, over_speed, colour):
    from benchmarking.scenes import CAB, TRACK, braking

    rig = Rig()
    for message in (*TRACK, CAB, braking(seconds, over_speed=over_speed)):
        rig.feed(encode(message))
    shown = rig.display.supervision
    assert shown.pointer_colour == colour
    assert shown.planning_shown
    assert shown.bar_distance > 0


@pytest.mark.parametrize("protocol", ["cesarblg", "zusi"])
@pytest.mark.parametrize(("over_speed", "colour"), [(False, "yellow"), (True, "orange")])
def test_each_protocol_carries_the_same_braking(protocol, over_speed, colour):
    from benchmarking.dialects import DIALECTS
    from benchmarking.scenes import braking

    rig, dialect = Rig(timing=None), DIALECTS[protocol]
    ends = rig.sent.extend, rig.disconnect
    rig.session = EvcSession(rig.clock, rig.display.evc, NEVER_SILENT, *ends, protocol)
    rig.feed(dialect.opening + dialect.encode(braking(10, over_speed=over_speed)))
    shown = rig.display.supervision
    assert (round(shown.speed), shown.pointer_colour) == (120, colour)
    assert shown.planning_shown and shown.bar_distance == pytest.approx(525, abs=1)
    assert rig.messages() == ["Wet rails"]


def test_another_protocol_may_cost_a_fifth_more():
    from benchmarking.report import protocol_rows

    costs = {"cpunative": [10], "cpucesarblg": [11.9], "cpuzusi": [12.1]}
    rows = by_label(protocol_rows(defaultdict(lambda: [5.0, 7.0], costs), {}))
    assert rows["CPU moving, by cesarblg, % of a core"] == ["11.9", "10.0", "1.19", "1.2, met"]
    assert rows["CPU moving, by zusi, % of a core"][-1] == "1.2, missed"


def test_the_table_holds_medians_against_their_goals():
    from benchmarking.report import display_rows

    display = defaultdict(lambda: [3.0, 4.0, 50.0])
    baseline = defaultdict(lambda: [2.0])
    rows = by_label(display_rows(display, baseline))
    assert rows["CPU moving, % of a core"] == ["4.0", "2.0", "2.00", "2, met"]
    assert rows["Resident memory, MiB"] == ["4.0", "2.0", "2.00", "1.5, missed"]


def test_tenfold_input_is_held_against_the_usual():
    from benchmarking.report import tenfold_rows
    from benchmarking.scenes import FAST, USUAL

    display = defaultdict(lambda: [5.0, 7.0], {"cpu" + USUAL.name: [2], "cpu" + FAST.name: [22]})
    rows = by_label(tenfold_rows(display, {}))
    assert rows["CPU at ten times the rate, % of a core"] == ["22.0", "2.0", "11.00", "10, missed"]
    assert rows["CPU with ten times the points, % of a core"] == ["6.0", "2.0", "3.00", "10, met"]


def test_a_frame_rate_must_reach_its_goal_and_a_delay_stay_within_it():
    from benchmarking.report import throttled_rows

    for figure, verdicts in ((30, ("missed", "met")), (60, ("met", "missed"))):
        rows = list(throttled_rows(defaultdict(lambda figure=figure: [figure]), {}))
        assert by_label(rows[:3])["- the pointer's frames a second"][-1] == f"1, {verdicts[0]}"
        assert by_label(rows)["- message to colour, median, ms"][-1] == f"1, {verdicts[1]}"


@pytest.mark.parametrize("seconds", [0, 2.5, 5, 9.8])
def test_braking_hard_moves_the_tip_33_pixels_a_second_on_the_screen(open_screen, seconds):
    from benchmarking.pointer import RING_PIXELS, tip_place
    from benchmarking.scenes import CAB, braking_hard

    screen, places = open_screen("touch", (800, 600)), []
    screen.feed(encode(CAB))
    for moment in (seconds, seconds + 0.02):
        screen.feed(encode(braking_hard(moment)))
        image = screen.view.picture()
        places.append(tip_place([image.pixelColor(x, y).red() for x, y in RING_PIXELS]))
    angle = math.radians(1.6 * (150 - 9 * seconds) - 144)
    assert places[0] == pytest.approx(105 * 1.25 * angle, abs=0.5)
    assert places[0] - places[1] == pytest.approx(33 * 0.02, abs=0.1)


def test_dense_profiles_are_ten_times_as_long_and_new_each_time():
    from benchmarking.scenes import profiles

    editions = zip(profiles(1, 0), profiles(10, 0), profiles(10, 1), strict=True)
    for usual, dense, renewed in editions:
        assert len(dense.points) == 10 * len(usual.points)
        assert dense.points[-1] == usual.points[-1]
        assert not set(dense.points) & set(renewed.points)


def test_the_awaited_sound_is_the_warning_alone():
    from benchmarking.scenes import CAB, braking, warned

    rig = Rig()
    for message in (CAB, braking(0)):
        rig.feed(encode(message))
    rig.sounds()
    rig.feed(encode(warned(1)))
    assert rig.sounds() == ["warning repeated"]
    assert rig.display.supervision.pointer_colour == "orange"


def test_the_national_scene_has_48_flashing_objects(open_screen, tmp_path):
    from benchmarking import national
    from benchmarking.scenes import FLASHING

    (tmp_path / "stm.toml").write_text(national.configuration())
    screen = open_screen(services=stm_services([tmp_path]))
    screen.feed(encode(FLASHING.message_at(0)))
    stm = LocalStm(screen)
    stm.feed(national.buttons(national.RED | national.FLASHING))
    stm.feed(national.indicators(national.GREEN | national.FLASHING | national.COUNTERPHASE))
    for borders in (("yellow", (0, 234, 0)), ("black", "yellow")):
        picture = screen.picture()
        seen = [picture.colour(national.corner(index)) for index in range(48)]
        assert seen == [borders[0]] * 24 + [borders[1]] * 24
        screen.advance(0.25)
