"""Every packet and message of every system version against its table in SUBSET-026."""

import json
from random import Random

import pytest

from dmi.codec import balise, jru, loop, radio
from dmi.codec.bits import MalformedError
from dmi.codec.packets import from_train, to_train
from dmi.codec.radio_readings import readings
from support.language import (
    ALL,
    MESSAGES,
    SINCE_2,
    SINCE_2_2,
    SINCE_2_3,
    TRACK_PACKETS,
    TRAIN_PACKETS,
    V1,
    V2,
    V3,
    filled,
    radio_message,
    telegram,
    track_packet,
    train_packet,
)
from support.tables import (
    END,
    JRU_HEADER,
    assembled,
    changed,
    expected,
    flattened,
    juridical,
    message,
    packet,
)
from support.vectors import VECTORS, needs_vectors

each_version = pytest.mark.parametrize("version", ALL, ids=hex)


def drawn(table):
    """Three sets of values, the same in every run."""
    return [filled(table, Random(f"{seed} {table}")) for seed in range(3)]


def bytes_of(table):
    return assembled(drawn(table)[0])


def check_radio(tables, version):
    for table in drawn(tables):
        data = assembled(table)
        values = radio.decode(data, version)
        assert flattened(values) == expected(table)
        assert radio.encode(values, version) == data
    found = json.dumps([flattened(reading.message) for reading in readings(data)])
    assert json.dumps(expected(table)).replace("_EMA", "_LOA") in found.replace("_EMA", "_LOA")


@each_version
def test_every_packet_to_the_train_both_ways(version):
    for nid, _, rows in (entry for entry in TRACK_PACKETS if version in entry[1]):
        for table in drawn(telegram(version, packet(nid, rows))):
            data = assembled(table, padding="1")
            values = balise.decode(data)
            assert flattened(values) == expected(table)
            assert balise.encode(values) == data
        check_radio(radio_message(24, version, more=packet(nid, rows)), version)


@each_version
def test_every_packet_from_the_train_both_ways(version):
    for nid, _, rows in (entry for entry in TRAIN_PACKETS if version in entry[1]):
        check_radio(radio_message(136, version, "", [0], packet(nid, rows, direction="")), version)


@each_version
def test_every_message_both_ways(version):
    for nid, _, rows, packets in (entry for entry in MESSAGES if version in entry[1]):
        check_radio(radio_message(nid, version, rows, packets), version)


@each_version
def test_a_version_knows_nothing_else(version):
    def listed(tables):
        return {entry[0] for entry in tables if version in entry[1]}

    def known(language):
        return {nid for nid in range(256) if language.knows(nid)}

    bare = {255} if version in V1 else {0, 255}
    assert known(to_train(version)) == listed(TRACK_PACKETS) | bare
    assert known(from_train(version)) == listed(TRAIN_PACKETS)
    for nid in set(range(256)) - listed(MESSAGES):
        with pytest.raises(MalformedError, match=f"NID_MESSAGE {nid} is not known"):
            radio.decode(bytes_of(radio_message(nid, version)), version)


@pytest.mark.parametrize(
    ("version", "nid", "rows", "bits"),
    [
        (0x11, 200, "NID_VBCMK:6=1", 29),  # 6.5.1.6.3
        (0x10, 45, "NID_MN:24=1", 8 + 2 + 13 + 24),
        (0x30, 45, "Q_NETWORKTYPE:2=1 NID_MN:24=1", 8 + 2 + 13 + 2 + 24),
    ],
)
def test_the_encoder_works_out_the_length(version, nid, rows, bits):
    assert to_train(version).size(dict(expected(rows), NID_PACKET=nid, Q_DIR=1)) == bits


@pytest.mark.parametrize(
    ("nid", "name", "value", "allowing"),
    [
        (80, "M_MAMODE", 2, SINCE_2),
        (68, "M_TRACKCOND", 10, SINCE_2),
        (27, "NC_DIFF", 13, V1),
        (46, "M_LEVELTR", 4, V1 + V2),
        (5, "Q_LINKREACTION", 3, ()),
        (58, "M_LOC", 3, ()),
        (129, "M_MODE", 15, SINCE_2),
        (129, "V_TRAIN", 127, SINCE_2_3),
        (129, "M_LOADINGGAUGE", 5, V1),
        (136, "M_ERROR", 8, SINCE_2),
        (136, "M_ERROR", 10, SINCE_2_2),
    ],
)
def test_what_is_spare_depends_on_the_version(nid, name, value, allowing):
    for version in ALL:
        if nid == 46:
            table = radio_message(24, version, more=packet(46, "M_LEVELTR:3=0 N_ITER:5=0"))
        elif nid < 129:
            table = radio_message(24, version, "", [nid])
        else:
            table = radio_message(nid, version, "", [0, 11 if nid == 129 else 4])
        data = bytes_of(changed(table, **{name: value}))
        if version in allowing:
            assert (name, value) in flattened(radio.decode(data, version))
        else:
            with pytest.raises(MalformedError, match=f"{name} {value} is a spare value"):
                radio.decode(data, version)


def test_data_for_other_applications_keeps_every_bit():
    data = bytes_of(radio_message(24, 0x20, more=packet(44, "NID_XUSER:9=7 DATA:11=0b00101100001")))
    values = radio.decode(data)
    assert values["packets"][0]["bits"] == "00101100001"
    assert radio.encode(values) == data
    with pytest.raises(MalformedError, match="packet 44: bits is not a text of 0 and 1"):
        radio.encode(values | {"packets": [values["packets"][0] | {"bits": "0x1"}]})


def test_message_38_as_its_own_table_has_it():
    table = message(38, "T_TRAIN:32=77 M_ACK:1=0")
    values = radio.decode(assembled(table), *V3)
    assert flattened(values) == expected(table)
    assert radio.encode(values, *V3) == assembled(table)


@pytest.mark.parametrize(("marked", "like"), [(0x15, 0x11), (0x27, 0x23), (0x31, 0x30)])
def test_a_later_compatible_version_reads_like_the_last_known_one(marked, like):
    table = drawn(telegram(marked, track_packet(45, like) + track_packet(27, like)))[0]
    assert flattened(balise.decode(assembled(table))) == expected(table)


def test_telegrams_of_all_versions_back_to_back():
    tables = [drawn(telegram(version, track_packet(45, version)))[0] for version in ALL]
    data = b"".join(assembled(table, padding="1") for table in tables)
    assert [flattened(each) for each in balise.read(data)] == [expected(each) for each in tables]


def test_a_loops_message_both_ways():
    header = "Q_UPDOWN:1=1 M_VERSION:7=33 Q_MEDIA:1=1 NID_C:10=* NID_LOOP:14=* "
    table = drawn(header + track_packet(13, 0x21) + END)[0]
    data = assembled(table, padding="1")
    assert loop.encode(loop.decode(data)) == data
    assert [flattened(each) for each in loop.read(data + b"\xff" + data)] == [expected(table)] * 2
    with pytest.raises(MalformedError, match="Q_MEDIA 0"):
        loop.decode(bytes_of(telegram(0x20, "")))


@pytest.mark.parametrize(
    ("operated", "spoken", "read_as"), [(0x10, 0x10, None), (0x30, 0x30, None), (0x20, 0x10, "1.0")]
)
def test_a_juridical_record_carries_a_message_of_any_version(operated, spoken, read_as):
    table = drawn(radio_message(3, spoken, "", [15, 27, 51]))[0]
    carried = assembled(table)
    body = f"NID_C:10=1 NID_RBC:14=1 DATA:{8 * len(carried)}=0x{carried.hex()}"
    record = jru.decode(assembled(juridical(9, body, changed(JRU_HEADER, M_VERSION=operated))))
    assert flattened(record["message"]) == expected(table)
    assert record.get("read_as") == read_as


def test_a_packet_is_not_skipped_to_make_a_broken_message_fit():
    broken = changed(radio_message(24, 0x20, "", [88]), V_LX=121)  # Version 1 has no packet 88.
    with pytest.raises(MalformedError, match=r"V_LX 121 is a spare value$"):
        readings(bytes_of(broken))


def test_a_packet_that_no_version_has_is_skipped():
    table = radio_message(136, 0x22, "", [], train_packet(0, 0x22) + packet(99, "X:5=1", ""))
    [reading] = readings(bytes_of(table))
    assert reading.version == 0x22
    assert reading.message["packets"][1] == {"NID_PACKET": 99, "L_PACKET": 26}


@needs_vectors
def test_amsterdam_to_utrecht():
    entries = json.loads((VECTORS / "amsterdam-utrecht.json").read_text("utf-8"))
    lines = (VECTORS / "amsterdam-utrecht.txt").read_text("utf-8").splitlines()
    listed = [line.split()[1:3] for line in lines if line[:1].isdigit()]
    assert len(listed) > 100
    for (kind, digits), entry in zip(listed, entries, strict=True):
        data = bytes.fromhex(digits)
        if kind == "balise":
            values = balise.decode(data)
            assert data.startswith(balise.encode(values))
        else:
            values = radio.decode(data, 0x10)
            assert radio.encode(values, 0x10) == data
            assert [reading.message for reading in readings(data)] == [values]
        renamed = {"Q_NVSRBKTRG": "Q_NVSBTSMPERM"}  # 6.5.1.5.4 has the later name.
        variables = [(renamed.get(name, name), value) for name, value in entry["variables"]]
        assert flattened(values) == [pair for pair in variables if pair[0] != "N_ITER"]
