"""Where a TOML text has each key and entry. tomllib reads the values, but keeps no places."""

import re
import tomllib
from collections.abc import Iterator

from attrs import Factory, define

_TOKEN = re.compile(
    r'''(?sx) \#[^\n]*+
    | """ (?: \\. | [^"\\] | "(?!"") )*+ "{3,5}
    | \'\'\' (?: [^'] | '(?!'') )*+ '{3,5}
    | (?!""") " (?: \\. | [^"\\\n] )*+ "
    | (?!\'\'\') ' [^'\n]*+ '
    | [^\s"'\#=,.\[\]{}]++
    | [^ \t]'''
)
_DEEPEST_MEANT = 100


@define
class Place:
    """A table has its `parts` by their keys as written, and a list by their numbers."""

    line: int
    parts: dict[str | int, "Place"] = Factory(dict)
    value: str = ""


def outline(text: str) -> Place:
    """Of a text that tomllib accepts."""
    return _Reader(text).document()


def unfinished_line(text: str) -> int:
    """Of the quote or bracket that is never closed, or else the last line that says anything."""
    opened: list[int] = []
    last = 1
    for token, line in _tokens(text):
        if token in ("'", '"') or len(opened) > _DEEPEST_MEANT:
            return line
        if token in ("[", "{"):
            opened.append(line)
        elif token in ("]", "}") and opened:
            opened.pop()
        last = last if token == "\n" else line
    return opened[-1] if opened else last


def _tokens(text: str) -> Iterator[tuple[str, int]]:
    line = 1
    for match in _TOKEN.finditer(text):
        if not (token := match[0]).startswith("#"):
            yield token, line
            line += token.count("\n")


def _unquoted(token: str) -> str:
    if token.startswith('"') and "\\" in token:
        return str(tomllib.loads(f"text = {token}")["text"])
    return token.strip(token[0]) if token.startswith(("'", '"')) else token


class _Reader:
    """At the end of the text `_token` is empty, which ends every loop."""

    def __init__(self, text: str) -> None:
        self._tokens = _tokens(text)
        self._token, self._line = "", 1
        self._take()

    def document(self) -> Place:
        table = root = Place(1)
        while self._has_more(""):
            if self._token == "[":
                table = self._header(root)
            else:
                self._value(self._key(table))
        return root

    def _take(self) -> str:
        taken = self._token
        self._token, self._line = next(self._tokens, ("", self._line))
        return taken

    def _has_more(self, closer: str) -> bool:
        while self._token in ("\n", ","):
            self._take()
        return self._token not in (closer, "")

    def _header(self, root: Place) -> Place:
        line = self._line
        self._take()
        is_entry = self._token == "["
        if is_entry:
            self._take()
        table = self._key(root)
        if is_entry:
            self._take()
            return table.parts.setdefault(len(table.parts), Place(line))
        table.line = line  # A table within it may have come first.
        return table

    def _key(self, table: Place) -> Place:
        """Reads a dotted key, and the `=` or `]` after it."""
        while True:
            table = table.parts.get(len(table.parts) - 1, table)  # Of a list, its last entry.
            place = Place(self._line)
            table = table.parts.setdefault(_unquoted(self._take()), place)
            if self._take() != ".":
                return table

    def _value(self, place: Place) -> None:
        first = self._take()
        if first == "[":
            while self._has_more("]"):
                self._value(place.parts.setdefault(len(place.parts), Place(self._line)))
            self._take()
        elif first == "{":
            while self._has_more("}"):
                self._value(self._key(place))
            self._take()
        else:
            place.value = _unquoted(first)
            while self._token not in ("\n", ",", "]", "}", ""):
                place.value += self._take()  # A fraction, or a date's time.
