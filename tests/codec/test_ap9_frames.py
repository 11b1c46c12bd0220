"""The frames of the thesis's table 3.2."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.codec.ap9 import Frame, Noise, Reader, encode

FRAMES = [
    (b"\x1b\x23K\x0d", Frame("K")),
    (b"\x1b#KABCDEF\r", Frame("K", ("ABCDEF",))),
    (b"\x1b#B100\r", Frame("B", ("100",))),
    (b"\x1b#L?\r", Frame("L", ("?",))),
    (b"\x1b#X1\x2c\x2cab\r", Frame("X", ("1", "", "ab"))),
]


def read(data, step, commands=()):
    reader = Reader(commands)
    return [
        piece for at in range(0, len(data), step) for piece in reader.feed(data[at : at + step])
    ]


def frames(found):
    return [piece for piece in found if isinstance(piece, Frame)]


@pytest.mark.parametrize(("data", "frame"), FRAMES)
def test_a_frame_both_ways(data, frame):
    assert encode(frame) == data
    assert read(data, 99) == read(data, 1) == read(data + b"\x1b#K0", 99) == [frame]


def test_the_longest_known_command_is_taken():
    found = read(b"\x1b#KBD0A\r\x1b#KB1\r\x1b#K2\r", 99, ["KB", "KBD"])
    assert found == [Frame("KBD", ("0A",)), Frame("KB", ("1",)), Frame("K", ("2",))]


@pytest.mark.parametrize("step", [1, 7, 9999])
@pytest.mark.parametrize(
    "noise",
    [
        *(b"\n", b"\r", b"\x1b", b"\x1b#", b"\x1b#\r", b"#K000001\r", b"\x1b#K0000"),
        *(b"\x1b#K00\xff001\r", b"\x1b#K00\x00001\r", b"\x1b#K" + b"0" * 500 + b"\r"),
    ],
)
def test_noise_is_set_apart_and_the_next_frame_is_read(noise, step):
    *before, last = read(noise + b"\x1b#S512\r", step)
    assert last == Frame("S", ("512",))
    assert b"".join(noise.data for noise in before) == noise


def test_a_frame_without_an_end_is_not_hoarded():
    found = read(b"\x1b#K" + b"0" * 10_000, 100)
    assert sum(len(noise.data) for noise in found) == 10_003


@given(
    st.lists(st.binary(max_size=150) | st.sampled_from([b"\x1b#", b"\r", b"K1,2", b"\x1b"])),
    st.integers(1, 40),
)
def test_every_byte_is_accounted_for_however_it_is_cut(pieces, step):
    data = b"".join(pieces) + b"\r"
    found = read(data, step)
    assert frames(found) == frames(read(data, len(data)))
    assert (
        b"".join(piece.data if isinstance(piece, Noise) else encode(piece) for piece in found)
        == data
    )
