import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.codec.bits import MalformedError
from dmi.codec.evc import FramingError, TooLongError
from dmi.codec.stm import Frames, decode, encode, packet
from support import stm_wire as wire
from support.command import ROOT

VECTORS = ROOT.parent / "shared" / "vectors" / "subset-074-buttons"

# NID_PACKET, its body, and what that says.
PACKETS = [
    (1, "00000100 00000001", {"N_VERMAJOR": 4, "N_VERMINOR": 1}),
    (5, "001 00100001 1101", {"M_LEVEL": 1, "NID_NTC": 33, "M_MODESTM": 13}),
    (5, "011 0110", {"M_LEVEL": 3, "M_MODESTM": 6}),
    (6, "", {}),
    (7, "1", {"Q_OVR_STATUS": 1}),
    (13, "0010", {"NID_STMSTATEREQUEST": 2}),
    (14, "0101", {"NID_STMSTATEORDER": 5}),
    (15, "0111", {"NID_STMSTATE": 7}),
    (30, "01100011 01110011", {"NID_DRV_LANGUAGE": int.from_bytes(b"cs")}),
    (32, "00000", {"buttons": []}),
    (
        32,
        "00001 11111110 11000 00000011 1000010001 000011 01000001 11000101 10111110",
        {
            "buttons": [
                {"NID_BUTTON": 254, "NID_BUTPOS": 24, "NID_ICON": 3}
                | {"M_BUT_ATTRIB": 529, "X_CAPTION": "Až"}
            ]
        },
    ),
    (
        34,
        "00010 00000101 0 00000000000000000000001111101000 00000110 1 " + "1" * 32,
        {
            "events": [
                {"NID_BUTTON": 5, "Q_BUTTON": 0, "T_BUTTONEVENT": 1000},
                {"NID_BUTTON": 6, "Q_BUTTON": 1, "T_BUTTONEVENT": 2**32 - 1},
            ]
        },
    ),
    (
        35,
        "00001 00000010 10011 10000000 0000000001 000000",
        {
            "indicators": [
                {"NID_INDICATOR": 2, "NID_INDPOS": 19, "NID_ICON": 128}
                | {"M_IND_ATTRIB": 1, "X_CAPTION": ""}
            ]
        },
    ),
    (
        38,
        "00001001 0001000010 1 00000010 01001111 01001011",
        {"NID_XMESSAGE": 9, "M_XATTRIBUTE": 66, "Q_ACK": 1, "X_TEXT": "OK"},
    ),
    (39, "00001001", {"NID_XMESSAGE": 9}),
    (40, "10000000", {"NID_XMESSAGE": 128}),
    (
        43,
        "10 0001100100 0001000 1111111111 0001110011 000000110110000"
        " 100 000 11 001 01 101 10 110 00 01",
        {"Q_SCALE": 2, "V_PERMIT": 100, "V_TARGET": 8, "V_RELEASE": 1023, "V_INTERV": 115}
        | {"D_TARGET": 432, "M_COLOUR_SP": 4, "M_COLOUR_PS": 0, "Q_DISPLAY_PS": 3}
        | {"M_COLOUR_TS": 1, "Q_DISPLAY_TS": 1, "M_COLOUR_RS": 5, "Q_DISPLAY_RS": 2}
        | {"M_COLOUR_IS": 6, "Q_DISPLAY_IS": 0, "Q_DISPLAY_TD": 1},
    ),
    (
        46,
        "00001 00000111 10 00001 00011110 00000011",
        {"sounds": [{"NID_SOUND": 7, "Q_SOUND": 2, "segments": [{"M_FREQ": 30, "T_SOUND": 3}]}]},
    ),
    (128, "01 11", {"M_BIEB_CMD": 1, "M_BISB_CMD": 3}),
]
FRAMES = [wire.message(20, wire.packet(nid, body.replace(" ", ""))) for nid, body, _ in PACKETS]


def read(frame):
    return [(part.nid, part.values) for part in decode(frame).packets]


@pytest.mark.parametrize("index", range(len(PACKETS)), ids=[f"STM-{row[0]}" for row in PACKETS])
def test_a_packet_both_ways(index):
    nid, _, values = PACKETS[index]
    assert read(FRAMES[index]) == [(nid, values)]
    assert encode(20, packet(nid, **values)) == FRAMES[index]


def test_the_headers_and_the_padding():
    # 33, 6 bytes | packet 15, 25 bits, DA | seven bits of padding.
    frame = int("00100001_00000110_00001111_0000000011001_0111_0000000", 2).to_bytes(6)
    assert encode(33, packet(15, NID_STMSTATE=7)) == frame
    assert decode(frame).nid_stm == 33
    assert read(frame[:5] + b"\xff") == [(15, {"NID_STMSTATE": 7})]


@pytest.mark.skipif(not VECTORS.is_dir(), reason="needs UNISIG's cases in ../shared/vectors")
def test_every_message_of_unisigs_button_cases_both_ways():
    cases = [json.loads(file.read_text("utf-8")) for file in VECTORS.glob("*.json")]
    steps = {step["hex"]: step for case in cases for step in case["steps"] if "hex" in step}
    assert len(cases) == 52
    for digits, step in steps.items():
        buttons = [
            {
                "NID_BUTTON": button["id"],
                "NID_BUTPOS": button["position"],
                "NID_ICON": button["icon"],
            }
            | {"M_BUT_ATTRIB": int(button["attribute"], 2), "X_CAPTION": button["caption"]}
            for button in step["buttons"]
        ]
        frame = bytes.fromhex(digits)
        assert read(frame) == [(15, {"NID_STMSTATE": 7}), (32, {"buttons": buttons})]
        assert encode(20, packet(15, NID_STMSTATE=7), packet(32, buttons=buttons)) == frame


@pytest.mark.parametrize("size", [1, 7, 10_000])
def test_a_stream_in_pieces_with_bytes_trailing(size):
    frames, stream = Frames(), b"".join(FRAMES) + FRAMES[0][:3]
    pieces = (stream[at : at + size] for at in range(0, len(stream), size))
    assert [frame for piece in pieces for frame in frames.feed(piece)] == FRAMES
    assert frames.unfinished == 3


def test_an_unknown_packet_is_skipped_by_its_length():
    frame = wire.message(20, wire.packet(200, "10110"), wire.state(6))
    assert read(frame) == [(200, {}), (15, {"NID_STMSTATE": 6})]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (wire.packet(15, "011"), "packet 15: L_PACKET 24 does not fit its content"),
        (wire.packet(15, "01110"), "packet 15: L_PACKET 26 does not fit its content"),
        (wire.packet(32, "00010" + wire.entry(1, 1)), "packet 32: .* its content"),
        (wire.bits((200, 8), (20, 13)), "L_PACKET 20 does not fit the message"),
        (wire.bits((200, 8), (25, 13)), "L_PACKET 25 does not fit the message"),
        (wire.state(7) + "0" * 8, "15 bits are left over"),
    ],
)
def test_a_malformed_message(body, cause):
    with pytest.raises(MalformedError, match=cause):
        decode(wire.message(20, body))


@pytest.mark.parametrize("length", [0, 1])
def test_a_length_that_cannot_delimit_a_message(length):
    with pytest.raises(FramingError):
        list(Frames().feed(bytes([20, length])))


def test_a_message_holds_238_bytes_and_no_more():
    def text(size):
        return packet(38, NID_XMESSAGE=1, M_XATTRIBUTE=0, Q_ACK=0, X_TEXT="x" * size)

    assert len(encode(20, text(230))) == 238  # SUBSET-058 8.1.9
    with pytest.raises(TooLongError, match="238 bytes"):
        encode(20, text(231))


def test_a_message_holds_a_packet():
    assert len(encode(20, packet(6))) == 5
    with pytest.raises(MalformedError, match="needs a packet"):
        encode(20)


def test_a_reserved_length_is_still_read():
    frame = wire.message(20, wire.text(1, "x" * 247))
    assert (len(frame), read(frame)[0][1]["X_TEXT"]) == (255, "x" * 247)
    assert read(bytes([20, 2])) == []


@given(st.lists(wire.any_packet, min_size=1, max_size=3))
def test_what_is_read_is_written_back_alike(packets):
    frame = wire.message(20, *packets)
    assert encode(20, *decode(frame).packets) == frame


@given(st.lists(wire.noisy_packet, max_size=3))
def test_noise_is_read_or_called_malformed(packets):
    try:
        message = decode(wire.message(20, *packets))
    except MalformedError:
        return
    assert [part.bits for part in message.packets] == [len(part) for part in packets]
