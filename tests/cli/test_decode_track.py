import json

import pytest

from support.tables import MESSAGE_3, TELEGRAM, assembled, changed, expected, flattened, juridical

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
    telegram, authority, action = json.loads(result.stdout)
    assert flattened(telegram["telegram"]) == expected(TELEGRAM)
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
