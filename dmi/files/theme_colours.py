"""The colours that a theme can set. qml/Dmi/Theme.qml lists them, each with its default."""

import re
from collections.abc import Mapping
from functools import cache

from dmi import resources
from dmi.errors import quoted, suggest

_DECLARATION = re.compile(r'property color (\w+): own\.\w+ \?\? "?(#?\w+)')


@cache
def _defaults() -> dict[str, str]:
    """A default is #rrggbb, or the name of an earlier colour."""
    return dict(_DECLARATION.findall((resources.QML / "Dmi" / "Theme.qml").read_text("utf-8")))


def all_colours(own: Mapping[str, str]) -> dict[str, str]:
    """Every colour as #rrggbb, for a theme that sets `own`."""
    colours: dict[str, str] = {}
    for name, default in _defaults().items():
        colours[name] = own.get(name) or colours.get(default, default)
    return colours


def colour_name(key: str) -> str:
    """The name as QML spells it. Raises ValueError."""
    names = {name.lower(): name for name in _defaults()}
    if name := names.get(re.sub("[-_ ]", "", key.lower())):
        return name
    raise ValueError(f"unknown colour {quoted(key)}; {suggest(key, names.values())}")


def colour_value(value: object) -> str:
    """As #rrggbb. Raises ValueError."""
    text = str(value).strip().lower()
    if isinstance(value, str) and (match := re.fullmatch("#?([0-9a-f]{6})|#([0-9a-f]{3})", text)):
        return "#" + (match[1] or "".join(2 * digit for digit in match[2]))
    is_see_through = re.fullmatch("#[0-9a-f]{8}", text)
    advice = "a colour has no transparency, so write" if is_see_through else "write"
    raise ValueError(f'{quoted(str(value))} is not a colour; {advice} it as "#RRGGBB"')
