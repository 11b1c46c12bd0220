"""The positions of the reconstructed configurations."""

from collections.abc import Iterable, Mapping

from dmi.conformance.spec.areas import MENU_AREAS, MOVABLE_AREAS, Box, Technology, areas, top_of
from dmi.conformance.spec.configuration import Place, Places

_SHARED_AREAS = ("C2", "C3", "C4", "C5", "C6", *(f"G{n}" for n in range(1, 11)))
_H_KEYS = ("H2", "H3", "H4")
_RIGHT_KEYS = ("F6", "F7", "F8", "F9", "F10")
# In 7a.8, the position that takes each movable area's own place.
HOME_POSITIONS = {area: id for id, area in enumerate(MOVABLE_AREAS, 9)}


def unified(technology: Technology) -> Places:
    """DMI 9.5.1.2"""
    buttons = (*_SHARED_AREAS,) if technology == "touch" else ("F10", *_H_KEYS)
    return _in_areas(technology, ("F8", "F9", *buttons), ("B3", "B4", "B5", "H1", *_SHARED_AREAS))


def unified_with_two_moved(technology: Technology) -> Places:
    x, y, _, _ = areas(technology)["D7"]
    moved = _moved(technology, {"B7": (x, y), "C7": (x, y + 50)}, top=0)
    return Places(unified(technology).positions, moved)


def three_indicators(technology: Technology, *buttons: str) -> Places:
    return _in_areas(technology, buttons, ("B3", "B4", "B5"))


def eight_positions(technology: Technology) -> Places:
    """Over D and G, with position 2 merged from two. An icon fills only those for touch."""
    width, tall, low = (120, 80, 66) if technology == "touch" else (123, 84, 70)
    rows = [
        (tall, {2: 2 * width}),
        (tall, {1: width, 8: width}),
        (low, {3: width, 4: width}),
        (low, {5: width, 6: width}),
        (low, {7: width}),
    ]
    return _both_kinds(technology, _in_rows(334, top_of(technology), rows), _RIGHT_KEYS)


def over_the_etcs_areas(technology: Technology) -> Places:
    """Eight where the dial and the planning area were, then one in each movable area's place."""
    rows = [(100, dict.fromkeys(ids, 131)) for ids in ((1, 2, 3, 4), (5, 6, 7, 8))]
    boxes = _in_rows(54, top_of(technology) + 54, rows)
    boxes |= {id: areas(technology)[area] for area, id in HOME_POSITIONS.items()}
    moved = _all_moved(technology, _RIGHT_KEYS)
    if technology == "softkey":
        moved |= {
            area: Place(areas(technology)[key], key)
            for area, key in zip(MENU_AREAS, _RIGHT_KEYS, strict=True)
        }
    return Places(_both_kinds(technology, boxes, MENU_AREAS).positions, moved)


def most_positions(technology: Technology) -> Places:
    rows = {
        "touch": [
            (62, {1: 80, 2: 80, 3: 120, 4: 120, 5: 120, 6: 120}),
            (84, {7: 140, 8: 160, 16: 200, 17: 140}),
            (46, {9: 90, 10: 100, 11: 110, 12: 70, 18: 90, 19: 90, 20: 90}),
            (52, {13: 130, 14: 120, 15: 110, 21: 280}),
            (52, {22: 130, 23: 120, 24: 110}),
        ],
        "softkey": [(70, {1: 180, 2: 140, 3: 140, 4: 140}), (80, {5: 140, 6: 130, 7: 150, 8: 170})],
    }
    boxes = _in_rows(0, top_of(technology) + 54, rows[technology])
    positions = _both_kinds(technology, boxes, _RIGHT_KEYS).positions
    return Places(positions, _all_moved(technology, MENU_AREAS[::-1]))


def _in_areas(technology: Technology, buttons: Iterable[str], indicators: Iterable[str]) -> Places:
    boxes, has_keys = areas(technology), technology == "softkey"
    keyed = {id: Place(boxes[area], area * has_keys) for id, area in enumerate(buttons, 1)}
    plain = {id: Place(boxes[area]) for id, area in enumerate(indicators, 1) if area in boxes}
    return Places({"button": keyed, "indicator": plain})


def _in_rows(left: int, y: int, rows: list[tuple[int, dict[int, int]]]) -> dict[int, Box]:
    """A row is its height, and the widths by position."""
    boxes = {}
    for height, widths in rows:
        x = left
        for id, width in widths.items():
            boxes[id] = Box(x, y, width, height)
            x += width
        y += height
    return dict(sorted(boxes.items()))


def _both_kinds(
    technology: Technology, boxes: Mapping[int, Box], f_keys: tuple[str, ...]
) -> Places:
    """Eight keys are free, so further positions share them."""
    keys = (*f_keys, *_H_KEYS) if technology == "softkey" else ("",)
    buttons = {id: Place(box, keys[(id - 1) % len(keys)]) for id, box in boxes.items()}
    return Places({"button": buttons, "indicator": {id: Place(box) for id, box in boxes.items()}})


def _all_moved(technology: Technology, menu_keys: tuple[str, ...]) -> dict[str, Place]:
    corners = {
        **{"A4": (0, 1), "C8": (0, 27), "F1": (56, 2), "F2": (120, 2), "F3": (184, 2)},
        **{"B7": (250, 2), "C7": (290, 2), "F4": (336, 2), "F5": (400, 2), "C1": (466, 2)},
        **{"C9": (0, 375), "E1": (0, 400), "G13": (334, 400)},
    }
    moved = _moved(technology, corners, top_of(technology))
    if technology == "softkey":
        for area, key in zip(MENU_AREAS, menu_keys, strict=True):
            moved[area] = Place(moved[area].box, key)
    return moved


def _moved(
    technology: Technology, corners: Mapping[str, tuple[int, int]], top: int
) -> dict[str, Place]:
    sizes = areas(technology)
    return {area: Place(Box(x, top + y, *sizes[area].size)) for area, (x, y) in corners.items()}
