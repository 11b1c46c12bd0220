"""An STM's customisable DMI (13.5), shaped like its file and held to the ranges of 13.5.1.2."""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal, get_args

from attrs import field, fields, frozen

from dmi.limits import check_distinct, within
from dmi.model.stm.areas import AREAS, Rect

Key = Literal["", "F1", "F2", "F3", "F4", "F5", "F6", "F7", "F8", "F9", "F10", "H2", "H3", "H4"]
MovableArea = Literal["A4", "B7", "C1", "C7", "C8", "C9", "E1", "F1", "F2", "F3", "F4", "F5", "G13"]
_MENU_KEYS = ("F1", "F2", "F3", "F4", "F5")
_GRID = Rect(0, 0, 640, 480)


@frozen
class Style:
    id: int = field(validator=within(1, 255))
    font_size: int = field(default=10, validator=within(8, 60))
    horizontal: Literal["left", "centre", "center", "right"] = "centre"
    vertical: Literal["upper", "centre", "center", "lower"] = "centre"


@frozen
class Position:
    id: int = field(validator=within(1, 24))
    x: int = field(validator=within(0, 639))
    y: int = field(validator=within(0, 479))
    width: int = field(validator=within(8, 640))
    height: int = field(validator=within(8, 480))
    key: Key = ""

    def __attrs_post_init__(self) -> None:
        for name, end, limit in (
            ("x + width", self.x + self.width, _GRID.width),
            ("y + height", self.y + self.height, _GRID.height),
        ):
            if end > limit:
                raise ValueError(f"{name}: {end} is off the grid, which ends at {limit}")

    @cached_property
    def rect(self) -> Rect:
        return Rect(self.x, self.y, self.width, self.height)


@frozen
class MovedArea:
    area: MovableArea
    x: int = field(validator=within(0, 639))
    y: int = field(validator=within(0, 479))
    key: Key = ""

    def rect(self, *, soft_keys: bool) -> Rect:
        """It keeps its size (13.5.1.1.10c), as far as the grid reaches."""
        _, _, width, height = AREAS[soft_keys][self.area]
        return Rect(
            self.x, self.y, min(width, _GRID.width - self.x), min(height, _GRID.height - self.y)
        )


@frozen
class Places:
    """Where things go in one technology."""

    button_positions: tuple[Position, ...] = ()
    indicator_positions: tuple[Position, ...] = ()
    moved_areas: tuple[MovedArea, ...] = ()


@frozen
class IconFile:
    id: int = field(validator=within(1, 255))
    file: str
    text_upon: bool = False


@frozen
class SoundFile:
    id: int = field(validator=within(1, 255))
    file: str


@frozen
class FlashingOptions:
    slow_hz: float = field(default=1.0, validator=within(0.5, 8))
    fast_hz: float = field(default=2.0, validator=within(0.5, 8))
    style: Literal["frame", "area"] = "frame"


@frozen
class StmConfig:
    nid_stm: int = field(validator=within(0, 254))
    name: str = ""
    supervision: Literal["none", "etcs", 140, 180, 250, 400] = "etcs"
    flashing: FlashingOptions = FlashingOptions()
    buttons: tuple[Style, ...] = ()
    indicators: tuple[Style, ...] = ()
    icons: tuple[IconFile, ...] = ()
    sounds: tuple[SoundFile, ...] = ()
    touch: Places = Places()
    softkey: Places = Places()

    def __attrs_post_init__(self) -> None:
        for name in ("buttons", "indicators", "icons", "sounds"):
            check_distinct(name, "id", getattr(self, name))
        _check_places("touch", self.touch, soft_keys=False)
        _check_places("softkey", self.softkey, soft_keys=True)
        _check_keys(self.softkey)


def buttons_under_menu(places: Places) -> Iterator[tuple[int, str]]:
    """Touch positions that an ETCS button lies over, as it was not moved (13.5.1.1.10a)."""
    moved = {
        str(moved_area.area): moved_area.rect(soft_keys=False) for moved_area in places.moved_areas
    }
    for area in _MENU_KEYS:
        rect = moved.get(area, AREAS[False][area])
        yield from (
            (position.id, area)
            for position in places.button_positions
            if position.rect.overlaps(rect)
        )


def _check_places(table: str, places: Places, *, soft_keys: bool) -> None:
    kept = {"the text messages": "E5-E11"}  # 9.4.1.2
    if soft_keys:
        kept["the keys that scroll and acknowledge"] = "H5-H7"
    for name in (attribute.name for attribute in fields(Places)):
        entries = getattr(places, name)
        check_distinct(f"{table}.{name}", "area" if name == "moved_areas" else "id", entries)
        for index, entry in enumerate(entries):
            rect = entry.rect(soft_keys=soft_keys) if isinstance(entry, MovedArea) else entry.rect
            if isinstance(entry, MovedArea):
                _check_moved(f"{table}.{name}[{index}]", entry, soft_keys=soft_keys)
            for owner, area in kept.items():
                if rect.overlaps(other := AREAS[soft_keys][area]):
                    raise ValueError(
                        f"{table}.{name}[{index}]: it lies over {owner} (x {other.x} to "
                        f"{other.x + other.width}, y {other.y} to {other.y + other.height})"
                    )


def _check_moved(place: str, moved: MovedArea, *, soft_keys: bool) -> None:
    areas, rect = AREAS[soft_keys], moved.rect(soft_keys=soft_keys)
    _, _, width, height = areas[moved.area]
    if soft_keys and moved.area in _MENU_KEYS:
        width = areas["H2"].width  # Its label may go beside one of those narrower keys.
        centre = Rect(rect.x + rect.width // 2, rect.y + rect.height // 2, 1, 1)
        under = next(
            (key for key in get_args(Key) if key and centre.overlaps(areas[key])), moved.area
        )
        if not moved.key and under != moved.area:
            raise ValueError(f"{place}: key: it is missing, and {moved.area} now lies at {under}")
    if rect.width < width or rect.height < height:
        raise ValueError(
            f"{place}: {moved.area} is off the grid; x may be up to {_GRID.width - width} "
            f"and y up to {_GRID.height - height}"
        )


def _check_keys(places: Places) -> None:
    """The five ETCS buttons stay within reach (9.2.1.2)."""
    moved = {moved.area: moved.key for moved in places.moved_areas if moved.key}
    owners: dict[str, str] = {}
    for area in _MENU_KEYS:
        key = moved.get(area, area)  # type: ignore[call-overload]
        if key in owners:
            raise ValueError(f"softkey.moved_areas: key {key} serves both {owners[key]} and {area}")
        owners[key] = area
    for index, position in enumerate(places.button_positions):
        place = f"softkey.button_positions[{index}]: key"
        if not position.key:
            raise ValueError(f"{place}: it is missing; F1 to F10 and H2 to H4 are allowed")
        if position.key in owners:
            raise ValueError(f"{place}: {position.key} is taken; move area {owners[position.key]}")
