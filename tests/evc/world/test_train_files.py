"""Train files, and a ride with the example's gamma train."""

import re

import pytest

from dmi.app.train_file import read_train
from dmi.codec import jru
from dmi.errors import InputError
from dmi.etcs import SupervisionStatus, items
from dmi.evc.world.line_file import load_line
from dmi.model.onboard import Onboard
from support.command import ROOT
from support.driver import TRAIN_DATA, Finger
from support.journey import Journey, make_layout
from support.onboard import Bench

EXAMPLE = ROOT / "examples" / "high-speed-train.toml"
TEXT = EXAMPLE.read_text("utf-8")


def journey_on(layout):
    journey = Journey(layout)
    train = read_train(EXAMPLE)
    journey.simulation.use_train(train.entries, train.programmed())
    return journey


def test_the_automatic_driver_takes_the_example_to_its_top_speed_and_keeps_every_limit():
    journey = journey_on(load_line(str(EXAMPLE.with_name("high-speed-line.toml"))))
    speeds, statuses = [], set()

    def has_arrived():
        speeds.append(journey.kmh)
        statuses.add(journey.view[items.SUPERVISION_STATUS])
        return journey.arrivals

    journey.run_until(has_arrived)
    assert 290 < max(speeds) <= 300
    assert statuses == {None, SupervisionStatus.NORMAL, SupervisionStatus.INDICATION}
    journey.run_until(lambda: journey.kmh > 10)  # The next mission has the same train.
    assert journey.view[items.TRAIN_TYPE] == "High speed"


def test_the_physics_and_the_recorder_have_the_file_s_brakes():
    journey = journey_on(make_layout())
    journey.run_until(lambda: journey.kmh > 10)
    emergency = journey.simulation.train.brakes.emergency
    assert (emergency.deceleration(250 / 3.6), emergency.build_up_time) == (0.9, 2)
    [data] = [one for one in map(jru.decode, journey.recorded) if "gamma_brakes" in one]
    assert (data["V_MAXTRAIN"], data["M_NOM_ROT_MASS"], data["Q_BRAKE_CAPT_TYPE"]) == (60, 5, 1)
    [brakes] = data["gamma_brakes"]
    fast = brakes["emergency"][2]
    assert (fast["V_BRAKE_EMERGENCY_COMP"], fast["A_BRAKE_EMERGENCY_COMP"]) == (230, 90)
    assert (fast["confidence_levels"][9]["M_KDRY_RST"], fast["M_KWET_RST"]) == (15, 17)
    assert (brakes["T_BRAKE_SERVICE"], brakes["service"][1]["A_BRAKE_SERVICE_COMP"]) == (60, 85)


@pytest.mark.parametrize(
    ("entered", "is_gamma"),
    [
        ({"TrainType": "high speed", "Vmax": 160.0}, True),
        ({"TrainType": "Regional", "Vmax": 160.0}, False),
        ({"Vmax": 250.0}, True),  # 3.13.3.2.2
    ],
)
def test_the_models_apply_to_their_type_and_beyond_the_conversion_model(entered, is_gamma):
    bench = Bench()
    bench.evc.program_train("High speed", read_train(EXAMPLE).programmed())
    bench.enter(**entered)
    assert (bench.evc.train_data.gamma is not None) == is_gamma


def test_a_driver_selects_the_type_on_the_display(open_screen):
    train = read_train(EXAMPLE)
    screen = open_screen("touch", onboard=Onboard().with_train_type(train))
    driver = Finger(screen)
    screen.send(Mode="SB")
    driver.fill("7", 1)
    driver.select(TRAIN_DATA)
    driver.fill(1)
    driver.complete()
    screen.sent.clear()
    driver.enter()
    bench = Bench()
    bench.evc.program_train(train.name, train.programmed())
    bench.evc.attach_display(lambda data: None).receive(bytes(screen.sent))
    bench.cycle()
    assert bench.evc.train_data.max_speed == pytest.approx(300 / 3.6)
    assert bench.evc.train_data.gamma


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (TEXT.replace("format = 1", "format = 2"), "line 3: format: this release reads 1"),
        (TEXT.replace("= 300", "= 302"), "max_speed: 302 is not 0 to 600 in steps of 5"),
        (TEXT.replace("PASS3", "ICE"), "category: 'ICE' is not one of"),
        (TEXT.replace("[1, 0.96,", "[0.96,"), "kdry: give one factor, or one for each M_NVEBCL"),
        (TEXT.replace("= 1.25", "= 3"), "decelerations[0]: value: 3 is outside 0.05 to 2.55"),
        (TEXT.replace("above = 230", "above = 160"), "above: it must be more than 160"),
        (TEXT.replace("= 2.0", "= 0.5"), "build_up_time: it includes reaction_time"),
        (TEXT.split("[service_brake]")[0], "needs emergency_brake and service_brake"),
        (TEXT.split("[emergency_brake]")[0], "max_speed: above 200 km/h, a train needs emergency"),
    ],
    ids=range(9),
)
def test_a_mistake_is_named(tmp_path, text, reason):
    (tmp_path / "train.toml").write_text(text)
    with pytest.raises(InputError, match=re.escape(reason)):
        read_train(tmp_path / "train.toml")
