import json

import pytest

from support import thesis

EXAMPLE = "01 5000 01 2000 0000F042 05 0000"  # Of 7.2.3, as it is on the wire.


@pytest.mark.parametrize(
    "arguments",
    [[EXAMPLE], EXAMPLE.split(), [",".join(f"0x{byte:02x}" for byte in bytes.fromhex(EXAMPLE))]],
)
def test_hex_digits(dmi, arguments):
    assert dmi.run("decode", "evc", *arguments).output() == "Vtrain 120 Vrel null\n"


@pytest.mark.parametrize(
    "content",
    [bytes.fromhex(EXAMPLE), f"# Desk 2\n{EXAMPLE}\n".encode(), f"{EXAMPLE}\r\n".encode("utf-16")],
    ids=["bytes", "hex", "hex in UTF-16"],
)
def test_a_file(dmi, content):
    result = dmi.run("decode", "evc", dmi.write("capture", content))
    assert result.output() == "Vtrain 120 Vrel null\n"


def test_json_has_the_names_of_the_appendix_and_values_as_coded(dmi):
    stream = (
        thesis.START
        + bytes.fromhex(EXAMPLE)
        + thesis.general({thesis.MODE: b"OS", thesis.ACK: b"\x09", thesis.LEVEL: b"2", 0xF0: b"\7"})
        + thesis.planning(thesis.ORDERS, {5000: b"\x14"})
        + thesis.planning(thesis.GRADIENTS, {400: -0.1})
    )
    assert json.loads(dmi.run("decode", "evc", stream.hex(), "--json").output()) == [
        {"type": "START"},
        {"type": "general", "Vtrain": 120, "Vrel": None},
        {"type": "general", "Mode": "OS", "Ack": 0x09, "ETCSLevel": 0x32, "0xF0": "07"},
        {"type": "planning", "TrackCondProfile": [{"position": 5000, "value": 0x14}]},
        {"type": "planning", "GradientProfile": [{"position": 400, "value": -0.1}]},
    ]


def test_an_impossible_value_is_named_and_the_rest_is_decoded(dmi):
    message = thesis.general({thesis.VTRAIN: -5, thesis.VPERM: 80})
    line = dmi.run("decode", "evc", message.hex()).output()
    assert line.startswith("Vtrain unknown (-5 ")
    assert line.endswith(" Vperm 80\n")


def test_a_terminal_without_a_letter_gets_an_escape(dmi):
    message = thesis.general({thesis.TEXT: "Přerov".encode()})
    result = dmi.run("decode", "evc", message.hex(), PYTHONIOENCODING="latin-1")
    assert result.output() == 'TextMsg "P\\u0159erov"\n'


@pytest.mark.parametrize(
    ("rest", "cause"), [("01 5000 01", "message 2 is cut short"), ("07", "message 2: unknown")]
)
def test_what_comes_before_a_broken_message_is_printed(dmi, rest, cause):
    result = dmi.run("decode", "evc", EXAMPLE, rest)
    assert result.complaint().startswith(cause)
    assert result.stdout == "Vtrain 120 Vrel null\n"


def test_a_dumps_offset_is_no_message(dmi):
    dump = dmi.write("dump.txt", f"00000000  {bytes.fromhex(EXAMPLE).hex(' ')}\n")
    assert dmi.run("decode", "evc", dump).output() == "Vtrain 120 Vrel null\n"


def test_a_file_with_a_slip_is_not_read_as_bytes(dmi):
    result = dmi.run("decode", "evc", dmi.write("typed.txt", f"{EXAMPLE}\n01 5O00\n"))
    assert result.complaint() == "typed.txt, line 2, character 5: 'O' is not a hex digit"
    assert result.stdout == ""
