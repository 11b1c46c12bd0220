"""The variables of the ETCS language, version 2.0 (SUBSET-026 7.5 with the exceptions of 6.5.2)."""

from collections.abc import Container, Iterator
from contextlib import contextmanager
from enum import IntEnum
from typing import Any

from construct import Adapter, BitsInteger, IfThenElse, Pass, StreamError, Struct

from dmi.codec.bits import CountedText, MalformedError, Values, iterations

VERSION_2_0 = 0b010_0000
Level = IntEnum("Level", "L0 NTC L1 L2 L3", start=0)
Mode = IntEnum("Mode", "FS OS SR SH UN SL SB TR PT SF IS NL LS SN RV PS AD SM", start=0)

_MAX_ITERATIONS, _MAX_LETTERS = 31, 255
_SPEEDS = (
    "V_DIFF V_LOA V_LX V_MAIN V_MAXTRAIN V_NVALLOWOVTRP V_NVKVINT V_NVLIMSUPERV V_NVONSIGHT "
    "V_NVREL V_NVSHUNT V_NVSTFF V_NVSUPOVTRP V_NVUNFIT V_REVERSE V_TRAIN V_TSR"
)
_THREE_CHOICES = (
    "M_DUP M_MAMODE M_NVCONTACT Q_DIFF Q_DIR Q_DIRLRBG Q_DIRTRAIN Q_DLRBG Q_SCALE Q_STATUSLRBG"
)
_SPARE: dict[str, Container[int]] = {
    **dict.fromkeys(_SPEEDS.split(), range(121, 128)),
    **dict.fromkeys(("V_MAMODE", "V_STATIC"), range(121, 127)),
    **dict.fromkeys(("V_RELEASEDP", "V_RELEASEOL"), range(121, 126)),
    **dict.fromkeys(_THREE_CHOICES.split(), (3,)),
    **dict.fromkeys(("M_AIRTIGHT", "Q_NVKVINTSET", "Q_TEXTCLASS"), (2, 3)),
    **dict.fromkeys(("M_LEVEL", "M_LEVELTR"), range(5, 8)),
    **dict.fromkeys(("M_TRACKCOND", "NC_CDDIFF", "NC_CDTRAIN"), range(11, 16)),
    "M_AXLELOADCAT": range(13, 128),
    "M_LEVELTEXTDISPLAY": (6, 7),
    "M_LOADINGGAUGE": range(5, 256),
    "M_MODETEXTDISPLAY": (3, 5, 9, 10, 11, 13),
    "M_NVAVADH": range(21, 32),
    "M_NVEBCL": range(10, 16),
    "M_POSITION": range(10_000_000, 2**24 - 1),
    "M_VOLTAGE": range(6, 16),
    "NC_DIFF": range(3, 16),
    "NC_TRAIN": range(8, 2**15),
    "Q_TEXT": range(2, 256),
}


class Variable(Adapter):  # type: ignore[misc]
    """A number that names itself when its value is spare or does not fit."""

    def __init__(self, name: str, width: int, *, signed: bool = False) -> None:
        super().__init__(BitsInteger(width, signed))
        self.name = name
        self._width = width
        lowest = -(2 ** (width - 1)) if signed else 0
        self._range = range(lowest, lowest + 2**width)
        self._spare = _SPARE.get(name, ())

    def _decode(self, obj: int, context: Any, path: str) -> int:
        if obj in self._spare:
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
