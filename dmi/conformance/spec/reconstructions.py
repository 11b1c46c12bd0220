"""Configurations 7a.1 to 7a.9, built from configurations.toml and the sets that it names."""

from itertools import cycle

from dmi.conformance.spec.areas import TECHNOLOGIES, Box, Technology, areas, top_of
from dmi.conformance.spec.configuration import Configuration, Icon, Place, Places, Style
from dmi.conformance.spec.requests import KINDS, Kind, Tones
from dmi.conformance.spec.tables import Table, read_table, rows_for

_HORIZONTAL = {"L": "left", "C": "centre", "R": "right"}
_VERTICAL = {"U": "upper", "C": "centre", "L": "lower"}
_OPTIONS = ("summary", "supervision", "slow_hz", "fast_hz", "flashing_style", "is_unified")


def _configuration(name: str, table: Table) -> Configuration:
    number, sounds = int(name.removeprefix("7a.")), table.get("sounds", 0)
    return Configuration(
        name,
        nid_stm=100 + number,
        places={technology: _places(technology, table) for technology in TECHNOLOGIES},
        styles={kind: _styles(table[kind]["styles"]) if kind in table else {} for kind in KINDS},
        icons=_icons(number, table["icons"], table["text_upon"]) if "icons" in table else {},
        sounds={id: _melody(number, id, 2 if sounds > 5 else 5) for id in range(1, sounds + 1)},
        **{option: table[option] for option in _OPTIONS if option in table},
    )


def _places(technology: Technology, table: Table) -> Places:
    boxes, top, has_keys = areas(technology), top_of(technology), technology == "softkey"

    def rows(name: str | None) -> Table:
        return rows_for(technology, read_table("places")[name]) if name else {}

    def position(kind: Kind, row: Table) -> Place:
        box = boxes[row["area"]] if "area" in row else Box(*row["box"]).moved(0, top)
        return Place(box, row["key"] if has_keys and kind == "button" else "")

    def positions(kind: Kind) -> dict[int, Place]:
        found = rows(table.get(kind, {}).get("positions"))
        return {int(id): position(kind, found[id]) for id in sorted(found, key=int)}

    def moved(area: str, row: Table) -> Place:
        x, y = row["corner"]
        return Place(Box(x, top + y, *boxes[area].size), row.get("key", "") if has_keys else "")

    moved_areas = {area: moved(area, row) for area, row in rows(table.get("moved")).items()}
    return Places({kind: positions(kind) for kind in KINDS}, moved_areas)


def _styles(name: str) -> dict[int, Style]:
    return {
        id: Style(int(code[2:]), _HORIZONTAL[code[0]], _VERTICAL[code[1]])
        for id, code in _by_id(read_table("identifiers")["styles"][name]).items()
    }


def _icons(number: int, name: str, text_upon: str) -> dict[int, Icon]:
    icons = {}
    for id, size in _by_id(read_table("identifiers")["icons"][name]).items():
        width, height = map(int, size.split("x"))
        icons[id] = Icon(width, height, number << 8 | id, id in _ids(text_upon))
    return icons


def _by_id(table: Table) -> dict[int, str]:
    ranges = (zip(_ids(ids), cycle(values.split())) for ids, values in table.items())
    return {id: value for pairs in ranges for id, value in pairs}


def _ids(text: str) -> range:
    """One such as 43, or a range such as 1-8."""
    first, _, last = text.partition("-")
    return range(int(first), int(last or first) + 1)


def _melody(number: int, id: int, notes: int) -> Tones:
    """The first two notes tell every sound of every STM from all others."""
    steps = (10 + 2 * (id % 16), 44 + id // 16 + 16 * (number % 2), *range(12 + number, 40, 5))
    return tuple((32 * step, 0.1) for step in steps[:notes])


CONFIGURATIONS = {
    name: _configuration(name, table) for name, table in read_table("configurations").items()
}
