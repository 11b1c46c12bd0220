"""Track conditions (5.18), texts (3.12.3) and the geographical position (3.6.6)."""

import pytest

from support import trackside as track
from support.onboard import Bench, running

TRACTION = track.packet(39, D_TRACTION=1000, M_VOLTAGE=2, NID_CTRACTION=0)


@pytest.mark.parametrize(
    ("packet", "orders", "symbols"),
    [  # From 1000 to 1300 m. The symbols: just before, inside, with the rear inside, and after.
        (track.condition(2, 1000, 300), ((1000, "PL24"),), "TC35 TC35 - -"),
        (track.condition(3, 1000, 300), ((1000, "PL01"), (1300, "PL03")), "TC02 TC01 TC04 TC04"),
        (track.condition(4, 1000, 300), ((1000, "PL10"),), "- TC12 - -"),
        (track.condition(5, 1000, 300), ((1000, "PL17"), (1300, "PL18")), "TC19 TC19 TC19 TC20"),
        (track.condition(6, 1000, 300), ((1000, "PL15"),), "TC17 TC17 TC17 -"),
        (track.condition(7, 1000, 300), ((1000, "PL13"),), "TC15 TC15 TC15 -"),
        (track.condition(8, 1000, 300), ((1000, "PL11"),), "TC13 TC13 TC13 -"),
        (track.condition(9, 1000, 300), ((1000, "PL05"), (1300, "PL07")), "TC06 TC06 TC08 TC08"),
        (track.condition(0, 1000, 300), ((1000, "PL09"),), "TC11 TC10 TC10 -"),
        (TRACTION, ((1000, "PL29"),), "TC27 TC27 TC27 TC27"),
    ],
)
def test_a_condition_s_orders_and_symbols(packet, orders, symbols):
    bench = running("1", packet)
    bench.jump(800, 36)
    assert (bench.cab.profiles["TrackCondProfile"], bench.cab.symbols) == (orders, [])
    for place, symbol in zip((970, 1100, 1350, 1501), symbols.split(), strict=True):
        bench.jump(place)
        assert bench.cab.symbols == ([] if symbol == "-" else [symbol]), place
    bench.wait(5.2)  # A.3.1
    assert bench.cab.symbols == []


def test_conditions_are_taken_back_from_a_place():
    bench = running("1", track.condition(2, 1000, 100))
    bench.balise(track.condition(4, 2000, 100))
    bench.balise(track.packet(68, Q_TRACKINIT=1, D_TRACKINIT=1500))
    assert bench.cab.profiles["TrackCondProfile"] == ((1000, "PL24"),)


def test_an_area_that_the_train_has_left_does_not_come_back_with_a_new_authority():
    bench = running("2", track.condition(3, 100, 100))
    bench.jump(900, 36)
    bench.wait(5.2)  # A.3.1
    bench.rbc(3, *track.route(20000, radio=True), track.condition(3, 100, 100))
    assert (bench.cab.symbols, bench.cab.profiles["TrackCondProfile"]) == ([], ())


def test_a_tunnel_stopping_area_shows_while_the_train_can_stop_in_it():
    bench = running("1", track.condition(1, 1000, 300))
    for place, speed, distance in ((400, 60, 600), (1100, 20, 0), (1100, 100, None)):
        bench.jump(place, speed)
        assert bench.cab["TunnelSA"] == distance


@pytest.fixture
def bench():
    bench = running()
    bench.jump(1000)
    return bench


def test_a_text_shows_along_its_stretch_and_is_recorded(bench):
    for _ in range(2):  # A repetition.
        bench.balise(track.text("Glätte", 100, 200))
    for place, shown in ((1099, []), (1100, ["Glätte"]), (1300, ["Glätte"]), (1301, [])):
        bench.jump(place)
        assert bench.cab.messages() == shown
    records = [(record["NID_MESSAGE"], record["X_TEXT"]) for record in bench.records(18, 19)]
    assert records == [(18, "Glätte"), (19, "Glätte")]


def test_a_fixed_text_for_some_seconds(bench):
    bench.balise(track.text(0, seconds=3, Q_TEXTCLASS=0))
    bench.wait(2.8)
    assert bench.cab.messages() == ["Level crossing not protected"]
    assert not bench.cab.display.texts.messages()[0].important
    bench.wait(0.3)
    assert bench.cab.messages() == []
    assert [(record["NID_MESSAGE"], record["Q_TEXT"]) for record in bench.records(16, 17)] == [
        (16, 0),
        (17, 0),
    ]


def test_a_text_for_the_time_of_a_mode(bench):
    bench.balise(track.text("Go slowly", track.NOW, modes=(2, 2)))
    assert bench.cab.messages() == []
    bench.enter(GenCommand="Override")
    assert bench.cab.messages() == ["Go slowly"]
    bench.authorise()
    assert "Go slowly" not in bench.cab.messages()


def test_all_end_conditions_may_be_needed(bench):
    bench.balise(track.text("Both", length=100, seconds=2, Q_TEXTDISPLAY=1))
    bench.wait(3)
    assert bench.cab.messages() == ["Both"]
    bench.jump(1101)
    assert bench.cab.messages() == []


@pytest.mark.parametrize(("confirm", "brake"), [(1, ""), (2, "service"), (3, "emergency")])
def test_a_text_that_is_not_acknowledged_in_time(bench, confirm, brake):
    bench.balise(track.text("Stop", length=100, confirm=confirm))
    assert (len(bench.cab.requests), bench.brakes) == (1, "")
    bench.jump(1101)
    assert (bench.cab.messages(), bench.brakes) == (["Stop"], brake)
    bench.acknowledge()
    assert (bench.cab.messages(), bench.brakes) == ([], "")
    assert bench.records(11)[-1]["M_DRIVERACTIONS"] == 23


def test_an_acknowledged_text_may_stay_and_does_so_on_every_display(bench):
    other = bench.add_cab()
    bench.balise(track.text("Stays", length=100, confirm=1, Q_CONFTEXTDISPLAY=1))
    bench.acknowledge(other)
    assert [(cab.messages(), cab.requests) for cab in bench.cabs] == [(["Stays"], [])] * 2


@pytest.mark.parametrize(("counting", "position"), [(1, 41350), (0, 41250)])
def test_the_geographical_position_counts_from_an_announced_group(counting, position):
    bench = Bench().start()
    reference = {"Q_NEWCOUNTRY": 0, "NID_BG": 2, "D_POSOFF": 20, "M_POSITION": 41300}
    bench.balise(track.packet(79, references=[reference | {"Q_MPOSITION": counting}]))
    bench.jump(500)
    bench.balise()
    assert bench.cab["GeoPos"] is None
    bench.jump(570)
    assert bench.cab["GeoPos"] == position


def test_the_warning_limit_is_sent_as_a_speed():
    bench = running("1", length=3000, steps=[(0, 100)])
    bench.set(90)
    assert bench.cab["Vwarning"] == 104  # dV_warning_min of A.3.1
    bench.jump(1000)
    while bench.cab["Supervision2"] != "WaS":
        assert bench.cab["Vperm"] < bench.cab["Vwarning"] < bench.cab["VSBI"]
        assert bench.cab["Vwarning"] >= 90
        bench.cycle()
    assert 89.5 < bench.cab["Vwarning"] <= 90


def test_the_time_to_indication_is_sent_in_both_items_and_recorded_in_even_steps():
    national = track.national(Q_NVDRIVER_ADHES=1, A_NVMAXREDADH2=62)
    bench = running("1", national, length=1500)
    bench.enter(AdhesionSelected=True)
    bench.set(72)
    steps = []
    while bench.cab["Supervision1"] == "CSM":
        if (seconds := bench.cab["TTIExact"]) is not None:
            assert seconds == pytest.approx(bench.cab["IndicationMarker"] / 20, abs=0.02)
            assert bench.cab["TTI"] == int(seconds)
            steps.append(bench.cab.display.supervision.tti_step)
            assert {record["M_TTI"] for record in bench.records(20)[-1:]} <= {steps[-1]}
        bench.cycle()
    assert steps == [step for step in range(1, 11) for _ in range(14)]  # 8.2.2.5.3 of the DMI.
