import json
import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.codec.evc import FramingError
from dmi.codec.zusi import MAX_DEPTH, MAX_MESSAGE_BYTES, NODE, Reader, as_plain, encode, from_plain
from support import zusi
from support.vectors import VECTORS
from support.zusi import attribute, node

CAPTURES = VECTORS.parent / "protocols" / "captures" / "zusi_vectors.jsonl"
IDS = st.integers(0, 0x20) | st.sampled_from([0x65, 0x10A, 0xFFFF])
ELEMENTS = st.recursive(
    st.tuples(IDS, st.binary(max_size=9)), lambda inner: st.tuples(IDS, st.lists(inner, max_size=4))
)
MESSAGES = st.tuples(IDS, st.lists(ELEMENTS, max_size=4))


def by_hand(element):
    id, content = element
    return (
        attribute(id, content) if isinstance(content, bytes) else node(id, *map(by_hand, content))
    )


def cab_of(data):
    (message,) = Reader().feed(data)
    return as_plain(message)["desk"]["cab"]


@pytest.mark.skipif(not CAPTURES.exists(), reason="../shared/protocols is missing")
def test_the_shared_vectors_are_read_and_built_byte_for_byte():
    def element(id, content):
        is_attribute = isinstance(content, str)
        return id, bytes.fromhex(content) if is_attribute else [element(*one) for one in content]

    vectors = list(map(json.loads, CAPTURES.read_text().splitlines()))
    assert len(vectors) >= 14
    for vector in vectors:
        data, trees = bytes.fromhex(vector["hex"]), [element(*tree) for tree in vector["tree"]]
        assert list(Reader().feed(data)) == trees, vector["name"]
        assert b"".join(map(encode, trees)) == data, vector["name"]
        if "constructed" in vector["origin"]:
            assert encode(from_plain(as_plain(trees[0]))) == data, vector["name"]


@given(st.lists(MESSAGES, max_size=3), st.integers(1, 40))
def test_any_tree_is_read_in_any_pieces_as_the_format_defines_it(messages, size):
    frames = list(map(by_hand, messages))
    assert list(map(encode, messages)) == frames
    assert list(map(NODE.parse, frames)) == messages
    reader, data = Reader(), b"".join(frames)
    pieces = (data[start : start + size] for start in range(0, len(data), size))
    read = [(message, reader.frame) for piece in pieces for message in reader.feed(piece)]
    assert read == list(zip(messages, frames, strict=True))


@given(st.integers(0, 300), st.binary(max_size=8), st.integers(0, 8))
def test_damage_raises_nothing_but_a_framing_error(place, junk, cut):
    data = zusi.cab(zusi.etcs(zusi.point(5), zusi.text(1, "Halt"), permitted=80), speed=3) * 2
    reader = Reader()
    try:
        for message in reader.feed(data[:place] + junk + data[place + cut :]):
            json.dumps(as_plain(message), allow_nan=False)
            assert encode(message) == reader.frame
    except FramingError as error:
        assert "Zusi" in str(error)


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b'json({"Status"', "not Zusi's protocol: a message starts 6a 73 6f 6e"),
        (b"\xff", "not Zusi's protocol"),
        (node(2, struct.pack("<IH", 1, 1)), "cannot have a length of 1"),
        (node(2, struct.pack("<IH", 2**31, 1)), "cannot have a length of 2147483648"),
        (bytes(6) * (MAX_DEPTH + 1), "more than 16 levels"),
        (node(2, attribute(1, bytes(MAX_MESSAGE_BYTES - 15))), "longer than 262144 bytes"),
        (bytes(6) + attribute(1, b"") * 50_000, "longer than 262144 bytes"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_what_cannot_be_read_is_named(data, reason):
    with pytest.raises(FramingError, match=reason):
        list(Reader().feed(data))


def test_a_message_may_reach_both_limits():
    longest = node(2, attribute(1, bytes(MAX_MESSAGE_BYTES - 16)))
    deepest = bytes(6) * MAX_DEPTH + b"\xff" * 4 * MAX_DEPTH
    assert len(list(Reader().feed(longest + deepest))) == 2


@pytest.mark.parametrize("pack", [zusi.u8, zusi.u16, zusi.f32, zusi.f64])
def test_a_number_is_read_by_the_length_that_it_has(pack):
    assert cab_of(zusi.cab(pack(1, 25))) == {"speed": 25}


@pytest.mark.parametrize("data", [b"", b"3.6.0", struct.pack("<f", float("nan"))])
def test_what_is_no_number_is_unknown(data):
    assert cab_of(zusi.cab(attribute(1, data))) == {"speed": None}


def test_the_parts_of_a_node_are_merged_and_unknown_ids_are_listed():
    parts = (node(0x65, node(5, zusi.text(id, "Süd")), node(3, zusi.u8(9, 1))) for id in (7, 8))
    protection = cab_of(zusi.cab(*parts))["protection"]
    texts = protection["etcs"]["texts"]
    assert [(text["id"], text["text"]) for text in texts] == [(7, "Süd"), (8, "Süd")]
    assert protection["unknown"] == [{"0x03": [{"0x09": "01"}]}] * 2
