"""An EVC's frame as the words of an entry: hex digits, or compressed if that is shorter."""

import base64
import zlib

_PACKED = "z:"
_WORTH_PACKING = 256  # Bytes.
_MAX_BYTES = 2**21


def packed(digits: str) -> str:
    if len(digits) < 2 * _WORTH_PACKING:
        return digits
    return _PACKED + base64.b64encode(zlib.compress(bytes.fromhex(digits))).decode()


def frame_in(words: str) -> bytes:
    """Raises ValueError if they are damaged."""
    if not words.startswith(_PACKED):
        return bytes.fromhex(words)
    unpacker = zlib.decompressobj()
    try:
        frame = unpacker.decompress(base64.b64decode(words.removeprefix(_PACKED)), _MAX_BYTES)
    except zlib.error as error:
        raise ValueError("it cannot be unpacked") from error
    if not unpacker.eof:
        raise ValueError("it is cut short, or too long")
    return frame
