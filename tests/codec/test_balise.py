import pytest

from dmi.codec import balise
from dmi.codec.bits import MalformedError
from dmi.codec.evc import TooLongError
from dmi.codec.packets import TO_TRAIN
from support.tables import (
    BALISE_HEADER,
    END,
    MODE_PROFILE,
    TELEGRAM,
    assembled,
    changed,
    expected,
    flattened,
    packet,
    width,
)

IDENTITY = {"N_PIG": 0, "N_TOTAL": 0, "M_DUP": 0, "M_MCOUNT": 255, "NID_C": 1, "NID_BG": 2}
DATA = assembled(TELEGRAM, padding="1")


def filled(size):
    return assembled(f"{TELEGRAM} ONES:{size - width(TELEGRAM)}=-1")


def of_size(bits):
    return assembled(BALISE_HEADER + packet(99, f"DATA:{bits - 50 - 23 - 8}=0") + END)


def test_the_encoder_adds_the_version_the_length_and_the_end():
    stop = {"NID_PACKET": 137, "Q_DIR": 2, "Q_SRSTOP": 0}
    bits = (
        "1 0100000 0 000 000 00 11111111 0000000001 00000000000010 1"
        "10001001 10 0000000011000 0 11111111 111111"
    )
    data = balise.encode(IDENTITY | {"Q_LINK": 1, "packets": [stop]})
    assert data == int(bits.replace(" ", ""), 2).to_bytes(11)
    assert TO_TRAIN.size(stop) == 24


@pytest.mark.parametrize("data", [DATA, DATA + b"\x12\x34", filled(830)])
def test_what_follows_the_end_packet_is_not_read(data):
    assert flattened(balise.decode(data)) == expected(TELEGRAM)
    assert [flattened(telegram) for telegram in balise.read(data)] == [expected(TELEGRAM)]


def test_telegrams_back_to_back():
    telegrams = balise.read(DATA + filled(830) + DATA + filled(830))
    assert [flattened(telegram) for telegram in telegrams] == [expected(TELEGRAM)] * 4


def test_an_unknown_packet_is_skipped_by_its_length_and_a_cover_marker_has_none():
    marker = "NID_PACKET:8=0 NID_VBCMK:6=33 "
    table = BALISE_HEADER + marker + packet(99, "DATA:19=-1") + MODE_PROFILE + END
    packets = balise.decode(assembled(table))["packets"]
    assert packets[:2] == [
        {"NID_PACKET": 0, "NID_VBCMK": 33},
        {"NID_PACKET": 99, "Q_DIR": 1, "L_PACKET": 42},
    ]
    assert flattened(packets[2:]) == expected(MODE_PROFILE + END)


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ({"Q_UPDOWN": 0}, "Q_UPDOWN 0"),
        ({"Q_MEDIA": 1}, "Q_MEDIA 1"),
        ({"M_DUP": 3}, "header: M_DUP 3 is a spare value"),
        ({"N_PIG": 3}, "N_PIG 3 is past N_TOTAL 2"),
        ({"L_PACKET": 0}, "packet 12: L_PACKET 0 is shorter than the header"),
        ({"L_PACKET": 72}, "packet 12: L_PACKET 72 is shorter than its variables"),
        ({"L_PACKET": 74}, "packet 12: L_PACKET 74 is longer than its variables"),
        ({"L_PACKET": 800}, "packet 12: L_PACKET 800 reaches past the last byte"),
    ],
)
def test_an_inconsistent_telegram_is_rejected(values, reason):
    with pytest.raises(MalformedError, match=reason):
        balise.decode(assembled(changed(TELEGRAM, **values)))


@pytest.mark.parametrize(("version", "spelt"), [(0b000_0001, "0.1"), (0b100_0000, "4.0")])
def test_another_language_is_told_apart(version, spelt):
    with pytest.raises(balise.VersionError, match=spelt):
        balise.decode(assembled(changed(TELEGRAM, M_VERSION=version)))


def test_a_compatible_version_is_read():
    assert balise.decode(assembled(changed(TELEGRAM, M_VERSION=0b010_0001)))["M_VERSION"] == 33


def test_no_end_packet():
    with pytest.raises(MalformedError, match="the end packet 255 is missing"):
        balise.decode(assembled(TELEGRAM.removesuffix(END)))


def test_no_part_of_a_telegram_passes_for_a_whole_one():
    for size in range(len(DATA)):
        with pytest.raises(MalformedError):
            balise.decode(DATA[:size])


def test_a_balise_holds_830_bits():
    assert len(balise.decode(of_size(830))["packets"]) == 2
    for data in (of_size(831), of_size(900), filled(840), DATA + bytes(2**20)):
        with pytest.raises(MalformedError, match="830 bits"):
            balise.decode(data)
    with pytest.raises(MalformedError, match="830 bits"):
        list(balise.read(filled(840)))


def test_the_encoder_refuses_more():
    revocation = {"NID_PACKET": 66, "Q_DIR": 1, "NID_TSR": 1}  # 31 bits.
    with pytest.raises(TooLongError, match="833 bits"):
        balise.encode(IDENTITY | {"Q_LINK": 0, "packets": [revocation] * 25})
