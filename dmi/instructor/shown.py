"""What a cab has told, in the entries and words of the window. Only a live status is shown."""

from collections.abc import Sequence

from dmi.instructor.cab import Cab
from dmi.links.station.messages import CabStatus
from dmi.marks.logbook import Happening, Kind
from dmi.viewmodels.station import Entries

_MAX_MOMENTS = 200  # The time line is about three times as many pixels long.
# Each kind on the time line: its wording, and the look of its mark.
_MOMENTS = {
    Kind.MODE: ("Mode", "mode"),
    Kind.LEVEL: ("Level", "mode"),
    Kind.EVENT: ("Event", "event"),
    Kind.OVERRIDE: ("Override", "event"),
    Kind.INTERVENTION: ("Brake intervention", "trip"),
    Kind.TRIP: ("Trip", "trip"),
}


def row(cab: Cab) -> dict[str, object]:
    client = cab.client
    entry: dict[str, object] = {"name": cab.name, "live": client.status is not None}
    if not (status := client.status):
        state = "Lost" if client.last_status else "Not connected"
        blank = dict.fromkeys(("speed", "mode", "marks", "outcome"), "")
        return entry | blank | {"status": f"{state}: {client.problem}", "lesson": _about(cab, "")}
    passed = sum(mark.passed for mark in status.marks)
    word = {"pass": "Pass", "fail": "Fail", "open": "Open", None: ""}[status.verdict]
    return entry | {
        "status": _doing(status),
        "lesson": _about(cab, status.line),
        "paused": status.is_paused,
        "speed": f"{abs(status.speed):.0f} km/h",
        "mode": status.mode,
        "marks": f"{word} {passed}/{len(status.marks)}" if word else "",
        "outcome": status.verdict or "",
        "place": status.place,
        "length": status.length,
        "time": status.seconds,
    }


def signals(status: CabStatus) -> Entries:
    return [
        {"at": signal.at, "title": f"{signal.at} m  {signal.name}", "atStop": signal.shows_stop}
        for signal in status.signals
    ]


def criteria(status: CabStatus) -> Entries:
    return [
        {"text": f"{mark.wording} ({mark.found})", "outcome": mark.outcome} for mark in status.marks
    ]


def moments(logbook: Sequence[Happening]) -> Entries:
    marked = [happening for happening in logbook if happening.kind in _MOMENTS]
    if len(marked) > _MAX_MOMENTS:
        marked = [happening for happening in marked if _MOMENTS[happening.kind][1] != "mode"]
    return [_moment(happening) for happening in marked[-_MAX_MOMENTS:]]


def _moment(happening: Happening) -> dict[str, object]:
    wording, look = _MOMENTS[happening.kind]
    text = ": ".join(filter(None, (f"{wording} at {happening.place:.0f} m", happening.detail)))
    return {"time": happening.time, "text": text, "kind": look}


def _doing(status: CabStatus) -> str:
    by_hand = f"Driver {status.driver_id}" if status.driver_id else "By hand"
    parts = (
        "Paused" if status.is_paused else "Finished" if status.is_over else "",
        "Automatic driver" if status.is_automatic else by_hand,
        status.line,
    )
    return " · ".join(filter(None, parts))


def _about(cab: Cab, line: str) -> str:
    return " · ".join(filter(None, (line, str(cab.seat.address))))
