"""Every promised Python name can still be imported, and called as it could be."""

import inspect
import pkgutil
from enum import Enum

import pytest

from support.promises import released_lines


def parameters_of(function):
    """Each as a signature spells it, without its type. One that must be named begins with a dot."""
    marks = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**", "KEYWORD_ONLY": "."}
    spelt = []
    for name, parameter in inspect.signature(function).parameters.items():
        default = parameter.default
        ending = "" if default is parameter.empty else f"={spelling_of(default)}"
        spelt.append(marks.get(parameter.kind.name, "") + name + ending)
    return spelt


def spelling_of(value):
    """Plain values are spelt out. Of any other, the list holds only that it exists."""
    if isinstance(value, Enum):
        return spelling_of(value.value)
    return repr(value) if isinstance(value, int | float | str | bytes | None) else "..."


def check_call(function, released):
    """New parameters are allowed if they are optional and move no released one."""
    present = parameters_of(function)
    positional = [parameter for parameter in released if parameter[0] not in ".*"]
    assert present[: len(positional)] == positional
    assert set(released) <= set(present)
    assert [new for new in present if new not in released and not {"=", "*"} & set(new)] == []


@pytest.mark.parametrize("line", released_lines("python.txt"), ids=lambda line: line.split()[0])
def test_a_name_is_as_it_was_released(line):
    name, kind, rest = [*line.split(" ", 2), ""][:3]
    found = pkgutil.resolve_name(name)
    if kind == "takes":
        check_call(found, rest.split(", ") if rest else [])
    elif kind == "is":
        assert spelling_of(found) == rest
    elif kind == "extends":
        assert issubclass(found, pkgutil.resolve_name(rest))
    else:
        assert kind == "exists"
