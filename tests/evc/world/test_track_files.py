"""Reading track files, as people save them and with their mistakes."""

import re

import pytest

from dmi.errors import InputError
from dmi.evc.world.track.entries import Entry
from dmi.evc.world.track.file import MAX_ENTRIES, load_track
from support.ride import EXAMPLE


@pytest.fixture
def load(tmp_path):
    def saved_and_read(text, encoding="utf-8"):
        (tmp_path / "my.txt").write_bytes(text.encode(encoding))
        return load_track(str(tmp_path / "my.txt"))

    return saved_and_read


@pytest.mark.parametrize(
    "text",
    [
        "Format 1\n1500.5 radio 20C0FF\n",
        "1500.5 radio 20C0FF",
        "# Mine\r\n\r\nFORMAT: 1\r\n  1500.5\tRadio\t20c0ff # a comment\r\n",
        "Format;1;\nposition;kind;hex\n1500,5;radio;20C0FF;;\n;;\n",
        '"Format 1"\n"1500.5","radio","20C0FF"\n',
        "1 500,5 m\N{NO-BREAK SPACE}radio 0x20 0xC0 0xFF\n",
        "1500.5 RADIO 20 C0 FF\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_every_way_to_save_it_reads_alike(load, text, encoding):
    assert load(text, encoding).entries == [Entry(1500.5, "radio", b"\x20\xc0\xff")]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("20 balsie A0", "unknown kind 'balsie'; did you mean balise?"),
        ("20 balise A0G1", "'G' is not a hex digit"),
        ("20 balise A01", "3 hex digits are not whole bytes"),
        ("20 balise", "the hex digits are missing"),
        ("balise A0", "a position, balise or radio, and hex digits are expected"),
        ("nan balise A0", "position: 'nan' is not a number"),
        ("9.5 balise A0", "position 9.5 is before the 10 above it"),
        ("-1 balise A0", "position -1 is outside 0 to 1000000 m"),
        ("1e9 balise A0", "is outside 0 to 1000000 m"),
        ("Format 2", "Format '2' is not known; this release reads 1"),
        ("20 radio " + "00" * 1024, "1024 bytes are more than the limit of 1023"),
        ("20 " * 9000, "longer than the limit of 8192 characters"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_line_is_named(load, line, cause):
    with pytest.raises(InputError, match=rf"my\.txt, line 4: .*{re.escape(cause)}"):
        load(f"Format 1\n\n10 balise A0\n{line}\n30 balise A0\n")


def test_an_empty_track_and_an_endless_one_are_refused(load):
    with pytest.raises(InputError, match="it lists no telegram and no radio message"):
        load("Format 1\n# Nothing yet\n")
    with pytest.raises(InputError, match=f"line {MAX_ENTRIES + 1}: more than the limit of"):
        load("1 balise A0\n" * (MAX_ENTRIES + 1))


def test_the_example_is_found_by_its_name(load):
    assert load_track("example") == load(EXAMPLE)
