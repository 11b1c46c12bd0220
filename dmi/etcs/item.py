"""What an item is, and the functions that `items` declares them with."""

from enum import Enum, StrEnum
from typing import Any, Generic, NamedTuple, TypeVar

from attrs import frozen

T = TypeVar("T")
_Term = TypeVar("_Term", bound=StrEnum)


class Direction(Enum):
    TO_DISPLAY = "to the display"
    TO_EVC = "to the EVC"
    BOTH = "both"


_IN, OUT, BOTH = Direction


@frozen(eq=False)
class Item(Generic[T]):
    """Reading it gives a T, which is `default` while the value is unknown.

    `number` and `name` identify it for good, in scenarios, recordings and the native protocol.
    """

    number: int
    name: str
    type: type
    default: T
    direction: Direction
    unit: str = ""
    low: float = 0
    high: float = 0
    is_list: bool = False

    def of(self, value: T | None) -> "Value":
        """None says that it is unknown. Raises ValueError for a number outside the range."""
        if self.high and isinstance(value, int | float) and not self.low <= value <= self.high:
            raise ValueError(f"{self.name}: {value:g} is outside {self.low:g} to {self.high:g}")
        return Value(self, value)


class Value(NamedTuple):
    item: Item[Any]
    value: Any


def real(
    number: int, name: str, unit: str, low: float, high: float, way: Direction = _IN
) -> Item[float | None]:
    return Item(number, name, float, None, way, unit, low, high)


def speed(number: int, name: str, way: Direction = _IN) -> Item[float | None]:
    return real(number, name, "km/h", 0, 600, way)  # The highest that ETCS can express.


def distance(number: int, name: str, way: Direction = _IN) -> Item[float | None]:
    return real(number, name, "m", 0, 1e9, way)


def whole(
    number: int, name: str, way: Direction = _IN, *, unit: str = "", high: int = 2**31 - 1
) -> Item[int | None]:
    return Item(number, name, int, None, way, unit, 0, high)


def flag(number: int, name: str, way: Direction = _IN, *, default: bool = False) -> Item[bool]:
    return Item(number, name, bool, default, way)


def text(number: int, name: str, way: Direction = _IN) -> Item[str]:
    return Item(number, name, str, "", way)


def texts(number: int, name: str, way: Direction = _IN) -> Item[tuple[str, ...]]:
    return Item(number, name, str, (), way, is_list=True)


def one_of(number: int, name: str, terms: type[_Term], way: Direction = _IN) -> Item[_Term | None]:
    return Item(number, name, terms, None, way)


def some_of(number: int, name: str, terms: type[_Term]) -> Item[tuple[_Term, ...]]:
    return Item(number, name, terms, (), _IN, is_list=True)
