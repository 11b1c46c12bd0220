"""Each message against its table in SUBSET-026 8.6 and 8.7."""

import pytest
from hypothesis import given, settings

from dmi.codec import radio
from dmi.codec.bits import MalformedError
from dmi.codec.evc import TooLongError
from support.damage import damaged
from support.tables import (
    MESSAGE_3,
    MODE_PROFILE,
    TO_TRAIN,
    assembled,
    changed,
    expected,
    flattened,
    message,
    packet,
)

FROM_TRAIN = "T_TRAIN:32=654321 NID_ENGINE:24=4711 "
ANSWER = "T_TRAIN:32=99 "
PLACE = "D_LRBG:15=250 Q_DIRLRBG:2=1 Q_DLRBG:2=0 L_DOUBTOVER:15=6 L_DOUBTUNDER:15=7"
POSITION = packet(
    0,
    f"""Q_SCALE:2=1 NID_LRBG:24=8413993 {PLACE} Q_INTEGRITY:2=3 V_TRAIN:7=16 Q_DIRTRAIN:2=2
    M_MODE:4=12 M_LEVEL:3=4""",
    direction="",
)
BY_TWO_GROUPS = packet(
    1,
    f"""Q_SCALE:2=1 NID_LRBG:24=5 NID_PRVLRBG:24=4 {PLACE} Q_INTEGRITY:2=2 L_TRAININT:15=210
    V_TRAIN:7=16 Q_DIRTRAIN:2=1 M_MODE:4=13 M_LEVEL:3=1 NID_NTC:8=20""",
    direction="",
)
TRAIN_DATA = packet(
    11,
    """NC_CDTRAIN:4=2 NC_TRAIN:15=4 L_TRAIN:12=200 V_MAXTRAIN:7=32 M_LOADINGGAUGE:8=1
    M_AXLELOADCAT:7=12 M_AIRTIGHT:2=1 N_AXLE:10=6 N_ITER:5=2 M_VOLTAGE:4=0 M_VOLTAGE:4=1
    NID_CTRACTION:10=3 N_ITER:5=1 NID_NTC:8=20""",
    direction="",
)
NUMBERS = packet(3, "N_ITER:5=1 NID_RADIO:64=0x42FFFFFFFFFFFFFF", direction="")
DOWN = {
    2: "Q_SCALE:2=1 D_SR:15=1500",
    6: "",
    8: ANSWER,
    15: "NID_EM:4=9 Q_SCALE:2=1 D_REF:16=-120 Q_DIR:2=1 D_EMERGENCYSTOP:15=900",
    16: "NID_EM:4=9",
    18: "NID_EM:4=9",
    24: packet(66, "NID_TSR:8=130") + packet(180, "Q_LSSMA:1=0"),
    27: ANSWER,
    28: ANSWER,
    32: "M_VERSION:7=32",
    34: "Q_SCALE:2=1 D_REF:16=32767 Q_DIR:2=0 D_TAFDISPLAY:15=100 L_TAFDISPLAY:15=300",
    39: "",
    40: "",
    41: "",
}
UP = {
    129: POSITION + TRAIN_DATA,
    130: POSITION,
    132: "Q_MARQSTREASON:5=17 " + POSITION,
    136: BY_TWO_GROUPS,
    146: ANSWER,
    147: "NID_EM:4=9 Q_EMERGENCYSTOP:2=3 " + POSITION,
    149: POSITION,
    150: POSITION,
    155: "",
    156: "",
    157: "Q_STATUSLRBG:2=2 " + POSITION,
    159: NUMBERS,
}
TABLES = {
    3: MESSAGE_3,
    **{nid: message(nid, TO_TRAIN + rest) for nid, rest in DOWN.items()},
    **{nid: message(nid, FROM_TRAIN + rest) for nid, rest in UP.items()},
}


@pytest.mark.parametrize("nid", TABLES)
def test_a_message_both_ways(nid):
    data = assembled(TABLES[nid])
    values = radio.decode(data)
    assert flattened(values) == expected(TABLES[nid])
    assert radio.encode(values) == data


def test_the_encoder_works_out_the_length():
    values = {"NID_MESSAGE": 146, "T_TRAIN": 654321, "NID_ENGINE": 4711, "answers": {"T_TRAIN": 99}}
    assert radio.encode(values) == assembled(TABLES[146])


def test_messages_back_to_back_with_any_padding():
    data = b"".join(assembled(table, padding="1") for table in TABLES.values())
    assert [flattened(message) for message in radio.read(data)] == [
        expected(table) for table in TABLES.values()
    ]


def test_unknown_packets_are_skipped_in_both_directions():
    down = message(24, TO_TRAIN + packet(99, "DATA:26=-1") + MODE_PROFILE)
    up = message(136, FROM_TRAIN + POSITION + packet(99, "DATA:8=1", direction=""))
    assert [packet["NID_PACKET"] for packet in radio.decode(assembled(down))["packets"]] == [99, 80]
    assert radio.decode(assembled(up))["packets"][1] == {"NID_PACKET": 99, "L_PACKET": 29}


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        (TABLES[6] + "MORE:8=0", "L_MESSAGE 10 does not match its 11 bytes"),
        (changed(TABLES[6], L_MESSAGE=11), "L_MESSAGE 11 does not match its 10 bytes"),
        (changed(TABLES[6], L_MESSAGE=0), "L_MESSAGE 0 is shorter than the header"),
        (message(8, TO_TRAIN), "L_MESSAGE 10 is shorter than its variables"),
        (message(99, TO_TRAIN), "NID_MESSAGE 99 is not known"),
        (message(3, TO_TRAIN + MODE_PROFILE), "packet 15 is missing"),
        (message(129, FROM_TRAIN + POSITION), "packet 11 is missing"),
        (message(6, TO_TRAIN + MODE_PROFILE), "packet 80 has no place"),
        (changed(MESSAGE_3, V_MAMODE=121), "packet 80: V_MAMODE 121 is a spare value"),
        (changed(TABLES[130], M_LEVEL=5), "packet 0: M_LEVEL 5 is a spare value"),
    ],
    ids=lambda value: "" if "=" in value else value,
)
def test_an_inconsistent_message_is_rejected(table, reason):
    with pytest.raises(MalformedError, match=reason):
        radio.decode(assembled(table))


def test_the_encoder_refuses_more_than_1023_bytes():
    values = radio.decode(assembled(TABLES[24]))
    with pytest.raises(TooLongError, match="1023"):
        radio.encode(values | {"packets": values["packets"] * 150})


@settings(max_examples=600)
@given(damaged([assembled(table) for table in TABLES.values()]))
def test_any_bytes_are_messages_or_get_a_reason_of_one_line(data):
    try:
        messages = list(radio.read(data))
    except MalformedError as error:
        assert str(error).isprintable()
    else:
        assert sum(message["L_MESSAGE"] for message in messages) == len(data)
