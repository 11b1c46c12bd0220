"""7h: an STM's requests, as the on-board makes it active and inactive."""

from dmi.conformance.case import Cases
from dmi.conformance.cases import activity, mission
from dmi.conformance.cases.mission import WITH_ONBOARD, expect_orders, obey
from dmi.conformance.cases.steps import expect_silence, expect_texts
from dmi.conformance.spec import air_gap
from dmi.conformance.spec.requests import State, Text
from dmi.conformance.trial import Trial
from dmi.etcs import Level, Mode

CASES = Cases("7h", WITH_ONBOARD)


@CASES.add(
    "Requests made before the border wait in FS, LS, OS, SR, UN and TR, and show with DA",
    stm="5.3.1.1 13.2.1.1 13.2.1.5 10.3.2.4:A9",
)
def _preliminary(t: Trial) -> None:
    for mode in (Mode.FS, Mode.LS, Mode.OS, Mode.SR, Mode.UN, Mode.TR):
        level = Level.L0 if mode is Mode.UN else Level.L1
        train = mission.under_way(t, level, Mode.SR if mode is Mode.TR else mode)
        t.step, stm = f"mode {mode}", mission.power_up(train, t.connect("7a.1"))
        mission.announce(t, train, stm)
        obey(train, stm, State.HS)
        if mode is Mode.TR:
            train.pass_balises(air_gap.authority(Level.L1, signal_speed=0))
            t.wait(1)
        activity.request_everything(stm)
        activity.expect_no_objects(t, stm)
        expect_texts(t, *[Text(0, "Unauthorized passing of EOA / LOA")] * (mode is Mode.TR))
        expect_silence(t)
        mission.cross_border(train)
        if mode is Mode.TR:
            expect_orders(stm)
            t.acknowledge("C1")
            train.settle()
        expect_orders(stm, State.DA)
        activity.expect_nothing(t, stm)
        stm.report(State.DA)
        activity.expect_everything(t, stm, t.now)
        stm.leave()
        mission.end(t, train)


@CASES.add("Requests never show if DA is reported too late", stm="13.2.1.1 13.2.1.6 10.3.2.4:D16")
def _too_late(t: Trial) -> None:
    train = mission.under_way(t)
    stm = mission.power_up(train, t.connect("7a.1"))
    mission.announce(t, train, stm)
    obey(train, stm, State.HS)
    activity.request_everything(stm)
    mission.cross_border(train)
    t.wait(6)
    expect_orders(stm, State.DA, State.FA)
    stm.report(State.DA)
    activity.expect_no_objects(t, stm)
    expect_silence(t)


@CASES.add("Objects go at the border to level 1, before the STM has answered", stm="13.2.1.2")
def _leaving(t: Trial) -> None:
    train, stm = mission.in_charge(t, "7a.1")
    activity.request_everything(stm)
    activity.expect_everything(t, stm, t.now)
    order = air_gap.level_order(Level.L1, air_gap.NOW, acknowledgement=0)
    mission.authorise(train, Level.L1, order, air_gap.description(), air_gap.mode_profile(Mode.LS))
    activity.expect_no_objects(t, stm)
    t.acknowledge("C1")
    t.wait(1)
    activity.expect_nothing(t, stm)
    obey(train, stm, State.CS)
