"""PNG icons, and WAV files of every usual kind."""

import array
import math
import struct
import subprocess
import sys
import zlib
from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from PySide6.QtGui import QImage

from dmi.errors import InputError
from dmi.files.bitmap import bitmap_size
from dmi.files.wave import read_wave
from support.command import ROOT
from support.waves import FLOAT, PCM, tone, wav

PLAYABLE = {8000, 11025, 16000, 22050, 24000, 32000, 44100, 48000, 88200, 96000, 192000}


def saved(folder, content, name="file"):
    (folder / name).write_bytes(content)
    return folder / name


def png(mode="RGB", size=(33, 7)):
    Image.linear_gradient("L").resize(size).convert(mode).save(file := BytesIO(), "png")
    return file.getvalue()


def chunk(name, body):
    return struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))


def grey_png(width, height, pixels):
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
    return png()[:8] + header + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")


@pytest.mark.parametrize("mode", ["1", "L", "LA", "I;16", "P", "RGB", "RGBA"])
def test_a_png_of_each_kind(tmp_path, mode):
    assert bitmap_size(saved(tmp_path, png(mode))) == (33, 7)


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (png(size=(8, 481)), "8x481 pixels; 1x1 to 640x480"),
        (grey_png(10**5, 10**5, b""), "100000x100000 pixels"),
        (png()[:-20], "damaged or cut short"),
        (grey_png(4, 4, b"not deflated"), "damaged or cut short"),
    ],
    ids=["high", "huge", "cut", "pixels"],
)
def test_a_png_that_cannot_be_drawn(tmp_path, content, complaint):
    with pytest.raises(InputError, match=complaint):
        bitmap_size(saved(tmp_path, content))


@given(st.dictionaries(st.integers(0, len(png()) - 1), st.integers(0, 255), min_size=1, max_size=2))
def test_a_damaged_png_is_named_unless_qt_can_draw_it(qapp, tmp_path, damage):
    file = saved(tmp_path, bytes(damage.get(at, byte) for at, byte in enumerate(png())))
    try:
        size = bitmap_size(file)
    except InputError as error:
        assert str(error).startswith(str(file))
    else:
        assert QImage(str(file)).size().toTuple() == size


def worst_error(wave, channel, hz, rate):
    """Against the tone that was saved, in parts of the full scale."""
    samples = array.array("h", wave.samples)[channel :: wave.channels]
    delay = (1 / rate - 1 / wave.rate) / 2  # A sample stands in the middle of its span.
    return max(
        abs(samples[n] / 2**15 - math.sin(math.tau * hz * (n / wave.rate - delay)) / 2)
        for n in range(8, len(samples) - 8)
    )


@pytest.mark.parametrize("rate", [8000, 11127, 12000, 37800, 44056, 64000, 176400, 192000])
def test_any_rate_keeps_its_pitch_length_and_channels(tmp_path, rate):
    wave = read_wave(saved(tmp_path, tone((440, 700), 2, rate)))
    assert wave.rate in PLAYABLE
    assert len(wave.samples) / wave.bytes_per_second == 2
    assert max(worst_error(wave, 0, 440, rate), worst_error(wave, 1, 700, rate)) < 0.002


@pytest.mark.parametrize("extensible", [False, True])
@pytest.mark.parametrize(
    ("kind", "depth"), [(PCM, 8), (PCM, 16), (PCM, 24), (PCM, 32), (FLOAT, 32), (FLOAT, 64)]
)
def test_each_depth_in_each_header(tmp_path, kind, depth, extensible):
    content = tone((440,), 0.1, 12000, kind=kind, depth=depth, extensible=extensible)
    assert worst_error(read_wave(saved(tmp_path, content)), 0, 440, 12000) < 0.01


def test_what_is_too_loud_is_clipped(tmp_path):
    floats = wav(struct.pack("<4f", 1, 1.5, -1, -7), kind=FLOAT, depth=32)
    assert read_wave(saved(tmp_path, floats)).samples == struct.pack(
        "<4h", *[32767] * 2, *[-32768] * 2
    )
    step = wav(struct.pack("<12h", *[32767] * 6, *[-32768] * 6), rate=12000)
    samples = list(array.array("h", read_wave(saved(tmp_path, step)).samples))
    assert samples == sorted(samples, reverse=True)


def test_a_single_sample_is_a_sound(tmp_path):
    assert read_wave(saved(tmp_path, wav(b"\1\2", rate=44056))).samples == b"\1\2"


def test_numpy_is_not_loaded(tmp_path):
    saved(tmp_path, png(), "lamp.png")
    saved(tmp_path, tone((440,), 0.1, 12000, kind=FLOAT, depth=32), "horn.wav")
    text = (
        'nid_stm = 1\nicons = [{id = 1, file = "lamp.png"}]\nsounds = [{id = 1, file = "horn.wav"}]'
    )
    program = (
        "import pathlib, sys; from dmi.files.stm_config import read_service;"
        "print(len(read_service(pathlib.Path(sys.argv[1])).waves), 'numpy' in sys.modules)"
    )
    command = [sys.executable, "-c", program, saved(tmp_path, text.encode(), "stm.toml")]
    assert subprocess.check_output(command, cwd=ROOT, text=True) == "1 False\n"
