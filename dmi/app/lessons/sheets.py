"""The words and buttons of the list, the briefing, a written order and the result."""

from collections.abc import Mapping, Sequence

from dmi.evc.world.line import Line
from dmi.evc.world.marker import Marker
from dmi.marks.judge import LIMITS, Mark, Outcome, figures
from dmi.viewmodels.lesson import Offer, Sheet

_VERDICTS: dict[Outcome | None, str] = {"pass": "Pass", "fail": "Fail", "open": "", None: ""}
_TITLES: dict[Outcome | None, str] = {"pass": "Passed", "fail": "Not passed"}
_CLOSE, _LIST = Offer("close", "Close", "H3"), Offer("list", "Lessons", "F1")
_WITHOUT_CRITERIA = ("trips", "interventions", "warnings", "over_speeds", "seconds")


def listing(names: Sequence[str], verdicts: Mapping[str, Outcome | None], selected: int) -> Sheet:
    rows = [
        (f"{number}. {name}", _VERDICTS[verdicts.get(name)]) for number, name in enumerate(names, 1)
    ]
    return Sheet("Lessons", "", rows, [_CLOSE, Offer("start", "Start", "H7")], selected)


def briefing(line: Line, marks: Sequence[Mark]) -> Sheet:
    """During the run it also says what has failed already."""
    rows = [(mark.wording, "Fail" if mark.outcome == "fail" else "") for mark in marks]
    body = line.briefing.strip() + ("\n\nTo pass:" if rows else "")
    offers = [_LIST, Offer("again", "Start again", "F2"), Offer("close", "Drive", "H7")]
    return Sheet(line.name or "Briefing", body, rows, offers)


def written_order(text: str, *, is_lesson: bool) -> Sheet:
    other = Offer("briefing", "Briefing", "F1") if is_lesson else _LIST
    return Sheet("Written order", text, (), [other, Offer("close", "Close", "H7")])


def result(line: Line, marker: Marker, *, has_next: bool) -> Sheet:
    verdict = marker.verdict()
    rows = [
        (f"{mark.wording}. This run: {mark.found}", _VERDICTS[mark.outcome])
        for mark in marker.marks()
    ]
    found = figures([*marker.logbook, marker.now])
    helped = found["automatic_seconds"]
    body = f"The automatic driver drove for {helped:.0f} s of this run." if helped >= 1 else ""
    if not rows:
        rows = [
            (f"{LIMITS[key][0]}: {found[key]:.0f}{LIMITS[key][1]}", "") for key in _WITHOUT_CRITERIA
        ]
    goes_on = has_next and verdict != "fail"
    offers = [_CLOSE, _LIST, Offer("again", "Try again", "F2" if goes_on else "H7")]
    if has_next:
        offers.append(Offer("next", "Next", "H7" if goes_on else "F3"))
    title = _TITLES.get(verdict, "The run has ended")
    return Sheet(f"{title}: {line.name}" if line.name else title, body, rows, offers)
