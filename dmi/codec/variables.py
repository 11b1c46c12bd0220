"""The variables of the ETCS language (SUBSET-026 7.5), and how tables arrange them (7.3.3)."""

from collections.abc import Container, Iterator
from contextlib import contextmanager
from enum import IntEnum
from typing import Any

from construct import Adapter, BitsInteger, GreedyBytes, IfThenElse, Pass, StreamError, Struct

from dmi.codec.bits import CountedText, MalformedError, Values, iterations
from dmi.codec.spare_values import is_spare
from dmi.codec.versions import VERSION_2_0 as VERSION_2_0

Level = IntEnum("Level", "L0 NTC L1 L2 L3", start=0)
Mode = IntEnum("Mode", "FS OS SR SH UN SL SB TR PT SF IS NL LS SN RV PS AD SM", start=0)

_MAX_ITERATIONS, _MAX_LETTERS = 31, 255


class Variable(Adapter):  # type: ignore[misc]
    """A number that names itself when its value is spare or does not fit.

    What is spare depends on the `version` given to `parse` or `build`, 2.0 by default.
    """

    def __init__(self, name: str, width: int, *, signed: bool = False) -> None:
        super().__init__(BitsInteger(width, signed))
        self.name = name
        self._width = width
        lowest = -(2 ** (width - 1)) if signed else 0
        self._range = range(lowest, lowest + 2**width)

    def _decode(self, obj: int, context: Any, path: str) -> int:
        if is_spare(self.name, obj, context["_params"].get("version", VERSION_2_0)):
            raise MalformedError(f"{self.name} {obj} is a spare value")
        return obj

    def _encode(self, obj: Any, context: Any, path: str) -> int:
        if not isinstance(obj, int) or int(obj) not in self._range:
            raise MalformedError(f"{self.name} {obj!r} does not fit {self._width} bits")
        return self._decode(int(obj), context, path)


def rows(**widths: int) -> list[Any]:
    """Rows of a table of the specification, to be unpacked into a Struct."""
    return [Variable(name, width) for name, width in widths.items()]


class _Only(IfThenElse):  # type: ignore[misc]
    """Like construct's If, but the value may be left out, and is dropped, where it is off."""

    def __init__(self, qualifier: str, values: Container[int], part: Any) -> None:
        super().__init__(self._applies, part, Pass)
        self.name = part.name
        self.flagbuildnone = True
        self._needs_value = not part.flagbuildnone
        self._qualifier = qualifier
        self._values = values

    def _applies(self, context: Any) -> bool:
        while self._qualifier not in context:  # It stands before the list that holds this entry.
            context = context["_"]
        return context[self._qualifier] in self._values

    def _build(self, obj: Any, stream: Any, context: Any, path: str) -> Any:
        if not self._applies(context):
            return None
        if obj is None and self._needs_value:
            raise KeyError(self.name)
        return super()._build(obj, stream, context, path)


def when(qualifier: str, values: Container[int], *parts: Any, **widths: int) -> list[Any]:
    """Rows, then parts, that exist only if the qualifier before them has one of those values."""
    return [_Only(qualifier, values, part) for part in (*rows(**widths), *parts)]


def flagged(qualifier: str, *parts: Any, **widths: int) -> list[Any]:
    """A qualifier of one bit, and what follows it when it is set."""
    return [Variable(qualifier, 1), *when(qualifier, (1,), *parts, **widths)]


class Text(CountedText):
    """L_TEXT and X_TEXT (7.5.1.174)."""

    def __init__(self) -> None:
        super().__init__(8, "latin-1")
        self.name = "X_TEXT"

    def _encode(self, obj: str, context: Any, path: str) -> bytes:
        if len(obj) > _MAX_LETTERS:
            raise MalformedError(f"X_TEXT has {len(obj)} letters, more than {_MAX_LETTERS}")
        if foreign := [letter for letter in obj if letter > "\xff"]:
            raise MalformedError(f"X_TEXT has {foreign[0]!r}, which is not in ISO 8859-1")
        return super()._encode(obj, context, path)


class OtherData(Adapter):  # type: ignore[misc]
    """The rest of a packet 44, which only its user understands, as a text of 0 and 1."""

    def __init__(self) -> None:
        super().__init__(GreedyBytes)
        self.name = "bits"

    def _decode(self, obj: bytes, context: Any, path: str) -> str:
        return "".join(map(str, obj))

    def _encode(self, obj: Any, context: Any, path: str) -> bytes:
        if not isinstance(obj, str) or obj.strip("01"):
            raise MalformedError("bits is not a text of 0 and 1")
        return bytes(map(int, obj))


class _List(Adapter):  # type: ignore[misc]
    def __init__(self, name: str, element: Any, leading: int) -> None:
        super().__init__(Struct("first" / element[leading], "more" / iterations(element)))
        self.name = name
        self._leading = leading

    def _decode(self, obj: Any, context: Any, path: str) -> list[Values]:
        return [*obj.first, *obj.more]

    def _encode(self, obj: list[Values], context: Any, path: str) -> Values:
        least, most = self._leading, self._leading + _MAX_ITERATIONS
        if not least <= len(obj) <= most:
            raise MalformedError(f"{self.name} has {len(obj)} entries, not {least} to {most}")
        return {"first": obj[:least], "more": obj[least:]}


def any_number(name: str, *parts: Any) -> Any:
    """N_ITER and that many entries, as a list."""
    return _List(name, Struct(*parts), leading=0)


def one_or_more(name: str, *parts: Any) -> Any:
    """An entry, N_ITER and that many further entries, as one list."""
    return _List(name, Struct(*parts), leading=1)


@contextmanager
def blaming(subject: str, too_short: str = "it is cut short") -> Iterator[None]:
    """Turns what goes wrong in parsing or building into one line that starts with `subject`."""
    try:
        yield
    except StreamError as error:
        raise MalformedError(f"{subject}: {too_short}") from error
    except KeyError as error:
        raise MalformedError(f"{subject}: {error.args[0]} is missing") from error
    except MalformedError as error:
        raise MalformedError(f"{subject}: {error}") from error
