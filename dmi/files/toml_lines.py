"""The line of a TOML text that a complaint is about.

A complaint starts with the keys that lead to its cause, as in `stops[2]: at: 950 is too far`. They
are followed as far as the text has them, so a missing key gets the line of its table.
"""

import re

from dmi.errors import quoted
from dmi.files.toml_outline import Place, outline

_BETWEEN_KEYS = re.compile(r"[.: ]*(?:unknown key )?")
_INDEX = re.compile(r"\[(\d+)\]")
_BARE_KEY = re.compile(r"\w+")
_QUOTED = re.compile(r"""\[?('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")\]?""")


def line_of(text: str, complaint: str) -> int:
    place = outline(text)
    while True:
        complaint = _BETWEEN_KEYS.sub("", complaint, count=1)
        if named := _INDEX.match(complaint):
            part = place.parts.get(int(named[1]))
        elif named := _BARE_KEY.match(complaint):
            part = _under_key(place, quoted(named[0]))
        elif named := _QUOTED.match(complaint):
            part = _under_key(place, named[1]) or _with_value(place, named[1])
        if not (named and part):
            return place.line
        place, complaint = part, complaint[named.end() :]


def _under_key(table: Place, name: str) -> Place | None:
    """The key that is written just so comes first, for it may be there in two spellings."""
    keys = [key for key in table.parts if isinstance(key, str)]
    found = [key for key in keys if quoted(key) == name]
    found = found or [key for key in keys if _is_like(key, name)]
    return table.parts[found[0]] if found else None


def _with_value(place: Place, name: str) -> Place | None:
    """An entry that is a table goes by its `name`. A value may also stand further in."""
    for part in place.parts.values():
        if _is_like((_under_key(part, "'name'") or part).value, name):
            return part
    return next(filter(None, (_with_value(part, name) for part in place.parts.values())), None)


def _is_like(written: str, name: str) -> bool:
    return quoted(written).lower().replace("-", "_") == name.lower().replace("-", "_")
