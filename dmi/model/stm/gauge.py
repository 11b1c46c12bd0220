"""An STM's supervision information as bars, hooks and numbers (13.4.6, 9.3.7)."""

from collections.abc import Iterator

from attrs import frozen

from dmi.codec.bits import Values

_COLOURS = ("white", "grey", "mediumGrey", "darkGrey", "yellow", "orange", "red")
_METRES = (0.1, 1, 10)
_TARGET_STEP = 5  # In km/h.
# The codes of SUBSET-058 chapter 8 that stand for no value.
_UNKNOWN = {"V_TARGET": 127, "V_RELEASE": 1023, "V_INTERV": 1023, "D_TARGET": 32767}
_SPARE_SPEEDS = {
    "V_PERMIT": range(601, 1024),
    "V_TARGET": range(121, 127),
    "V_RELEASE": range(601, 1023),
    "V_INTERV": range(601, 1023),
}
_SPARE_LOOKS = {
    **{f"M_COLOUR_{suffix}": 7 for suffix in ("SP", "PS", "TS", "RS", "IS")},
    **{"Q_SCALE": 3, "Q_DISPLAY_IS": 3},
}
_HOOK = _DIGITAL = 1  # The bits of a display mode.
_BAR = 2
_WIDE = 2


@frozen
class Mark:
    """A bar between two speeds and two radii, or with a `hook` thickness a hook at `end`.

    A `start` of None is the stub below zero.
    """

    start: float | None
    end: float
    colour: str
    inner: float = 128
    outer: float = 137
    hook: float = 0


@frozen
class NationalSupervision:
    """As long as the STM has sent nothing: a grey pointer and no more (9.3.7.1.10)."""

    pointer_colour: str = "grey"
    marks: tuple[Mark, ...] = ()  # Back to front.
    release_digits: float | None = None
    release_colour: str = "yellow"
    bar_distance: float | None = None
    digital_distance: float | None = None


@frozen
class _Limit:
    speed: float
    colour: str
    mode: int  # 0 if it is not shown, or not known.
    is_known: bool

    @property
    def has_bar(self) -> bool:
        return bool(self.mode & _BAR)


def spare_variables(values: Values) -> list[str]:
    looks = [name for name, code in _SPARE_LOOKS.items() if values[name] == code]
    return looks + [name for name, codes in _SPARE_SPEEDS.items() if values[name] in codes]


def read_supervision(values: Values) -> NationalSupervision:
    """An unknown or spare speed or distance is left out.

    Our choice: a spare colour, scale or display mode blanks everything, since the information
    that it was to replace is out of date.
    """
    spare = spare_variables(values)
    if any(name in _SPARE_LOOKS for name in spare):
        return NationalSupervision()

    def is_known(name: str) -> bool:
        return name not in spare and values[name] != _UNKNOWN.get(name)

    def limit(suffix: str, name: str, step: int = 1) -> _Limit:
        mode = values[f"Q_DISPLAY_{suffix}"] if is_known(name) else 0
        colour = _COLOURS[values[f"M_COLOUR_{suffix}"]]
        return _Limit(step * values[name], colour, mode, is_known(name))

    release = limit("RS", "V_RELEASE")
    distance = values["D_TARGET"] * _METRES[values["Q_SCALE"]] if is_known("D_TARGET") else None
    marks = _marks(
        limit("PS", "V_PERMIT"),
        limit("TS", "V_TARGET", _TARGET_STEP),
        release,
        limit("IS", "V_INTERV"),
    )
    return NationalSupervision(
        _COLOURS[values["M_COLOUR_SP"]],
        tuple(marks),
        release.speed if release.mode & _DIGITAL else None,
        release.colour,
        distance if values["Q_DISPLAY_TD"] & _BAR else None,
        distance if values["Q_DISPLAY_TD"] & _DIGITAL else None,
    )


def _marks(
    permitted: _Limit, target: _Limit, release: _Limit, intervention: _Limit
) -> Iterator[Mark]:
    """9.3.7.1.8, in the order of its j."""
    if permitted.has_bar or target.has_bar or release.has_bar or intervention.mode:
        yield Mark(None, 0, "darkGrey")
    if intervention.mode and permitted.is_known:
        inner = 117 if intervention.mode == _WIDE else 128
        yield Mark(permitted.speed, intervention.speed, intervention.colour, inner)
    for this, other in ((target, permitted), (permitted, target)):
        if this.has_bar:
            yield Mark(_start(this, other), this.speed, this.colour)
        if this.mode & _HOOK:
            yield Mark(0, this.speed, this.colour, hook=6 if this.has_bar else 10)
    if not release.has_bar:
        return
    # 8.2.1.6.4: beside the permitted speed's bar it leaves that three cells, and one of background.
    start = min(_start(permitted, target), release.speed) if permitted.has_bar else 0
    end = min(permitted.speed, release.speed) if permitted.has_bar else 0
    yield Mark(0, start, release.colour)
    yield Mark(start, end, "background", 131, 137.6)
    yield Mark(start, end, release.colour, 132)
    yield Mark(end, release.speed, release.colour)


def _start(this: _Limit, other: _Limit) -> float:
    return other.speed if other.mode and other.speed < this.speed else 0
