"""Packs translations as Qt's lrelease does, which an installed display does not have.

Qt then looks them up without Python. A translator in Python would be called on the thread that
loads QML, and wait there for ever for the interpreter's lock.
"""

import struct

from dmi.files.layout_texts import Texts
from dmi.model.languages import language_code

_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
_HASHES, _MESSAGES, _PLURAL_RULES = 0x42, 0x69, 0x88
_END, _TRANSLATION, _SOURCE, _CONTEXT, _COMMENT = 1, 3, 6, 7, 8

# A rule is a comparison of the number and its operands. The first that holds picks the form, and
# the last form is for all other numbers.
_IS, _AT_MOST, _BETWEEN, _NOT, _LAST_DIGIT, _LAST_TWO = 0x01, 0x03, 0x04, 0x08, 0x10, 0x20
_AND, _OR, _NEXT = 0xFD, 0xFE, 0xFF
_ONE = (_IS, 1)
_ENDS_IN_ONE = (_LAST_DIGIT | _IS, 1, _AND, _LAST_TWO | _NOT | _IS, 11)
_NO_TEEN = (_AND, _LAST_TWO | _NOT | _BETWEEN, 10, 19)
_ENDS_IN_FEW = (_LAST_DIGIT | _BETWEEN, 2, 4, *_NO_TEEN)
_RULES: dict[str, list[tuple[int, ...]]] = {
    "hu tr ja zh ko id ms th vi fa": [],
    "fr pt hy br": [(_AT_MOST, 1)],  # For Qt, pt alone is Brazil's.
    "pt_pt": [_ONE],
    "cs sk": [_ONE, (_BETWEEN, 2, 4)],
    "pl": [_ONE, _ENDS_IN_FEW],
    "hr sr bs ru uk be": [_ENDS_IN_ONE, _ENDS_IN_FEW],
    "sl": [(_LAST_TWO | _IS, 1), (_LAST_TWO | _IS, 2), (_LAST_TWO | _BETWEEN, 3, 4)],
    "ro": [_ONE, (_IS, 0, _OR, _LAST_TWO | _BETWEEN, 1, 19)],
    "lt": [_ENDS_IN_ONE, (_LAST_DIGIT | _NOT | _IS, 0, *_NO_TEEN)],
    "lv": [_ENDS_IN_ONE, (_NOT | _IS, 0)],
    "mk": [(_LAST_DIGIT | _IS, 1), (_LAST_DIGIT | _IS, 2)],
    "is": [_ENDS_IN_ONE],
    "ga": [_ONE, (_IS, 2)],
    "mt": [_ONE, (_IS, 0, _OR, _LAST_TWO | _BETWEEN, 1, 10), (_LAST_TWO | _BETWEEN, 11, 19)],
    "cy": [(_IS, 0), _ONE, (_BETWEEN, 2, 5), (_IS, 6)],
    "ar": [
        *((_IS, 0), _ONE, (_IS, 2)),
        *((_LAST_TWO | _BETWEEN, 3, 10), (_LAST_TWO | _NOT | _AT_MOST, 10)),
    ],
}


def packed(texts: Texts) -> bytes:
    """The content of a .qm file. A plural form that is missing repeats the last one."""
    rules = _plural_rules(texts.locale)
    messages, places = bytearray(), []
    for (context, source, comment), forms in texts.forms.items():
        places.append((_hash((source + comment).encode()), len(messages)))
        for form in forms + forms[-1:] * (len(rules) + 1 - len(forms)):
            messages += _block(_TRANSLATION, form.encode("utf-16-be"))
        for tag, text in ((_COMMENT, comment), (_SOURCE, source), (_CONTEXT, context)):
            messages += _block(tag, text.encode())
        messages.append(_END)
    blocks = {
        _HASHES: b"".join(struct.pack(">II", *place) for place in sorted(places)),
        _MESSAGES: bytes(messages),
        _PLURAL_RULES: bytes([_NEXT]).join(map(bytes, rules)),
    }
    return _MAGIC + b"".join(_block(tag, data) for tag, data in blocks.items() if data)


def _plural_rules(locale: str) -> list[tuple[int, ...]]:
    for name in (locale.lower().replace("-", "_"), language_code(locale)):
        for languages, rules in _RULES.items():
            if name in languages.split():
                return rules
    return [_ONE]


def _block(tag: int, data: bytes) -> bytes:
    return struct.pack(">BI", tag, len(data)) + data


def _hash(data: bytes) -> int:
    """That of ELF's symbol tables, but never 0."""
    value = 0
    for byte in data:
        value = (value << 4) + byte
        value = (value ^ (value & 0xF0000000) >> 24) & 0x0FFFFFFF
    return value or 1
