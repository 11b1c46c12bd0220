"""7c: what a button has beyond an indicator."""

from collections.abc import Callable

from dmi.conformance.case import Cases
from dmi.conformance.cases.steps import in_every_position
from dmi.conformance.spec.requests import Object, State
from dmi.conformance.trial import Trial

CASES = Cases("7c")
_EVENTS = "13.4.4.2 13.4.4.3 13.4.4.4"


@CASES.add(
    "Every position reports a press at once and a release, with their times",
    dmi="9.3.5.2",
    stm=f"13.4.1.4 {_EVENTS}",
)
def _events(t: Trial) -> None:
    for stm in t.each_stm("7a.1", "7a.9"):
        buttons = in_every_position(stm, "button", first=231)
        t.show(stm, *buttons)
        for button in buttons:
            t.click_and_press(stm, button.id, button.position)
        t.keep_picture()


@CASES.add("Only a button answers: no indicator, and no vacated place", stm="13.4.4.2")
def _no_events(t: Trial) -> None:
    stm = t.activate("7a.5")
    t.show(stm, Object("button", 1, 1, "Gone"), Object("indicator", 1, 2, "Lamp"))
    t.show(stm, Object("button", 1, 3, "Here"))
    for position in (1, 2):
        t.tap(stm.positions("button")[position])
    t.expect_events(stm)


@CASES.add("A button that goes while it is held is reported as released", stm=_EVENTS)
def _held(t: Trial) -> None:
    stm = t.activate("7a.1")
    endings: list[Callable[[], None]] = [
        lambda: stm.remove(Object("button", 7, 1)),
        lambda: stm.request(Object("button", 8, 1, "Other")),
        lambda: stm.report(State.CS),
    ]
    for ending in endings:
        t.show(stm, Object("button", 7, 1, "Held"))
        t.keep_picture()
        t.press(stm.positions("button")[1])
        t.expect_events(stm, (7, "pressed", t.now))
        t.wait(1)
        ending()
        t.expect_events(stm, (7, "released", t.now))
        t.wait(1)
        t.release()
        t.expect_events(stm)
