"""WAV files as editors save them, to 16-bit samples. The standard library reads too few kinds."""

from pathlib import Path

from construct import Bytes, ConstructError, Int16ul, Int32ul, Optional, Padding, Struct

from dmi.errors import InputError
from dmi.files import pcm
from dmi.files.text import MEBIBYTE, read_bytes
from dmi.model.sounds import Wave

# What simpleaudio plays. A sound at any other rate is brought to the next higher one.
_RATES = (8000, 11025, 16000, 22050, 24000, 32000, 44100, 48000, 88200, 96000, 192000)
_PCM, _FLOAT, _EXTENSIBLE = 1, 3, 0xFFFE
_DEPTHS = {_PCM: (8, 12, 16, 20, 24, 32), _FLOAT: (32, 64)}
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
    channels, rate = header.channels, header.rate
    if header.depth not in _DEPTHS.get(kind, ()):
        raise InputError(f"{path}: a compressed or unusual kind of WAV; save it as 16-bit PCM")
    if channels not in (1, 2):
        raise InputError(f"{path}: {channels} channels; save it as mono or stereo")
    if not _RATES[0] <= rate <= _RATES[-1]:
        raise InputError(f"{path}: {rate} Hz; {_RATES[0]} to {_RATES[-1]} are allowed")
    width = (header.depth + 7) // 8
    raw = raw[: len(raw) - len(raw) % (width * channels)]
    if not raw:
        raise InputError(f"{path}: the sound is empty")
    samples = pcm.from_floats(raw, width) if kind == _FLOAT else pcm.from_integers(raw, width)
    playable = next(known for known in _RATES if known >= rate)
    if playable != rate:
        samples = pcm.resampled(samples, channels, rate, playable)
    return Wave(samples, playable, channels)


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
