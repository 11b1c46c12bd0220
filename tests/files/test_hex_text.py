import shutil
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.files.hex_text import SlipError, as_text, parse_hex

LIMIT = 2**20
MESSAGE = bytes.fromhex("01 5000 01 2000 0000F042 05 0000")
TOOLS = [
    *(f"xxd {flags}" for flags in ("", "-a", "-u -g1", "-c8 -g4", "-p", "-i")),
    *(f"hexdump {flags}" for flags in ("-C", "-Cv", "", "-b", "-x")),
    *(f"od {flags}" for flags in ("", "-b", "-x", "-tx1", "-tx4", "-Ax -tx1z", "-Ad -tx1")),
    "od -v -An -tx1",
]
SAMPLES = {
    "one message": MESSAGE,
    "whole rows": MESSAGE * 16,
    "repeats": MESSAGE + bytes(100) + b"A" * 70 + MESSAGE,
    "every byte": bytes(range(256)) + b"\7",
    "text that looks like hex": b"cafe 12 34 |ab| 0123456789abcdef# * >01<  00 11",
    "one byte": b"\xfe",
}


@pytest.mark.parametrize("sample", SAMPLES)
@pytest.mark.parametrize("tool", TOOLS)
def test_a_tools_dump_gives_its_bytes_back(tool, sample):
    if not shutil.which(tool.split()[0]):
        pytest.skip("needs xxd, hexdump and od")
    dump = subprocess.run(tool.split(), input=SAMPLES[sample], capture_output=True, check=True)
    assert parse_hex(as_text(dump.stdout), LIMIT) == SAMPLES[sample]


COPIES = {
    "offset only": "00000000  01 50 00 01 20 00 00 00  f0 42 05 00 00",
    "hex and text": "0000   01 50 00 01 20 00 00 00 f0 42 05 00 00            .P.. ....B...\n",
    "two packets": "0000   01 50 00 01 20   .P.. \n\n0000   00 00 00 f0 42 05 00 00   ....B...\n",
    "followed stream": "00000000  01 50 00    .P.\n    00000000  01 20    . \n"
    "00000003  00 00 00 f0 42 05 00 00    ....B...\n",
    "excerpt": "0030  01 50 00 01 20 00 00 00  f0 42 05 00 00   ·P·· ··· ·B···",
    "hex stream": "0150000120000000f042050000",
    "wrapped": "015000012\n0000000f0\n42050000\n",
    "colons": "01:50:00:01:20:00:00:00:f0:42:05:00:00",
    "escaped string": '"\\x01\\x50\\x00\\x01\\x20\\x00\\x00\\x00" \\\n"\\xf0\\x42\\x05\\x00\\x00"',
    "C array": "/* Frame (13 bytes) */\nstatic const unsigned char pkt1[13] = {\n"
    "0x01, 0x50, 0x00, 0x01, 0x20, 0x00, 0x00, 0x00, /* .P.. ... */\n"
    "0xf0, 0x42, 0x05, 0x00, 0x00 /* .B... */\n};\n",
    "Go": "[]byte{0x1, 0x50, 0x0, 0x1, 0x20, 0x0, 0x0, 0x0, 0xf0, 0x42, 0x5, 0x0, 0x0}",
    "tcpdump": "\t0x0000:  0150 0001 2000 0000 f042 0500 00\n",
    "comments": "# Desk 2\r\n01 5000 01 2000 0000F042 # Vtrain\r\n05 0000\r\n",
}


@pytest.mark.parametrize("form", COPIES)
def test_what_people_copy(form):
    assert parse_hex(COPIES[form], LIMIT) == MESSAGE


def test_a_planning_message_is_not_taken_for_an_offset():
    for text in ("00 4000 19", "004000 19 E8", "0040 00 19"):
        assert parse_hex(text, LIMIT) == bytes.fromhex(text)


@pytest.mark.parametrize(
    ("text", "slip"),
    [
        ("01 50\n00 O0", "line 2, character 4: 'O' is not a hex digit"),
        ("0x01, 0x5l", "line 1, character 10: 'l' is not a hex digit"),
        ("01 5 00 1", "line 1, character 4: '5' has a digit too few"),
        ("00000000  01 5O 00  |.P.|", "line 1, character 15: 'O' is not"),
        ("00000000: 0150 0001  .Q..", "line 1, character 22: this text does not agree"),
        ("00000000: 01005001  .P..", "line 1, character 21: this text does not agree"),  # xxd -e
        ("0000  01 50\n0010  00 01", "line 2, character 1: the offset 0010 does not fit"),
        ("00000000  01 50\n00000001", "line 2, character 1: the offset 00000001 does not fit"),
        ("00000000  01 50\n*", "line 2, character 1: the offset that ends these repeats"),
        ("00000000  01 50\n*\nfffffff0", "line 3, character 1: more than the limit"),
        ("0000  01 50\nFrame 2", "line 2, character 1: a row of the dump is expected"),
        ("0000000" + " 01" * 16 + "\n*\n0000100", "line 3, character 1: .* octal or hex"),
    ],
)
def test_a_slip_is_named_by_line_and_character(text, slip):
    with pytest.raises(SlipError, match=slip):
        parse_hex(text, LIMIT)


@pytest.mark.parametrize("raw", [MESSAGE, b"\xff\xfe", b"\xff\xfe" + MESSAGE, b"\xfe\xfe\xfe"])
def test_raw_messages_are_not_text(raw):
    assert as_text(raw) is None


PIECES = [
    "0000000",
    "0000",
    "00000010",
    "0x",
    "01",
    "777",
    "-11",
    "f",
    ":",
    " ",
    "  ",
    "\n",
    "*",
    "|",
]


@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=2)).map("".join))
def test_any_text_gives_bytes_or_a_slip_within_it(text):
    try:
        assert len(parse_hex(text, LIMIT)) <= LIMIT + len(text)
    except SlipError as slip:
        assert 1 <= slip.line <= len(text)
