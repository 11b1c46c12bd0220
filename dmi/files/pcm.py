"""Turns a sound's samples into signed ones of 16 bits, and changes their rate.

Pillow does the arithmetic, on a picture that is one row of samples. A loop in Python would hold up
the display for seconds while a sound is reloaded, and numpy is too heavy for the panel. Pillow is
imported only for a file that needs it.
"""

import array
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.Image import Image as Row

_FLIP_TOP_BIT = bytes(byte ^ 0x80 for byte in range(256))
_FULL_SCALE = 2**15


def from_integers(raw: bytes, width: int) -> bytes:
    """`width` is a sample's size in bytes. Its top two bytes are kept."""
    samples = bytearray(2 * len(raw) // width)
    if width == 1:  # Only these are unsigned.
        samples[1::2] = raw.translate(_FLIP_TOP_BIT)
    else:
        samples[::2], samples[1::2] = raw[width - 2 :: width], raw[width - 1 :: width]
    return bytes(samples)


def from_floats(raw: bytes, width: int) -> bytes:
    """What is beyond -1 to 1 is clipped."""
    from PIL import Image

    row = Image.frombytes("F", (len(raw) // width, 1), raw, "raw", f"F;{8 * width}F")
    return _clipped(row, scale=_FULL_SCALE, offset=_FULL_SCALE)


def resampled(samples: bytes, channels: int, rate: int, new_rate: int) -> bytes:
    """The same sound at a higher rate."""
    interleaved = array.array("h", samples)
    tracks = [
        array.array("h", _resampled_track(interleaved[channel::channels].tobytes(), rate, new_rate))
        for channel in range(channels)
    ]
    result = array.array("h", bytes(2 * channels * len(tracks[0])))
    for channel, track in enumerate(tracks):
        result[channel::channels] = track
    return result.tobytes()


def _resampled_track(samples: bytes, rate: int, new_rate: int) -> bytes:
    """It goes second by second, because Pillow's filter takes memory for each new sample."""
    from PIL import Image

    count, seconds = len(samples) // 2, []
    row = Image.frombytes("F", (count, 1), _flip_sign(samples), "raw", "F;16")
    for start in range(0, count, rate):
        end = min(start + rate, count)
        size = round((end - start) * new_rate / rate), 1
        second = row.resize(size, Image.Resampling.BICUBIC, (start, 0, end, 1))
        seconds.append(_clipped(second, scale=1, offset=0))
    return b"".join(seconds)


def _clipped(row: "Row", scale: int, offset: int) -> bytes:
    """Pillow clips only to unsigned numbers, so `scale` and `offset` lead to 0 to 65535."""
    rounded = row.point(lambda sample: sample * scale + (offset + 0.5)).convert("I")
    return _flip_sign(rounded.convert("I;16").tobytes())


def _flip_sign(samples: bytes) -> bytes:
    """From signed to unsigned samples, or back."""
    flipped = bytearray(samples)
    flipped[1::2] = samples[1::2].translate(_FLIP_TOP_BIT)
    return bytes(flipped)
