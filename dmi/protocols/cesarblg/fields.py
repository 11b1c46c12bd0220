"""Takes values out of the EVC's JSON. A value of the wrong kind raises TypeError or ValueError."""

from collections.abc import Mapping
from typing import Any

from dmi.etcs import Item, Value

Json = Mapping[str, Any]
_LONGEST_TEXT = 255


def text(value: Any) -> str:
    if not isinstance(value, str) or len(value) > _LONGEST_TEXT:
        raise TypeError(f"a text of up to {_LONGEST_TEXT} characters is expected")
    value.encode()  # JSON can spell half a surrogate pair, which nothing can draw or send back.
    return value


def kmh(metres_a_second: float) -> float:
    """Rounded, or 100 km/h would come out as a little more, and be shown as 101."""
    return round(metres_a_second * 3.6, 2)


def bounded(item: Item[Any], number: float | None) -> Value:
    """A number that cannot be is shown as unknown."""
    return Value(item, number if number is not None and item.low <= number <= item.high else None)
