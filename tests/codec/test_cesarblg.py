"""The broker's frames. The bytes are those that the real one was seen to send and to take."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.codec.cesarblg import Frame, Reader, Word, as_plain, encode, split_command
from dmi.codec.evc import FramingError

SEEN = {
    Frame(Word.HELLO, "DMI_"): "0b000000 5f494d44",
    Frame(Word.PRESENT, "EVC_", 2): "01000000 5f435645 02000000",
    Frame(Word.FROM_CLIENT, "EVC_", 2, b"a(1)"): "03000000 5f435645 02000000 04000000 61283129",
    Frame(Word.TO_KIND, "EVC_", None, b"Start()"): "0d000000 5f435645 07000000 53746172742829",
}


@pytest.mark.parametrize(("frame", "digits"), SEEN.items(), ids=range(len(SEEN)))
def test_both_ways(frame, digits):
    assert encode(frame) == bytes.fromhex(digits)
    assert list(Reader().feed(bytes.fromhex(digits))) == [frame]


@given(st.integers(1, 60))
def test_a_stream_may_come_in_any_pieces(size):
    data, reader = bytes.fromhex("".join(SEEN.values())), Reader()
    pieces = (data[start : start + size] for start in range(0, len(data), size))
    assert [frame for piece in pieces for frame in reader.feed(piece)] == list(SEEN)


def test_too_long_a_frame_is_refused_by_its_header():
    with pytest.raises(FramingError, match="65537 bytes; 65536 are allowed"):
        list(Reader().feed(bytes.fromhex("03000000 5f435645 02000000 01000100")))


@pytest.mark.parametrize(
    ("payload", "parts"),
    [(b"a(b (c), d)", ("a", b"b (c), d")), (b"a()", ("a", b"")), (b"a(b", ("", b""))],
)
def test_an_argument_ends_at_the_last_bracket(payload, parts):
    assert split_command(payload) == parts


@pytest.mark.parametrize(("argument", "plain"), [(b'{"a":[1]}', {"a": [1]}), (b"{", "{")])
def test_json_is_given_as_such_if_it_parses(argument, plain):
    assert as_plain(Frame(Word.TO_ALL, None, None, b"json(%s)" % argument))["argument"] == plain
