"""Checks a BMP or PNG file and finds its size, before Qt is asked to draw it."""

from io import BytesIO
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
_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
# Qt needs the last chunk whole, and Pillow does not check it.
_PNG_END = b"\0\0\0\0IEND\xae\x42\x60\x82"


def bitmap_size(path: Path) -> tuple[int, int]:
    """The content decides which kind it is, not the name."""
    data = read_bytes(path, 2 * MEBIBYTE)
    return _png_size(path, data) if is_png(data) else _bmp_size(path, data)


def is_png(data: bytes) -> bool:
    return data.startswith(_PNG_SIGNATURE)


def _png_size(path: Path, data: bytes) -> tuple[int, int]:
    from PIL.PngImagePlugin import PngImageFile

    damaged = InputError(f"{path}: the PNG file is damaged or cut short")
    if _PNG_END not in data:
        raise damaged
    try:
        picture = PngImageFile(BytesIO(data))
        _check_size(path, *picture.size)
        picture.verify()  # It reads every checksum, and leaves the picture unusable.
        PngImageFile(BytesIO(data)).load()
    except InputError:
        raise
    except Exception as error:  # Pillow has no error class of its own for a damaged file.
        raise damaged from error
    return picture.size


def _bmp_size(path: Path, data: bytes) -> tuple[int, int]:
    try:
        header = _HEADER.parse(data)
    except ConstructError as error:
        raise InputError(f"{path}: not a BMP file or a PNG file") from error
    width, height = header.width, abs(header.height)
    compression = header.compression if header.header_size > _OLD_HEADER_SIZE else 0
    if header.depth not in (1, 4, 8, 16, 24, 32) or compression > 3:
        raise InputError(f"{path}: an unusual kind of BMP; save it as 24-bit RGB")
    _check_size(path, width, height)
    row_bytes = (width * header.depth + 31) // 32 * 4
    if len(data) < header.pixels_at + (1 if compression in _RUN_LENGTH else row_bytes * height):
        raise InputError(f"{path}: the picture is cut short")
    return width, height


def _check_size(path: Path, width: int, height: int) -> None:
    if not (1 <= width <= 640 and 1 <= height <= 480):
        raise InputError(f"{path}: {width}x{height} pixels; 1x1 to 640x480 are allowed")
