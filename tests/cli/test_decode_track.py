import json
from random import Random

import pytest

from support.language import filled, radio_message, telegram, track_packet
from support.tables import (
    MESSAGE_3,
    TELEGRAM,
    assembled,
    changed,
    expected,
    flattened,
    juridical,
    packet,
)

RECORDS = [
    juridical(6, TELEGRAM),
    juridical(9, f"NID_C:10=513 NID_RBC:14=9 {MESSAGE_3} PADDING:6=0"),
    juridical(11, "M_DRIVERACTIONS:8=27"),
    juridical(21, f"DMI_SYMB_STATUS:110={2**37}"),
]
RECORDING = b"".join(map(assembled, RECORDS))


@pytest.mark.parametrize(("language", "table"), [("balise", TELEGRAM), ("radio", MESSAGE_3)])
def test_json_has_the_names_of_the_specification_and_values_as_coded(dmi, language, table):
    capture = dmi.write("capture", f"{assembled(table).hex()}\r\n" * 2)
    records = json.loads(dmi.run("decode", language, capture, "--json").output())
    assert [flattened(record) for record in records] == [expected(table)] * 2


def test_a_recording_shows_what_its_messages_carry_and_mean(dmi):
    lines = dmi.run("decode", "jru", dmi.write("run.jru", RECORDING)).output().splitlines()
    assert [line for line in lines if not line.startswith(" ")] == [
        "JRU-6 telegram",
        "JRU-9 from rbc  NID_C 513  NID_RBC 9",
        "JRU-11 driver action  M_DRIVERACTIONS 27 (show supervision limits)",
        f"JRU-21 symbols  DMI_SYMB_STATUS {2**37} (ST01)",
    ]
    assert sum('V_TRAIN 83  DRIVER_ID "Zoë 7"' in line for line in lines) == 4
    assert sum(line.startswith("      D_MAMODE 10  M_MAMODE 2  V_MAMODE 8") for line in lines) == 2


def test_a_recording_cut_short_loses_no_whole_message(dmi):
    result = dmi.run("decode", "jru", dmi.write("run.jru", RECORDING[:-1]), "--json")
    start = len(RECORDING) - 53  # 311 bits of header and 110 of symbols.
    assert result.complaint() == (
        f"message 4: it starts at byte {start} and is cut short after 52 bytes"
    )
    first, authority, action = json.loads(result.stdout)
    assert flattened(first["telegram"]) == expected(TELEGRAM)
    assert flattened(authority["message"]) == expected(MESSAGE_3)
    assert bytes.fromhex(authority["data"]) == assembled(MESSAGE_3)
    assert flattened(action) == expected(RECORDS[2])


@pytest.mark.parametrize(
    ("language", "table", "subject"),
    [("balise", TELEGRAM, "telegram 1"), ("radio", MESSAGE_3, "message 1: NID_MESSAGE 3")],
)
def test_nothing_of_an_inconsistent_one_is_printed(dmi, language, table, subject):
    result = dmi.run("decode", language, assembled(changed(table, V_MAMODE=121)).hex())
    assert result.complaint() == f"{subject}: packet 80: V_MAMODE 121 is a spare value"
    assert result.stdout == ""


def test_radio_messages_that_read_in_one_way_need_no_version(dmi):
    messages = [(3, 0x10, [15, 27, 3]), (136, 0x22, [0]), (24, 0x23, [73]), (24, 0x30, [45])]
    tables = [
        filled(radio_message(nid, version, "", packets), Random(1))
        for nid, version, packets in messages
    ]
    capture = dmi.write("capture", b"".join(map(assembled, tables)))
    records = json.loads(dmi.run("decode", "radio", capture, "--json").output())
    assert [flattened(record) for record in records] == [expected(table) for table in tables]


def test_an_ambiguous_message_says_so_and_the_version_settles_it(dmi):
    outside = packet(44, "NID_XUSER:9=102 NID_NTC:8=20 DATA:2=1")
    digits = assembled(filled(radio_message(24, 0x20, more=outside), Random(1))).hex()
    result = dmi.run("decode", "radio", digits)
    assert result.complaint(status=0) == (
        "message 1 is ambiguous: it is shown as version 2.0 and reads differently as 1.0; "
        "choose with --system-version"
    )
    assert result.stdout.endswith('NID_XUSER 102  NID_NTC 20  bits "01"\n')
    older = dmi.run("decode", "radio", digits, "--system-version", "1.0").output()
    assert older.endswith('NID_XUSER 102  bits "0001010001"\n')


def test_a_broken_message_names_the_version_that_fits_best(dmi):
    table = changed(radio_message(3, 0x10, "", [15, 80, 65]), V_TSR=121)
    complaint = dmi.run("decode", "radio", assembled(filled(table, Random(1))).hex()).complaint()
    assert complaint.endswith(
        "Version 1.0 fits better than 2.0, but not wholly: "
        "NID_MESSAGE 3: packet 65: V_TSR 121 is a spare value"
    )


def test_a_telegrams_own_version_says_which_packets_it_has(dmi):
    texts = track_packet(73, 0x22) + track_packet(72, 0x20)
    digits = assembled(filled(telegram(0x22, texts), Random(1))).hex()
    lines = dmi.run("decode", "balise", digits).output().splitlines()
    assert [line.split("  ")[1] for line in lines if line.startswith("  packet")] == [
        "packet 73 plain text",
        "packet 72 (unknown, skipped)",
        "packet 255 end",
    ]
    assert "radio" in dmi.run("decode", "balise", digits, "--system-version", "2.0").complaint()
