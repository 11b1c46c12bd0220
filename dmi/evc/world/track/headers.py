"""The header of a radio message (8.4.4.6), read and changed in place.

It lies alike in every system version, and the rest of the message may be faulty on purpose.
"""

from dmi.codec.radio import Nid

# The first bit of each, and its width.
_STAMP, _LRBG, _ANSWERED_STAMP, _VERSION = (18, 32), (51, 24), (75, 32), (75, 7)


def stamp_of(message: bytes) -> int:
    return _read(message, *_STAMP) or 0


def stamped(message: bytes, stamp: int) -> bytes:
    return _written(message, *_STAMP, stamp)


def referred_to(message: bytes, lrbg: int) -> bytes:
    return _written(message, *_LRBG, lrbg)


def answering(message: bytes, stamp: int) -> bytes:
    """With the time stamp of the train's message that it answers."""
    return _written(message, *_ANSWERED_STAMP, stamp)


def version_in(message: bytes) -> int | None:
    return _read(message, *_VERSION) if message[0] == Nid.SYSTEM_VERSION else None


def _read(message: bytes, start: int, width: int) -> int | None:
    after = 8 * len(message) - start - width
    return None if after < 0 else (int.from_bytes(message) >> after) % (1 << width)


def _written(message: bytes, start: int, width: int, value: int) -> bytes:
    old = _read(message, start, width)
    if old is None:
        return message
    change = (old ^ value) << (8 * len(message) - start - width)
    return (int.from_bytes(message) ^ change).to_bytes(len(message))
