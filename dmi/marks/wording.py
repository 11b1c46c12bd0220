"""A happening in words, for the report's time line and the replay's bar."""

from dmi.marks.logbook import Happening, Kind

_WORDS = {
    Kind.START: "The mission begins",
    Kind.DRIVER_ID: "Driver ID {detail}",
    Kind.MODE: "Mode {detail}",
    Kind.LEVEL: "Level {detail}",
    Kind.EVENT: "Event: {detail}",
    Kind.OVERRIDE: "Override",
    Kind.TRIP: "Trip: {detail}",
    Kind.WARNING: "Warning: too fast",
    Kind.INTERVENTION: "Brake intervention: {detail}",
    Kind.END: "Arrival at the last stop",
    Kind.WENT_BACK: "The instructor went back by {value:.0f} s",
}
# For a value of 0, and of 1.
_EITHER = {
    Kind.DRIVING: ("Driven by hand", "The automatic driver drives"),
    Kind.TRAIN_DATA: ("Wrong train data: {detail}", "Correct train data: {detail}"),
    Kind.CONDITION: ("Track condition missed: {detail}", "Track condition obeyed: {detail}"),
}


def wording(happening: Happening) -> str:
    """It is empty for what only the judge needs."""
    kind = happening.kind
    words = _EITHER[kind][bool(happening.value)] if kind in _EITHER else _WORDS.get(kind, "")
    return words.format(detail=happening.detail, value=happening.value).removesuffix(": ")


def is_fault(happening: Happening) -> bool:
    if happening.kind in (Kind.TRAIN_DATA, Kind.CONDITION):
        return not happening.value
    return happening.kind in (Kind.TRIP, Kind.INTERVENTION)
