"""Checks a BMP file and finds its size, before Qt is asked to draw it."""

from pathlib import Path

from construct import Const, ConstructError, IfThenElse, Int16ul, Int32sl, Int32ul, Padding, Struct

from dmi.errors import InputError
from dmi.files.text import MEBIBYTE, read_bytes

_OLD_HEADER_SIZE = 12  # OS/2's header has shorter sides and no compression.
_SIDE = IfThenElse(lambda header: header.header_size == _OLD_HEADER_SIZE, Int16ul, Int32sl)
_HEADER = Struct(
    Const(b"BM"),
    Padding(8),
    "pixels_at" / Int32ul,
    "header_size" / Int32ul,
    "width" / _SIDE,
    "height" / _SIDE,
    Padding(2),
    "depth" / Int16ul,
    "compression" / Int32ul,
)
_RUN_LENGTH = (1, 2)


def bitmap_size(path: Path) -> tuple[int, int]:
    data = read_bytes(path, 2 * MEBIBYTE)
    try:
        header = _HEADER.parse(data)
    except ConstructError as error:
        raise InputError(f"{path}: not a BMP file") from error
    width, height = header.width, abs(header.height)
    compression = header.compression if header.header_size > _OLD_HEADER_SIZE else 0
    if header.depth not in (1, 4, 8, 16, 24, 32) or compression > 3:
        raise InputError(f"{path}: an unusual kind of BMP; save it as 24-bit RGB")
    if not (1 <= width <= 640 and 1 <= height <= 480):
        raise InputError(f"{path}: {width}x{height} pixels; 1x1 to 640x480 are allowed")
    row_bytes = (width * header.depth + 31) // 32 * 4
    if len(data) < header.pixels_at + (1 if compression in _RUN_LENGTH else row_bytes * height):
        raise InputError(f"{path}: the picture is cut short")
    return width, height
