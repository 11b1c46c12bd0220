"""A TOML table to attrs classes, with errors that name the file, the line and the key."""

from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from types import GenericAlias, UnionType
from typing import Any, Literal, TypeVar, Union, get_args, get_origin

import cattrs
from attrs import fields_dict, has
from cattrs.gen import make_mapping_structure_fn

from dmi.errors import quoted, suggest
from dmi.files.toml import DoubtfulNumber, mistake_in
from dmi.written_numbers import ambiguity, as_thousands, parse_number

_T = TypeVar("_T")
_LARGEST_MEANT = 30_000  # For a key without limits. Above it, 80.000 is rather a speed of 80.


def structure(path: Path, table: Any, cls: type[_T], prefix: str = "") -> _T:
    """`prefix` is the table's own key. A class refuses a value by raising ValueError.

    If that error starts with the key, as in `wait: 4000 is too long`, the key's line is named.
    """
    try:
        return structured(table, cls, prefix)
    except ValueError as error:
        raise mistake_in(path, str(error)) from error


def structured(table: Any, cls: type[_T], prefix: str = "") -> _T:
    """The same without a TOML file. Raises ValueError."""
    try:
        return _converter().structure(table, cls)
    except (cattrs.BaseValidationError, ValueError) as error:
        first = cattrs.transform_error(error, prefix, _reason)[0]
        reason, _, key = first.rpartition(" @ ")
        raise ValueError(": ".join(filter(None, (key.strip("."), reason)))) from error


def _reason(error: BaseException, kind: type | None) -> str:
    if isinstance(error, cattrs.ForbiddenExtraKeysError):
        key = min(error.extra_fields)
        return f"unknown key {quoted(key)}; {suggest(key, fields_dict(error.cl))}"
    if isinstance(error, KeyError):
        return "it is missing"
    return str(error) if isinstance(error, ValueError) else "a value of another kind is expected"


def _check_point(value: Any, could_be: Callable[[int], bool]) -> None:
    """Refuses a number such as `2.000` if its key could take two thousand."""
    thousands = isinstance(value, str | DoubtfulNumber) and as_thousands(str(value).strip())
    if thousands and could_be(thousands):
        raise ValueError(ambiguity(str(value).strip()))


def _could_be(attribute: Any, number: int) -> bool:
    if attribute.validator is None:
        return attribute.type in (int, float) and number < _LARGEST_MEANT
    if attribute.type is not int and _number_kind(attribute.type) is not int:
        return False  # Seconds and kilometres do have three decimals.
    try:
        attribute.validator(None, attribute, number)
    except ValueError:
        return False
    return True


def _class_hook(converter: cattrs.Converter, cls: type) -> Any:
    hook: Any = converter.gen_structure_attrs_fromdict(cls)
    attributes = fields_dict(cls)

    def checked(table: dict[str, Any], kind: Any) -> Any:
        for key in filter(attributes.__contains__, table):
            try:
                _check_point(table[key], partial(_could_be, attributes[key]))
            except ValueError as error:
                raise ValueError(f"{key}: {error}") from error
        return hook(table, kind)

    return _only(dict, "a table", checked)


def _number(value: Any, kind: type) -> Any:
    if isinstance(value, str):
        value = parse_number(value.strip())
    if (
        type(value) not in (int, float, DoubtfulNumber) or not abs(value) < 1e18
    ):  # This refuses NaN too.
        raise ValueError(f"{quoted(str(value))} is not a number")
    if kind(value) != value:
        raise ValueError(f"{value} is not a whole number")
    return kind(value)


def _text(value: Any, kind: type) -> str:
    if isinstance(value, list | dict):
        raise ValueError("one value is expected")
    if isinstance(value, DoubtfulNumber):  # The train data are kept as texts.
        _check_point(value, lambda number: number < _LARGEST_MEANT)
    return {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)


def _flag(value: Any, kind: type) -> bool:
    if not isinstance(value, bool):
        raise ValueError(f"{quoted(str(value))} is not true or false")
    return value


def _one_of(value: Any, kind: Any) -> Any:
    allowed = {str(choice).lower(): choice for choice in get_args(kind)}
    if str(value).lower() not in allowed:
        names = ", ".join(filter(None, map(str, allowed.values())))
        raise ValueError(f"{quoted(str(value))} is not one of {names}")
    return allowed[str(value).lower()]


def _number_kind(kind: Any) -> type | None:
    """The int or float of a union."""
    members = get_args(kind) if get_origin(kind) in (Union, UnionType) else ()
    return next((member for member in members if member in (int, float)), None)


def _words(kind: Any) -> list[str]:
    """The words that a union takes beside its numbers."""
    members = get_args(kind) if _number_kind(kind) else ()
    return [word for member in members for word in get_args(member)]


def _number_or_word(value: Any, kind: Any) -> Any:
    if not (isinstance(value, str) and value.strip()[:1].isalpha()):
        return _number(value, _number_kind(kind) or float)
    if (word := value.strip().lower()) not in _words(kind):
        raise ValueError(f"{quoted(value)} is not a number or one of {', '.join(_words(kind))}")
    return word


def _only(expected: type, name: str, hook: Any) -> Any:
    """cattrs alone would take a text for a list of its letters, and a list for a table."""

    def checked(value: Any, kind: Any) -> Any:
        if not isinstance(value, expected):
            raise ValueError(f"{name} is expected")
        return hook(value, kind)

    return checked


@cache
def _converter() -> cattrs.Converter:
    converter = cattrs.Converter(forbid_extra_keys=True)
    for kind, hook in {int: _number, float: _number, str: _text, bool: _flag}.items():
        converter.register_structure_hook(kind, hook)
    converter.register_structure_hook_func(partial(_is_generic, Literal), _one_of)
    converter.register_structure_hook_func(lambda kind: bool(_words(kind)), _number_or_word)
    converter.register_structure_hook_func(
        partial(_is_generic, tuple), _only(list, "a list in square brackets", _tuple)
    )
    converter.register_structure_hook_factory(
        partial(_is_generic, dict),
        lambda kind: _only(dict, "a table", make_mapping_structure_fn(kind, converter)),
    )
    converter.register_structure_hook_factory(has, lambda cls: _class_hook(converter, cls))
    return converter


def _is_generic(origin: object, kind: Any) -> bool:
    return get_origin(kind) is origin


def _tuple(value: Any, kind: Any) -> tuple[Any, ...]:
    as_list: Any = GenericAlias(list, get_args(kind)[0])
    return tuple(_converter().structure(value, as_list))
