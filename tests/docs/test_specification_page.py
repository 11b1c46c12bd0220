"""The table of docs/contributor/specification.md claims no more than the tree holds."""

import re
from functools import cache

import pytest

from support.command import ROOT

PAGE = ROOT / "docs" / "contributor" / "specification.md"
ROWS = [
    [cell.strip() for cell in line.split("|")[1:-1]]
    for line in PAGE.read_text("utf-8").splitlines()
    if re.match(r"\| (STM )?\d", line)
]
# From the documents' headings: a section, and those of its parts that have requirements.
CONTENTS = {
    "5.1": range(1, 7),
    "5.2": range(1, 4),
    "5.3": (1, 2),
    "5": (4, 5, 6),
    "7": (2, 4, 5),
    "8": (1, 6),
    "8.2.1": range(1, 8),
    "8.2.2": range(1, 6),
    "8.2.3": range(1, 12),
    "8.3": (*range(1, 9), 10),
    "8.4": range(1, 5),
    "8.5": range(1, 12),
    "9": range(2, 6),
    "10": (2, 4, 5, 6),
    "10.3": range(1, 8),
    "11": range(2, 7),
    "11.7": range(1, 9),
    "12": range(2, 8),
    "STM 13": (1, 2, 3, 5),
    "STM 13.4": range(1, 7),
}
WHOLE_CHAPTERS = ("6", "13", "14", "15")


@cache
def code(of_stm):
    """Both documents have a chapter 13, and the STM function's package cites SUBSET-035's."""
    national = set((ROOT / "dmi/model/stm").rglob("*.py"))
    patterns = ("dmi/model/**/*.py", "dmi/viewmodels/*.py", "qml/**/*.qml", "layouts/*.qml")
    every = {path for pattern in patterns for path in ROOT.glob(pattern)}
    paths = {True: national, False: every - national, None: every}[of_stm]
    return "\n".join(path.read_text("utf-8") for path in paths)


def is_cited(section):
    number = section.removeprefix("STM ")
    text = code(number != section if number.startswith(("13", "15")) else None)
    if "." not in number:
        return bool(re.search(rf"chapter {number}\b", text))
    return bool(re.search(rf"(?<![\w.]){re.escape(number)}(?!\d)", text))


def test_every_section_is_listed_once():
    parts = [f"{section}.{part}" for section, parts in CONTENTS.items() for part in parts]
    assert sorted(row[0] for row in ROWS) == sorted([*parts, *WHOLE_CHAPTERS])


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row[0])
def test_a_row_is_borne_out(row):
    section, _, tests, _ = row
    links = re.findall(r"\[(\w+)\]\((.+?)\)", tests)
    is_built = tests != "not built"
    assert bool(links) == is_built
    for name, file in links:
        assert f"\ndef test_{name}(" in (PAGE.parent / file).read_text("utf-8")
    assert is_cited(section) == is_built
