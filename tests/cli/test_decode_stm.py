import json

import pytest

from support import stm_wire as wire

BUTTON = wire.message(20, wire.state(7), wire.buttons(wire.entry(3, 2, 528, "Stůj")))


def test_for_people(dmi):
    odd = wire.message(9, wire.packet(99, "1"), wire.text(1, b"\xff\x1b[2J", 5))
    assert dmi.run("decode", "stm", dmi.write("log.bin", BUTTON + odd)).output().splitlines() == [
        "NID_STM 20",
        "  STM-15 state report  NID_STMSTATE 7",
        "  STM-32 buttons",
        '    NID_BUTTON 3  NID_BUTPOS 2  NID_ICON 0  M_BUT_ATTRIB 528  X_CAPTION "Stůj"',
        "NID_STM 9",
        "  STM-99 (unknown, skipped)",
        r'  STM-38 text  NID_XMESSAGE 1  M_XATTRIBUTE 5  Q_ACK 0  X_TEXT "\udcff\u001b[2J"',
    ]


def test_json_has_every_variable_as_coded(dmi):
    button = {"NID_BUTTON": 3, "NID_BUTPOS": 2, "NID_ICON": 0, "M_BUT_ATTRIB": 528}
    button |= {"L_CAPTION": 5, "X_CAPTION": "Stůj"}
    packets = [
        {"NID_PACKET": 15, "L_PACKET": 25, "NID_STMSTATE": 7},
        {"NID_PACKET": 32, "L_PACKET": 103, "N_ITER": 1, "buttons": [button]},
    ]
    printed = dmi.run("decode", "stm", BUTTON.hex(" "), "--json").output()
    assert json.loads(printed) == [{"NID_STM": 20, "L_MESSAGE": 18, "packets": packets}]


@pytest.mark.parametrize(
    ("tail", "complaint"),
    [
        (BUTTON[:5], "message 2 is cut short after 5 bytes"),
        (b"\x14\x01", "message 2: L_MESSAGE 1 is shorter than the header"),
        (wire.message(20, wire.packet(15)), "message 2: packet 15: L_PACKET 21 does not fit"),
    ],
)
def test_a_bad_message_is_named_after_the_good_ones(dmi, tail, complaint):
    result = dmi.run("decode", "stm", (BUTTON + tail).hex())
    assert result.complaint().startswith(complaint)
    assert "Stůj" in result.stdout


def test_the_packets_of_specific_data(dmi):
    datum = wire.bits((7, 8)) + wire.counted("Délka", 6) + wire.counted("80", 5)
    request = wire.packet(179, "1" + wire.listed([datum + wire.listed([wire.counted("G", 5)])]))
    values = wire.packet(180, wire.listed([wire.bits((7, 8)) + wire.counted("G", 5)]))
    view = wire.packet(183, "0" + wire.listed([datum]))
    flags = wire.packet(181, "1"), wire.packet(182), wire.packet(184, "0")
    digits = wire.message(33, request, values, view, *flags).hex()
    assert dmi.run("decode", "stm", digits).output().splitlines()[1:] == [
        "  STM-179 data entry request  Q_FOLLOWING 1",
        '    NID_DATA 7  X_CAPTION "Délka"  X_VALUE "80"',
        '      X_VALUE "G"',
        "  STM-180 data values",
        '    NID_DATA 7  X_VALUE "G"',
        "  STM-183 data view values  Q_FOLLOWING 0",
        '    NID_DATA 7  X_CAPTION "Délka"  X_VALUE "80"',
        "  STM-181 data need  Q_DATAENTRY 1",
        "  STM-182 data view request",
        "  STM-184 data entry flag  M_DATAENTRYFLAG 0",
    ]
