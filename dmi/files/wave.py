"""WAV files as editors save them, to 16-bit samples. The standard library reads too few kinds."""

import array
from pathlib import Path

from construct import Bytes, ConstructError, Int16ul, Int32ul, Optional, Padding, Struct

from dmi.errors import InputError
from dmi.files.text import MEBIBYTE, read_bytes
from dmi.model.sounds import Wave

# What simpleaudio plays.
_RATES = (8000, 11025, 16000, 22050, 24000, 32000, 44100, 48000, 88200, 96000, 192000)
_PCM, _FLOAT, _EXTENSIBLE = 1, 3, 0xFFFE
_CHUNK = Struct("name" / Bytes(4), "size" / Int32ul)
_FORMAT = Struct(
    "kind" / Int16ul,
    "channels" / Int16ul,
    "rate" / Int32ul,
    Padding(6),
    "depth" / Int16ul,
    "extension" / Optional(Struct(Padding(8), "kind" / Int16ul)),
)
_MAX_CHUNKS = 100


def read_wave(path: Path) -> Wave:
    data = read_bytes(path, 8 * MEBIBYTE)
    try:
        chunks = _chunks(data)
        header, raw = _FORMAT.parse(chunks[b"fmt "]), chunks[b"data"]
    except (ConstructError, KeyError) as error:
        raise InputError(f"{path}: not a WAV file") from error
    kind = header.extension.kind if header.kind == _EXTENSIBLE and header.extension else header.kind
    is_known = header.depth in {_PCM: (8, 16, 24, 32), _FLOAT: (32,)}.get(kind, ())
    if not is_known or header.channels not in (1, 2):
        raise InputError(f"{path}: an unusual kind of WAV; save it as 16-bit PCM, mono or stereo")
    if header.rate not in _RATES:
        raise InputError(f"{path}: {header.rate} Hz is not one of {', '.join(map(str, _RATES))}")
    width = header.depth // 8
    raw = raw[: len(raw) - len(raw) % (width * header.channels)]
    if not raw:
        raise InputError(f"{path}: the sound is empty")
    samples = _from_floats(raw) if kind == _FLOAT else _from_integers(raw, width)
    return Wave(samples, header.rate, header.channels)


def _chunks(data: bytes) -> dict[bytes, bytes]:
    chunks: dict[bytes, bytes] = {}
    at = 12 if data[:4] + data[8:12] == b"RIFFWAVE" else len(data)
    for _ in range(_MAX_CHUNKS):
        if at + 8 > len(data):
            break
        chunk = _CHUNK.parse(data[at : at + 8])
        chunks.setdefault(chunk.name, data[at + 8 : at + 8 + chunk.size])
        at += 8 + chunk.size + chunk.size % 2
    return chunks


def _from_floats(raw: bytes) -> bytes:
    clipped = (max(-1.0, min(sample, 1.0)) for sample in array.array("f", raw))
    return array.array("h", (round(sample * 32767) for sample in clipped)).tobytes()


def _from_integers(raw: bytes, width: int) -> bytes:
    samples = bytearray(2 * len(raw) // width)
    if width == 1:  # Unsigned.
        samples[1::2] = raw.translate(bytes(byte ^ 0x80 for byte in range(256)))
    else:
        samples[::2], samples[1::2] = raw[width - 2 :: width], raw[width - 1 :: width]
    return bytes(samples)
