"""7h: who may draw, and when an STM's objects go."""

from collections.abc import Callable

from dmi.conformance.case import Cases
from dmi.conformance.cases import steps
from dmi.conformance.judge.pixels import expect_empty
from dmi.conformance.judge.sound import Voice
from dmi.conformance.spec import wire
from dmi.conformance.spec.requests import Limit, Object, Sound, State, SupervisionInfo, Text
from dmi.conformance.stm import Stm
from dmi.conformance.trial import Trial
from dmi.etcs import Level, Mode, items

CASES = Cases("7h", steps.AS_EVC)
_OBJECTS = Object("button", 1, 1, "Button"), Object("indicator", 1, 10, "Lamp")
_TEXT = Text(1, "National text", group=2)
_SOUND = Sound(1, "repeat", ((640, 0.1), (1280, 0.1)))
_SUPERVISION = SupervisionInfo("white", Limit(100, "hook and bar", "yellow"))


def request_everything(stm: Stm) -> None:
    stm.request(*_OBJECTS)
    stm.send(wire.text(_TEXT), wire.sounds(_SOUND), wire.supervision(_SUPERVISION))


def expect_everything(t: Trial, stm: Stm, sounding_since: float) -> None:
    """The clock moves on by 0.2 s, in which the sound is judged."""
    t.expect_objects(stm)
    steps.expect_texts(t, _TEXT)
    steps.expect_supervision(t, _SUPERVISION, 0)
    since = t.now
    t.wait(0.2)
    steps.expect_sound(t, since, Voice(_SOUND.tones, sounding_since, t.now))
    t.keep_picture()


def expect_no_objects(t: Trial, stm: Stm) -> None:
    for request in _OBJECTS:
        expect_empty(t.picture(), stm.board.box_of(request), f"the place of the {request.kind}")


def expect_nothing(t: Trial, stm: Stm) -> None:
    expect_no_objects(t, stm)
    steps.expect_texts(t)
    steps.expect_supervision(t, SupervisionInfo(), 0)
    steps.expect_silence(t)


def _in_hot_standby(t: Trial, mode: Mode = Mode.FS) -> Stm:
    stm = t.connect("7a.1")
    t.tell(items.MODE.of(mode), items.LEVEL.of(Level.L1), items.TRAIN_SPEED.of(0))
    steps.order(t, stm, State.HS)
    steps.report(t, stm, State.HS)
    request_everything(stm)
    return stm


@CASES.add("Only the active STM draws, sounds and is answered", stm="5.3.1.1 13.2.1.1")
def _only_active(t: Trial) -> None:
    stm = t.connect("7a.1")
    t.enter_level_ntc(stm)
    for state in (State.PO, State.CO, State.DE, State.CS, State.HS, State.FA, State.DA):
        t.step = f"state {state.name}"
        if state is State.DA:
            t.tell(items.NTC_ID.of(stm.nid + 1))
        stm.report(state)
        request_everything(stm)
        expect_nothing(t, stm)
        t.tap(stm.positions("button")[1])
        t.expect_events(stm)


@CASES.add(
    "Requests in hot standby wait in PT, SB, NL and SN, and show with the DA report",
    stm="5.3.1.1 13.2.1.1 13.2.1.5",
)
def _preliminary(t: Trial) -> None:
    for mode in (Mode.PT, Mode.SB, Mode.NL, Mode.SN):
        t.step, stm = f"mode {mode}", _in_hot_standby(t, mode)
        if mode is not Mode.SB:  # There the Driver ID window covers the positions.
            expect_nothing(t, stm)
        steps.expect_texts(t)
        t.enter_level_ntc(stm, Mode.NL if mode is Mode.NL else Mode.SN)
        steps.order(t, stm, State.DA)
        expect_nothing(t, stm)
        steps.report(t, stm, State.DA)
        expect_everything(t, stm, t.now)
        stm.leave()


@CASES.add("Preliminary requests go on PO, CS, FA or failure", stm="13.2.1.6")
def _preliminary_deleted(t: Trial) -> None:
    for state in (State.PO, State.CS, State.FA, None):
        t.step, stm = f"after {state.name if state else 'the order to FA'}", _in_hot_standby(t)
        if state:
            steps.report(t, stm, state)
        else:
            steps.order(t, stm, State.FA)
        stm.report(State.HS)
        t.enter_level_ntc(stm)
        stm.report(State.DA)
        expect_nothing(t, stm)
        stm.leave()


@CASES.add("Objects go when the STM is no longer active, and do not come back", stm="13.2.1.2")
def _no_longer_active(t: Trial) -> None:
    endings: dict[str, Callable[[Stm], None]] = {
        "a report of CS": lambda stm: stm.report(State.CS),
        "a report of FA": lambda stm: stm.report(State.FA),
        "level 1": lambda stm: t.tell(items.MODE.of(Mode.FS), items.LEVEL.of(Level.L1)),
        "another NTC": lambda stm: t.tell(items.NTC_ID.of(stm.nid + 1)),
        "shunting": lambda stm: t.tell(items.MODE.of(Mode.SH)),
    }
    for name, ending in endings.items():
        stm = t.activate("7a.1")
        t.step = f"after {name}"
        request_everything(stm)
        expect_everything(t, stm, t.now)
        ending(stm)
        expect_nothing(t, stm)
        t.enter_level_ntc(stm)
        stm.report(State.DA)
        expect_nothing(t, stm)
        stm.leave()


@CASES.add("Objects and preliminary requests go 2 s after a disconnection", stm="13.2.1.3")
def _disconnection(t: Trial) -> None:
    stm, start = t.activate("7a.1"), t.now
    request_everything(stm)
    stm.channel.hang_up()
    t.wait(1.75)
    expect_everything(t, stm, start)
    t.expect_objects(stm)
    t.wait(0.05)
    expect_nothing(t, stm)
    _in_hot_standby(t).channel.hang_up()
    t.wait(2)
    expect_nothing(t, t.activate("7a.1"))


@CASES.add("Objects go at once on a reconnection within 2 s", stm="13.2.1.4")
def _reconnection(t: Trial) -> None:
    stm = t.activate("7a.1")
    request_everything(stm)
    stm.channel.hang_up()
    t.wait(1)
    t.expect_objects(stm)
    stm = t.connect("7a.1")
    expect_nothing(t, stm)
    stm.report(State.DA)
    start = t.now
    request_everything(stm)
    t.wait(2)  # The time-out of the old connection passes.
    expect_everything(t, stm, start)


@CASES.add("A message's packets act in their order (SUBSET-058 6.1.4.13)", stm="13.2.1.1 13.2.1.5")
def _packet_order(t: Trial) -> None:
    stm = t.connect("7a.1")
    t.enter_level_ntc(stm)
    for before, shown in ((State.CS, ()), (State.HS, (_TEXT,))):
        t.step = f"a text in {before.name}, and the DA report behind it"
        stm.report(before)
        stm.channel.send(wire.message(stm.nid, wire.text(_TEXT), wire.state_report(State.DA)))
        steps.expect_texts(t, *shown)
