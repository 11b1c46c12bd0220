"""7i: the ETCS train speed stays until an STM without a dial reports DA."""

from functools import partial

from dmi.conformance.bench.train import Train
from dmi.conformance.case import Cases
from dmi.conformance.cases import driver, mission
from dmi.conformance.cases.mission import WITH_ONBOARD, expect_brakes, expect_orders, obey
from dmi.conformance.cases.steps import expect_named_level, expect_supervision, expect_texts
from dmi.conformance.judge.dial import judge_no_dial
from dmi.conformance.spec.requests import State, SupervisionInfo, Text
from dmi.conformance.stm import Stm
from dmi.conformance.trial import UNIFIED, Trial

CASES = Cases("7i", WITH_ONBOARD)
_WITHOUT_DIAL, _WITH_DIAL = "7a.8", "7a.1"
_SPEED = 55


def _expect_speed(t: Trial, speed: int = _SPEED) -> None:
    expect_supervision(t, SupervisionInfo(), speed)


def _announced(t: Trial, name: str, *, answers: bool = True) -> tuple[Train, Stm]:
    """The train runs in SR, and the STM has been ordered to hot standby (transition A6)."""
    train = mission.under_way(t)
    t.step, stm = name, mission.power_up(train, t.connect(name))
    train.run_at(_SPEED)
    expect_orders(stm)
    mission.announce(t, train, stm)
    expect_orders(stm, State.HS)
    if answers:
        stm.report(State.HS)
        train.settle()
    _expect_speed(t)
    return train, stm


def _take_over(t: Trial, train: Train, stm: Stm, speed: int = _SPEED) -> None:
    """The STM is ordered to DA (transition A9), and reports it just in time."""
    expect_orders(stm, State.DA)
    t.wait(4.5)
    _expect_speed(t, speed)
    stm.report(State.DA)
    t.wait(1)
    expect_orders(stm)
    expect_brakes(train, "none")
    if stm.config.supervision == "none":
        judge_no_dial(t.picture(), t.technology)
    else:
        _expect_speed(t, speed)
    t.expect_symbol("B7", "MO19", stm.config)
    expect_named_level(t, "C8", stm)
    t.keep_picture()
    stm.leave()
    _expect_speed(t, speed)


def _expect_time_out(t: Trial, stm: Stm, seconds_left: float) -> None:
    t.wait(seconds_left - 0.15)
    expect_orders(stm)
    expect_texts(t)
    _expect_speed(t)
    t.wait(0.3)
    expect_orders(stm, State.FA)


def _expect_failed(t: Trial, train: Train, stm: Stm) -> None:
    """The driver is told (10.14.1.1)."""
    t.wait(1)
    expect_texts(t, Text(0, f"{stm.config.name} failed"))
    t.expect_frame("texts")
    t.keep_picture()
    t.acknowledge("texts")
    train.settle()


def _expect_unprotected(t: Trial, train: Train, stm: Stm) -> None:
    """In SN the train is braked (10.3.3.4), and the driver still has the speed."""
    expect_orders(stm)
    t.expect_symbol("B7", "MO19")
    expect_brakes(train, "emergency")
    expect_texts(t, Text(0, f"{stm.config.name} is not available"))
    _expect_speed(t)


@CASES.add(
    "At a level transition",
    dmi="9.3.7.1.10",
    stm="10.3.2.2 10.3.2.4:A6 10.3.2.4:A9 13.2.1.7",
    srs="4.7.2",
)
def _transition(t: Trial) -> None:
    for name in (_WITH_DIAL, "7a.5", _WITHOUT_DIAL):
        train, stm = _announced(t, name)
        expect_orders(stm)
        mission.cross_border(train)
        _take_over(t, train, stm)
        mission.end(t, train)


@CASES.add("The STM restarts in hot standby", stm="10.3.2.2 10.3.2.4:A1 13.2.1.7")
def _restart(t: Trial) -> None:
    train, stm = _announced(t, _WITHOUT_DIAL)
    stm.report(State.PO)
    mission.cross_border(train)
    _expect_unprotected(t, train, stm)
    _take_over(t, train, mission.power_up(train, stm))


@CASES.add("The STM reports its failure", stm="10.3.2.2 10.3.2.4:A17 13.2.1.7")
def _failure(t: Trial) -> None:
    train, stm = _announced(t, _WITHOUT_DIAL)
    stm.report(State.FA)
    _expect_failed(t, train, stm)
    mission.cross_border(train)
    _expect_unprotected(t, train, stm)


@CASES.add("The STM does not report HS within 10 s", stm="10.3.2.2 10.3.2.4:C16 13.2.1.7")
def _no_hot_standby(t: Trial) -> None:
    train, stm = _announced(t, _WITHOUT_DIAL, answers=False)
    _expect_time_out(t, stm, 10 - 1.4)  # The order came in the announcement's first cycle.
    _expect_failed(t, train, stm)
    mission.cross_border(train)
    _expect_unprotected(t, train, stm)


@CASES.add("The STM does not report DA within 5 s", stm="10.3.2.2 10.3.2.4:D16 13.2.1.7")
def _no_data_available(t: Trial) -> None:
    train, stm = _announced(t, _WITHOUT_DIAL)
    mission.cross_border(train)
    expect_orders(stm, State.DA)
    _expect_time_out(t, stm, 5 - 0.1)
    _expect_failed(t, train, stm)
    _expect_unprotected(t, train, stm)


@CASES.add("Another NTC is announced before the border", stm="10.3.2.2 10.3.2.4:C4a 13.2.1.7")
def _new_announcement(t: Trial) -> None:
    train, first = _announced(t, _WITHOUT_DIAL)
    second = mission.power_up(train, t.connect(_WITH_DIAL))
    mission.announce(t, train, second)
    expect_orders(second)  # A6: not while another reports HS.
    obey(train, first, State.CS)
    obey(train, second, State.HS)
    mission.cross_border(train)
    _take_over(t, train, second)
    expect_orders(first)


def _start_of_mission(name: str, t: Trial) -> None:
    train = Train(t.bench)
    train.connect_display()
    stm = mission.power_up(train, t.connect(name))
    driver.enter_driver_id(t)
    train.settle()
    expect_orders(stm)
    driver.choose_level(t, name)
    train.settle()
    obey(train, stm, State.HS)
    driver.enter_train_data(t)
    train.settle()
    _expect_speed(t, 0)
    driver.select(t, driver.START)
    t.wait(1.2)  # DMI 11.7.1.8
    t.expect_symbol("C1", "MO20")
    expect_orders(stm)
    t.acknowledge("C1")
    train.settle()
    _take_over(t, train, stm, 0)


def _manual_selection(name: str, t: Trial) -> None:
    train = mission.under_way(t)
    stm = mission.power_up(train, t.connect(name))
    t.tap(UNIFIED.place_of(t.technology, "F1"))
    driver.select(t, driver.LEVEL)
    driver.choose_level(t, name)
    driver.close_window(t)
    train.settle()
    _take_over(t, train, stm, 0)


for _name, _dial in ((_WITH_DIAL, "with"), (_WITHOUT_DIAL, "without")):
    CASES.add(
        f"At the start of mission, for an STM {_dial} a dial",
        dmi="9.3.7.1.10",
        stm="10.3.2.2 10.3.2.4:B6 10.3.2.4:A9 13.2.1.7",
        srs="4.7.2 5.4.3.2:S0 5.4.3.2:S10 5.4.3.2:S20 5.4.3.2:S22",
    )(partial(_start_of_mission, _name))
    CASES.add(
        f"When the driver selects the level, for an STM {_dial} a dial",
        dmi="9.3.7.1.10",
        stm="10.3.2.2 10.3.2.4:A9 13.2.1.7",
        srs="4.7.2 5.10.3.15.1",
    )(partial(_manual_selection, _name))
