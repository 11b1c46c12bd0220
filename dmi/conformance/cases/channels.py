"""7h: an STM's objects, as the active DMI channel changes. The display is channel 2."""

from dmi.conformance.case import Cases
from dmi.conformance.cases import activity, steps
from dmi.conformance.judge.mismatch import expect_equal
from dmi.conformance.judge.replies import Event, button_events
from dmi.conformance.spec import wire
from dmi.conformance.spec.requests import Object, State
from dmi.conformance.stm import Stm
from dmi.conformance.trial import Trial
from dmi.etcs import Level, Mode, items

CASES = Cases("7h", steps.AS_EVC)
_OWN, _OTHER, _NONE = 2, 1, 0


def _change_to(t: Trial, stm: Stm, active: int) -> None:
    t.step = f"active channel {active}"
    t.tell(items.DMI_CHANNEL.of(_OWN), items.ACTIVE_CHANNEL.of(active))
    expect_equal("packets for the STM", stm.replies(), [wire.active_channel(active)])


@CASES.add("Only the active DMI channel serves an STM, which is told", stm="10.1.1.5 13.3.1.2")
def _only_active(t: Trial) -> None:
    t.tell(items.DMI_CHANNEL.of(_OWN), items.ACTIVE_CHANNEL.of(4))
    stm = t.activate("7a.1")
    expect_equal("packets for a new connection", stm.replies(), [wire.active_channel(4)])
    for active in (_OTHER, 3, _NONE):
        _change_to(t, stm, active)
        activity.request_everything(stm)
        activity.expect_nothing(t, stm)
    _change_to(t, stm, _OWN)
    activity.expect_nothing(t, stm)
    activity.request_everything(stm)
    activity.expect_everything(t, stm, t.now)


@CASES.add("A change of the DMI channel deletes every object for good", stm="13.3.1.4")
def _deleted(t: Trial) -> None:
    stm = t.activate("7a.1")
    _change_to(t, stm, _OWN)
    activity.request_everything(stm)
    activity.expect_everything(t, stm, t.now)
    for active in (_OTHER, _OWN):
        _change_to(t, stm, active)
        activity.expect_nothing(t, stm)


@CASES.add("A change of the DMI channel deletes preliminary requests", stm="13.2.1.5 13.3.1.4")
def _preliminary(t: Trial) -> None:
    stm = t.connect("7a.1")
    t.tell(items.MODE.of(Mode.FS), items.LEVEL.of(Level.L1), items.TRAIN_SPEED.of(0))
    _change_to(t, stm, _OWN)
    stm.report(State.HS)
    activity.request_everything(stm)
    for active in (_OTHER, _OWN):
        _change_to(t, stm, active)
    t.enter_level_ntc(stm)
    stm.report(State.DA)
    activity.expect_nothing(t, stm)


@CASES.add("A held button is released when the DMI channel changes", stm="13.3.1.4 13.4.4.2")
def _held(t: Trial) -> None:
    stm = t.activate("7a.1")
    _change_to(t, stm, _OWN)
    t.show(stm, Object("button", 7, 1, "Held"))
    t.press(stm.positions("button")[1])
    t.keep_picture()
    t.expect_events(stm, (7, "pressed", t.now))
    t.wait(1)
    t.tell(items.ACTIVE_CHANNEL.of(_OTHER))
    replies = stm.replies()
    released = Event(7, "released", round(1000 * t.now))
    expect_equal("the last packet", replies[-1:], [wire.active_channel(_OTHER)])
    expect_equal("button events before it", button_events(replies[:-1]), [released])
    t.release()
    t.expect_events(stm)
