"""Bytes written as text: hex digits, an array in C, or a dump with an offset on each line."""

import re
from contextlib import suppress

from attrs import frozen

from dmi.errors import quoted

_ENCODINGS = ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")
_HEX = "[0-9a-fA-F]"
_SEPARATORS = str.maketrans(",:;-", "    ")
# Comments, and what C and Go put around the bytes of an array or a string.
_DECORATION = re.compile(
    r"#.*|//.*|/\*.*?(?:\*/|$)|^[\w \t*\[\]]*+(?:=[ \t]*)?\{|^unsigned int \w+ = \d+;"
    r"|[}\"]|\\[ \t]*$",
    re.MULTILINE,
)
_GROUP = re.compile(rf"(?:0[xX]|\\x)({_HEX}+?)(?=0[xX]|(?!{_HEX}))|({_HEX}+)|\S")
_OFFSET = re.compile(rf"\s*(?:0x)?({_HEX}{{4,16}})(:?)(?=\s|$)")
# No message begins with so many zeros, or is written with such a gap after its first digits.
_FIRST_ROW = re.compile(
    rf"\s*(?:0x)?(?:{_HEX}{{4,16}}:|0000{_HEX}{{0,4}}|0{{9,16}}|000{_HEX}{{4}}"
    rf"|00{_HEX}{{1,5}}0\s(?=\s+{_HEX}{{2}}\s))\s+\S"
)
_FRAMED_TEXT = re.compile(r"\s(?:\|.*\||>.*<)\s*$")
_AS_SHOWN = bytes(byte if 32 <= byte < 127 else ord(".") for byte in range(256))
_LONGEST_ROW = 2000
_OCTAL_BYTES = {3: 1, 6: 2}  # By the digits in one of od's groups.


class SlipError(ValueError):
    def __init__(self, line: int, character: int, cause: str) -> None:
        super().__init__(f"line {line}, character {character}: {cause}")
        self.line = line


@frozen
class _Row:
    line: int
    offset: str
    data: bytes
    group_size: int
    follows_star: bool  # A line with a star stands for repeats of the row before it.


def as_text(content: bytes) -> str | None:
    """None for raw messages, which all have control characters or are not mostly ASCII."""
    for encoding in _ENCODINGS:
        start = content[:4096].decode(encoding, "replace").rstrip("\x1a")
        if re.search("[\0-\x08\x0e-\x1f]", start):
            continue
        bare = re.sub(r"#[^\r\n]*", "#", start)
        if 2 * len(bare.encode("ascii", "ignore")) > len(bare):
            return content.decode(encoding, "replace").rstrip("\x1a")
    return None


def parse_hex(text: str, limit: int) -> bytes:
    """Raises SlipError. `limit` is the most bytes that a dump's stars may stand for."""
    lines = re.split(r"\r{0,2}\n|\r", text.replace("\N{ZERO WIDTH NO-BREAK SPACE}", ""))
    filled = [
        (number, line) for number, line in enumerate(lines, 1) if line.strip()[:1] not in ("", "#")
    ]
    if _is_dump([line for _, line in filled[:2]]):
        return _dump(_rows(filled), limit)
    if len({len(line) for _, line in filled[:-1]}) == 1:
        with suppress(ValueError):  # Lines that were wrapped to one width may part a byte.
            return bytes.fromhex("".join(line for _, line in filled))
    return b"".join(_plain(number, line) for number, line in filled)


def _plain(number: int, line: str) -> bytes:
    with suppress(ValueError):
        return bytes.fromhex(line.translate(_SEPARATORS))
    bare = _DECORATION.sub(lambda match: " " * len(match[0]), line).translate(_SEPARATORS)
    data = bytearray()
    for group in _GROUP.finditer(bare):
        digits = group[1].zfill(2) if group[1] else group[2]
        if not digits or len(digits) % 2:
            raise _slip(number, bare, group.start())
        data += bytes.fromhex(digits)
    return bytes(data)


def _slip(number: int, line: str, start: int) -> SlipError:
    """For the word at `start`, which is not whole bytes."""
    word = line[start:].split(maxsplit=1)[0]
    digits = re.split("[^0-9a-fA-F]", word.removeprefix("0x"), maxsplit=1)[0]
    end = len(digits) + 2 * word.startswith("0x")
    if end < len(word):
        return SlipError(number, start + end + 1, f"{quoted(word[end])} is not a hex digit")
    return SlipError(number, start + 1, f"{quoted(word)} has a digit too few or too many")


def _is_dump(first_lines: list[str]) -> bool:
    if first_lines and _FIRST_ROW.match(first_lines[0]):
        return True
    starts = [_OFFSET.match(line) for line in first_lines if len(line.split()) > 1]
    offsets = [int(start[1], 16) for start in starts if start]
    return len(offsets) == 2 and offsets[1] - offsets[0] == 16 < len(first_lines[0].split())


def _rows(lines: list[tuple[int, str]]) -> list[_Row]:
    rows: list[_Row] = []
    follows_star = False
    for number, line in lines:
        if line.strip() == "*":
            follows_star = True
            continue
        if len(line) > _LONGEST_ROW or not (offset := _OFFSET.match(line)):
            raise SlipError(number, 1, "a row of the dump is expected, with its offset first")
        rows.append(_Row(number, offset[1], *_row_bytes(number, line, offset), follows_star))
        follows_star = False
    if follows_star:
        raise SlipError(lines[-1][0], 1, "the offset that ends these repeats is missing")
    return rows


def _row_bytes(number: int, line: str, offset: re.Match[str]) -> tuple[bytes, int]:
    """With the size of od's groups."""
    is_od = not offset[2] and len(offset[1]) in (6, 7)  # Or hexdump without -C.
    framed_text = not offset[2] and _FRAMED_TEXT.search(line)
    line = line[: framed_text.start()] if framed_text else line
    words = list(re.compile(r"\S+").finditer(line, offset.end()))
    rest = "".join(word[0] for word in words).replace("\N{MIDDLE DOT}", ".")
    data = group = b""
    for word in words:
        if word[0].startswith("#"):
            break
        try:
            if is_od and len(word[0]) != len(words[0][0]):
                raise ValueError
            group = _od_group(word[0]) if is_od else bytes.fromhex(word[0])
        except (ValueError, OverflowError):
            if (
                data
                and len(rest) <= len(data)
                and line[: word.start()].endswith("  ")
                and "." in rest
            ):
                cause = "this text does not agree with the bytes before it"
                raise SlipError(number, word.start() + 1, cause) from None
            raise _slip(number, line, word.start()) from None
        data, rest = data + group, rest[len(word[0]) :]
        # The text beside the bytes may look like hex, so it is known by agreeing with them.
        if not framed_text and rest == data.translate(_AS_SHOWN).decode().replace(" ", ""):
            break
    return data, len(group) if is_od else 1


def _od_group(word: str) -> bytes:
    """A group of several bytes is a little-endian number."""
    if len(word) in _OCTAL_BYTES:
        return int(word, 8).to_bytes(_OCTAL_BYTES[len(word)], "little")
    return bytes.fromhex(word)[::-1]


def _dump(rows: list[_Row], limit: int) -> bytes:
    """A dump does not say in which base it counts, so each is tried against the rows' lengths."""
    readings: set[bytes] = set()
    slips = []
    for base in (16, 8, 10) if len(rows[0].offset) == 7 else (16,):
        if base == 10 and readings:
            break  # Only `od -A d` counts so.
        try:
            readings.add(_joined(rows, base, limit))
        except SlipError as slip:
            slips.append(slip)
    if not readings:
        raise max(slips, key=lambda slip: slip.line)
    if len(readings) > 1:
        cause = "the offsets may be octal or hex; make the dump with hexdump -C"
        raise SlipError(rows[-1].line, 1, cause)
    return readings.pop()


def _joined(rows: list[_Row], base: int, limit: int) -> bytes:
    data, before = bytearray(), b""
    end = other_end = 0  # Wireshark counts each direction of a stream by itself.
    for row in rows:
        misfit = SlipError(row.line, 1, f"the offset {row.offset} does not fit the bytes before it")
        try:
            offset = int(row.offset, base)
        except ValueError:
            raise misfit from None
        if row.follows_star:
            if not before or offset < end or (offset - end) % len(before):
                raise misfit
            if len(data) + offset - end > limit:
                raise SlipError(row.line, 1, f"more than the limit of {limit} bytes")
            data += before * ((offset - end) // len(before))
        elif not row.data and 0 < end - offset < rows[0].group_size:
            if any(data[offset - end :]):
                raise misfit
            del data[offset - end :]  # The zeros with which od fills its last group.
        elif offset != end:
            if data and offset not in (0, other_end):
                raise misfit
            other_end = end
        data += row.data
        end, before = offset + len(row.data), row.data
    return bytes(data)
