"""The tables of docs/integrator/protocol.md say what the codec does."""

import re

from dmi import resources
from dmi.codec.evc_items import ITEMS, PROFILES, Direction
from dmi.codec.evc_values import Choice, Flag, NamedText, Octets, Real, Several, Text, Whole, Word
from dmi.model.system_status import STATUSES

PAGE = (resources.ROOT / "docs" / "integrator" / "protocol.md").read_text("utf-8")
EVERY_ITEM = ITEMS | PROFILES
WAYS = {Direction.TO_DISPLAY: "in", Direction.TO_EVC: "out", Direction.BOTH: "both"}
TYPES = {
    Real: "float",
    Flag: "flag",
    Text: "text",
    NamedText: "text",
    Word: "word",
    Choice: "code",
    Several: "codes",
    Octets: "bytes",
}


def rows(heading):
    section = PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    lines = [line for line in section.splitlines() if line.startswith("|")]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[2:]]


def names(cell):
    return re.findall("`(.+?)`", cell)


def type_of(item):
    if isinstance(item.kind, Whole):
        return {1: "byte", 4: "int"}[item.kind.size]
    return "points" if item.name in PROFILES else TYPES[type(item.kind)]


def codes(cell):
    return {
        code: name
        for first, run in re.findall(r"\*\*(\w\w)\*\*([^*]+)", cell)
        for code, name in enumerate(run.split(), int(first, 16))
    }


def test_every_item_is_listed_with_its_id_direction_and_type():
    assert [row[:4] for row in rows("Items")] == sorted(
        [f"0x{item.id:02X}", f"`{item.name}`", WAYS[item.direction], type_of(item)]
        for item in EVERY_ITEM.values()
    )


def test_every_word_is_listed():
    listed = {names(row[1])[0]: tuple(names(row[4])) for row in rows("Items") if row[3] == "word"}
    assert listed == {
        item.name: item.kind.names for item in ITEMS.values() if isinstance(item.kind, Word)
    }


def test_every_code_is_listed():
    kinds = {name: getattr(item.kind, "choice", item.kind) for name, item in EVERY_ITEM.items()}
    listed = {name: codes(cell) for items, cell in rows("Codes") for name in names(items)}
    assert listed == {name: kind.names for name, kind in kinds.items() if isinstance(kind, Choice)}


def test_system_statuses_are_grouped_by_how_they_end():
    cells = [cell for _, cell in rows("System status messages")]
    by_end = {}
    for code, status in STATUSES.items():
        by_end.setdefault(status.end, set()).add(code)
    assert {frozenset(names(cell)) for cell in cells} == set(map(frozenset, by_end.values()))
    starred = set(re.findall(r"`(\w+)`\\\*", " ".join(cells)))
    assert starred == {code for code, status in STATUSES.items() if status.may_trip}
