"""7f: supervision information."""

from functools import partial
from itertools import product

from attrs import evolve

from dmi.conformance.case import Cases
from dmi.conformance.cases.steps import expect_supervision
from dmi.conformance.judge.dial import judge_no_dial
from dmi.conformance.spec import requests, wire
from dmi.conformance.spec.colours import GAUGE_COLOURS
from dmi.conformance.spec.requests import Limit, SupervisionInfo
from dmi.conformance.stm import Stm
from dmi.conformance.trial import Trial
from dmi.etcs import items

CASES = Cases("7f")
_EVERYTHING = SupervisionInfo(
    "yellow",
    permitted=Limit(112, "hook and bar", "white"),
    target=Limit(60, "hook and bar", "medium grey"),
    release=Limit(25, "digital and bar", "orange"),
    intervention=Limit(131, "wide bar", "red"),
    distance=730,
    distance_mode="digital and bar",
)


def _check(
    t: Trial, stm: Stm, info: SupervisionInfo, speed: int = 87, top_speed: int = 180
) -> None:
    t.step = f"{stm.config.name}, {info}"
    t.tell(items.TRAIN_SPEED.of(speed))
    stm.send(wire.supervision(info))
    expect_supervision(t, info, speed, top_speed)


@CASES.add(
    "Pointer, speeds and release digits in all seven colours; the last information rules",
    dmi="9.3.7.1 9.3.7.1.1 9.3.7.1.2 9.3.7.1.8 9.3.7.1.9",
    stm="13.4.6.1 13.4.6.2 13.4.6.3 13.4.6.4",
)
def _colours(t: Trial) -> None:
    stm = t.activate("7a.1")
    for n in range(len(GAUGE_COLOURS)):
        pointer, *colours = (GAUGE_COLOURS * 2)[n : n + 5]
        info = SupervisionInfo(
            pointer,
            Limit(101 + n, "hook and bar", colours[0]),
            Limit(50 + 5 * n, "hook and bar", colours[1]),
            Limit(20 + n, "digital and bar", colours[2]),
            Limit(140 + n, "wide bar", colours[3]),
        )
        _check(t, stm, info, speed=3 + 28 * n)
    t.keep_picture()
    _check(t, stm, SupervisionInfo())


@CASES.add(
    "Permitted and target speed in all display modes, either one the higher",
    dmi="9.3.7.1.5 9.3.7.1.8a 9.3.7.1.8b 9.3.7.1.8c 9.3.7.1.8d 9.3.7.1.8e 9.3.7.1.8f 9.3.7.1.8g",
    stm="13.4.6.3",
)
def _bars_and_hooks(t: Trial) -> None:
    stm = t.activate("7a.1")
    for target, one, other in product((65, 145), requests.SPEED_MODES, requests.SPEED_MODES):
        permitted = Limit(104, one, "yellow")
        _check(t, stm, SupervisionInfo(permitted=permitted, target=Limit(target, other, "white")))


@CASES.add(
    "The intervention speed's bar, normal and wide", dmi="9.3.7.1.5 9.3.7.1.7 9.3.7.1.8a 9.3.7.1.8h"
)
def _intervention(t: Trial) -> None:
    stm = t.activate("7a.1")
    for permitted, mode in product(("", "hook and bar"), requests.INTERVENTION_MODES):
        intervention = Limit(128, mode, "orange")
        _check(t, stm, SupervisionInfo(permitted=Limit(93, permitted), intervention=intervention))


@CASES.add(
    "The release speed in all display modes, below and above the permitted speed",
    dmi="9.3.7.1.5 9.3.7.1.6 9.3.7.1.8i 9.3.7.1.9",
)
def _release(t: Trial) -> None:
    stm = t.activate("7a.1")
    limits = Limit(0, "", "yellow"), Limit(90, "bar", "yellow"), Limit(32, "bar", "yellow")
    for permitted, mode in product(limits, requests.NUMBER_MODES):
        _check(t, stm, SupervisionInfo(permitted=permitted, release=Limit(55, mode, "medium grey")))


@CASES.add("Bars and hooks that overlap lie in their order", dmi="9.3.7.1.8j")
def _order(t: Trial) -> None:
    stm = t.activate("7a.1")
    for target, release, mode in ((60, 20, "hook"), (100, 80, "hook and bar"), (100, 0, "bar")):
        info = SupervisionInfo(
            permitted=Limit(61, mode, "white"),
            target=Limit(target, mode, "yellow"),
            release=Limit(release, "bar", "medium grey"),
            intervention=Limit(130, "wide bar", "red"),
        )
        _check(t, stm, info)


@CASES.add(
    "The target distance in all display modes and scales", dmi="9.3.7.1.3 9.3.7.1.4", stm="13.4.6.2"
)
def _distance(t: Trial) -> None:
    stm = t.activate("7a.1")
    for mode in requests.NUMBER_MODES:
        _check(t, stm, SupervisionInfo(distance=500, distance_mode=mode))
    for scale, metres in ((0, 42), (0, 100), (1, 317), (2, 1000), (2, 41230)):
        info = SupervisionInfo(distance=metres, distance_mode="digital and bar", scale=scale)
        _check(t, stm, info)


def _etcs_range(top_speed: int, t: Trial) -> None:
    for stm in t.each_stm("7a.1", "7a.4"):
        _check(t, stm, _EVERYTHING, top_speed - 10, top_speed)
        t.keep_picture()


for _top in (140, 180, 250, 400):
    CASES.add(
        f"The unified service, and an STM configured so, have the ETCS dial of {_top} km/h",
        dmi="9.5.2.4",
        stm="13.5.1.1.7",
        etcs_dial=_top,
    )(partial(_etcs_range, _top))


@CASES.add(
    "An STM has its own range or no dial, until it leaves",
    dmi="9.3.7.1",
    stm="13.5.1.1 13.5.1.1.7",
    etcs_dial=250,
)
def _own_range(t: Trial) -> None:
    for stm in t.each_stm("7a.3", "7a.5", "7a.6", "7a.7", "7a.8"):
        if isinstance(top_speed := stm.config.supervision, int):
            _check(t, stm, _EVERYTHING, top_speed - 10, top_speed)
            t.keep_picture()
        else:
            stm.send(wire.supervision(_EVERYTHING))
            judge_no_dial(t.picture(), t.technology)
    expect_supervision(t, SupervisionInfo(), 0, 250)


@CASES.add("An unknown or spare value is not drawn, nor is the one before it", stm="13.4.6.4")
def _no_value(t: Trial) -> None:
    stm = t.activate("7a.1")
    names = "target", "release", "intervention", "distance"
    for info in (
        *(evolve(_EVERYTHING, unknown=(name,)) for name in names),
        *(evolve(_EVERYTHING, unknown=names, scale=scale) for scale in (0, 2)),
        evolve(_EVERYTHING, permitted=Limit(601, "hook and bar")),
        evolve(_EVERYTHING, target=Limit(605, "hook and bar")),
        evolve(_EVERYTHING, release=Limit(601, "digital and bar")),
        evolve(_EVERYTHING, intervention=Limit(1022, "wide bar")),
    ):
        stm.send(wire.supervision(_EVERYTHING))
        _check(t, stm, info)
