"""WAV files put together without the reader."""

import math
import struct

PCM, FLOAT = 1, 3
_GUID_TAIL = bytes.fromhex("000000001000800000aa00389b71")


def wav(samples, *, kind=PCM, channels=1, rate=8000, depth=16, before=b"", extensible=False):
    frame = channels * depth // 8
    tag = 0xFFFE if extensible else kind
    header = struct.pack("<HHIIHH", tag, channels, rate, rate * frame, frame, depth)
    if extensible:
        header += struct.pack("<HHIH", 22, depth, 0, kind) + _GUID_TAIL
    body = b"WAVEfmt " + struct.pack("<I", len(header)) + header + before
    body += b"data" + struct.pack("<I", len(samples)) + samples
    return b"RIFF" + struct.pack("<I", len(body)) + body


def tone(pitches, seconds, rate, *, kind=PCM, depth=16, extensible=False):
    """A sine of half the full scale in each channel."""

    def coded(value):
        if kind == FLOAT:
            return struct.pack("<f" if depth == 32 else "<d", value)
        whole = round(value * 2 ** (depth - 1))
        return (
            bytes([128 + whole])
            if depth == 8
            else whole.to_bytes(depth // 8, "little", signed=True)
        )

    times = (n / rate for n in range(round(seconds * rate)))
    samples = b"".join(
        coded(math.sin(math.tau * hz * time) / 2) for time in times for hz in pitches
    )
    options = {"kind": kind, "depth": depth, "extensible": extensible}
    return wav(samples, channels=len(pitches), rate=rate, **options)
