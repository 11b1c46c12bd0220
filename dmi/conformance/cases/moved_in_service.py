"""7g: the moved areas whose content the on-board decides."""

from dmi.conformance.case import Cases
from dmi.conformance.cases import mission
from dmi.conformance.cases.mission import BORDER, WITH_ONBOARD, expect_brakes, obey
from dmi.conformance.cases.moved_areas import MOVED, use_old_place
from dmi.conformance.cases.steps import expect_named_level
from dmi.conformance.judge.mismatch import expect_equal
from dmi.conformance.spec import air_gap, wire
from dmi.conformance.spec.requests import State
from dmi.conformance.trial import Trial
from dmi.etcs import Level

CASES = Cases("7g", WITH_ONBOARD)
_ALL_MOVED = "7a.8"
# SUBSET-058 8.1.13 and 8.1.15. Code 0 applies the service brake, but is reserved for the other.
_ZERO, _APPLY, _RELEASE, _NO_CHANGE = range(4)


@CASES.add(
    "C1 asks for a level's acknowledgement in its new place; the train brakes if it comes late",
    dmi="9.2.1.1",
    stm=MOVED,
    srs="5.10.4.1 5.10.4.2",
)
def _acknowledgement(t: Trial) -> None:
    train = mission.under_way(t)
    stm = mission.power_up(train, t.connect(_ALL_MOVED))
    train.pass_balises(air_gap.level_order(stm.nid, BORDER, acknowledgement=200))
    obey(train, stm, State.HS)
    mission.cross_border(train)
    crossed = t.now - 0.1
    obey(train, stm, State.DA)
    for seconds, brakes in ((4.9, "none"), (5.15, "service")):  # T_ACK is 5 s.
        t.step = f"{seconds} s after the border"
        t.wait(crossed + seconds - t.now)
        expect_brakes(train, brakes)
        expect_named_level(t, "C1", stm)
        t.expect_symbol("C9", "ST01" * (brakes == "service"), stm.config)
    t.step = "after the acknowledgement"
    t.acknowledge("C1", stm.config)
    t.wait(1)
    expect_brakes(train, "none")
    t.expect_symbol("C9", "", stm.config)

    t.step = "level 0 is announced"
    train.pass_balises(air_gap.level_order(Level.L0, 500, acknowledgement=200))
    for metres, symbol in ((299, "LE06"), (301, "LE07")):
        train.skip_to(BORDER + 1 + metres)
        t.expect_symbol("C1", symbol, stm.config)
    t.expect_frame("C1", stm.config)
    mission.expect_orders(stm)
    use_old_place(t, stm, "C1")
    t.expect_symbol("C1", "LE07", stm.config)
    t.acknowledge("C1", stm.config)
    train.settle()
    t.expect_symbol("C1", "LE06", stm.config)
    train.skip_to(BORDER + 502)
    obey(train, stm, State.CS)
    t.wait(5.5)
    expect_brakes(train, "none")

    t.step = "an order to change level at once"
    train.pass_balises(air_gap.level_order(stm.nid, air_gap.NOW, acknowledgement=0))
    obey(train, stm, State.DA)
    expect_named_level(t, "C1", stm)


@CASES.add(
    "C7 shows the STM's override in its new place, for the national time", dmi="9.2.1.1", stm=MOVED
)
def _override(t: Trial) -> None:
    train, stm = mission.in_charge(t, _ALL_MOVED)
    stm.send(wire.packet(wire.OVERRIDE_REQUEST))
    for seconds, is_on in ((air_gap.OVERRIDE_SECONDS - 0.2, True), (0.5, False)):
        t.wait(seconds)
        status = wire.packet(wire.OVERRIDE_STATUS, (is_on, 1))
        expect_equal("packets for the STM", stm.replies(), [status])
        use_old_place(t, stm, "C7")
        t.expect_symbol("C7", "MO03" * is_on, stm.config)
    expect_brakes(train, "none")


@CASES.add("The STM brakes the train, and C9 shows it in its new place", dmi="9.2.1.1", stm=MOVED)
def _brake(t: Trial) -> None:
    train, stm = mission.in_charge(t, _ALL_MOVED)
    for emergency, service, brakes in (
        (_NO_CHANGE, _APPLY, "service"),
        (_APPLY, _RELEASE, "emergency"),
        (_RELEASE, _NO_CHANGE, "none"),
        (_ZERO, _ZERO, "service"),
        (_NO_CHANGE, _RELEASE, "none"),
    ):
        stm.send(wire.packet(wire.BRAKE_COMMAND, (emergency, 2), (service, 2)))
        train.settle()
        expect_brakes(train, brakes)
        use_old_place(t, stm, "C9")
        t.expect_symbol("C9", "ST01" * (brakes != "none"), stm.config)


@CASES.add(
    "E1 shows the radio connection in its new place: none, failed, up and lost",
    dmi="9.2.1.1",
    stm=MOVED,
    srs="3.5.7.1",
)
def _radio(t: Trial) -> None:
    def expect_after(seconds: float, symbol: str) -> None:
        t.wait(seconds)
        use_old_place(t, stm, "E1")
        t.expect_symbol("E1", symbol, stm.config)

    train, stm = mission.in_charge(t, _ALL_MOVED)
    train.rbc.has_coverage = False
    announcement = air_gap.level_order(Level.L2, 2000, acknowledgement=0)
    train.pass_balises(announcement, air_gap.session_order())
    expect_after(1, "")
    expect_after(45, "ST04")  # The connection status timer of A.3.1.
    train.rbc.has_coverage = True
    expect_after(3, "ST03")
    expect_equal("a radio session", train.rbc.has_session, True)
    train.rbc.lose_coverage()
    expect_after(45.5, "ST04")
