"""Zusi's numbers and units."""

from typing import Any

from dmi.etcs import Item, Level, Mode

LEVELS: dict[int | None, Level] = {1: Level.NTC, 2: Level.L0, 3: Level.L1, 4: Level.L2, 5: Level.L3}
MODES: dict[int | None, Mode] = {
    **dict(enumerate(map(Mode, "FS OS SR SH UN SL SB TR PT SF IS NP NL".split()), 1)),  # noqa: SIM905
    **{15: Mode.SN, 16: Mode.RV, 17: Mode.LS, 18: Mode.PS},  # 14 is SE, which has no symbol.
}
SLIPPERY_RAIL, DRY_RAIL = 1, 2
ASK_NOW, IN_EFFECT = 3, 5  # States of an acknowledgement.

_FASTEST = 600  # km/h
_LONGEST_TEXT = 255  # As in ETCS.


def kmh(metres_a_second: float | None) -> float | None:
    """It is rounded, because a 32-bit float in m/s holds 160 km/h as a little more or less."""
    if metres_a_second is None or metres_a_second < 0:
        return None
    speed = round(metres_a_second * 3.6, 2)
    return speed if speed <= _FASTEST else None


def in_range(item: Item[Any], number: float | None) -> Any:
    return number if number is not None and item.low <= number <= item.high else None


def printable(text: str | None) -> str:
    letters = (text or "")[:_LONGEST_TEXT]
    return "".join(letter if letter.isprintable() else " " for letter in letters).strip()
