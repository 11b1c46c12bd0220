"""A change from outside, as data."""

from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple, TypeVar, cast

_Method = TypeVar("_Method", bound=Callable[..., Any])


class Logged(NamedTuple):
    cycle: int  # It came after so many cycles.
    name: str  # Of the simulation's method.
    arguments: tuple[Any, ...]
    keywords: dict[str, Any]


def command(method: _Method) -> _Method:
    """Marks a method of the simulation that is called from outside. It takes only plain data."""

    @wraps(method)
    def logged(simulation: Any, *arguments: Any, **keywords: Any) -> Any:
        with simulation.commanded(method.__name__, arguments, keywords):
            return method(simulation, *arguments, **keywords)

    return cast(_Method, logged)
