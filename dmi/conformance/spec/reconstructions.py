"""Configurations 7a.1 to 7a.9, reconstructed: SUBSET-074-2-7-a, which has them, is not at hand.

Identifiers, font sizes, alignments, flashing and which icon fills which position are as the button
cases reveal them. Coordinates, pictures, sounds, and who has which dial and moved areas, are ours.
"""

from collections.abc import Callable, Container, Iterable, Mapping
from typing import Any

from dmi.conformance.spec import layouts
from dmi.conformance.spec.areas import TECHNOLOGIES, Technology
from dmi.conformance.spec.configuration import Configuration, Icon, Places, Style
from dmi.conformance.spec.requests import Tones

_ALL_IDS = range(1, 256)
_HORIZONTAL = {"L": "left", "C": "centre", "R": "right"}
_VERTICAL = {"U": "upper", "C": "centre", "L": "lower"}


def _style(code: str) -> Style:
    """As the official captions spell it: LU08 is left, upper, 8 cells."""
    return Style(int(code[2:]), _HORIZONTAL[code[0]], _VERTICAL[code[1]])


def _styles(ids: Iterable[int], codes: str) -> dict[int, Style]:
    return dict(zip(ids, map(_style, codes.split()), strict=True))


def _plain(ids: Iterable[int]) -> dict[int, Style]:
    return dict.fromkeys(ids, Style())


def _sixteen_styles() -> dict[int, Style]:
    first = _styles(range(1, 9), "LU08 LC12 LL16 CU20 CC40 CL60 RU08 RC12")
    return first | _styles(range(16, 129, 16), "LU20 LC24 LL32 CU20 CC40 CL60 RC12 RL16")


def _most_styles() -> dict[int, Style]:
    """From id 17 on, each set of 24 has one alignment, and larger fonts than the set before."""
    alignments = ("RU", "RL", "RC", "LU", "LL", "LC", "CU", "CL", "CC", "RU", "CC")
    growth = (1, 1, 4, 4, 4, 4, 5, 9, 2, 2, 2, 2, 4, 4, 4, 19, *[4] * 8)
    styles = {}
    for id in _ALL_IDS:
        number, index = divmod(id - 1, 24)
        styles[id] = _style(f"{alignments[number]}{min(8 + number * growth[index], 60)}")
    first = "LU08 RU08 LC12 RC12 LL16 CU20 CC40 CL60 RC12 RL16 LU20 CU20 LC24 LL32 CC40 CL60"
    return styles | _styles(range(1, 17), first)


def _sixteen_icon_sizes() -> dict[int, tuple[int, int]]:
    """And number 45, which one official case asks for."""
    return {
        **dict.fromkeys((1, 2), (36, 36)),
        **dict.fromkeys(range(10, 14), (60, 33)),
        **dict.fromkeys((20, 21), (60, 66)),
        **{30: (120, 80), 31: (240, 80), 32: (120, 80)},
        **dict.fromkeys(range(40, 46), (120, 66)),
    }


def _most_icon_sizes() -> dict[int, tuple[int, int]]:
    """The sizes come round every 32 ids. Half of them are those of a position."""
    touch, keys = (layouts.most_positions(kind).positions["button"] for kind in TECHNOLOGIES)
    fills = {9: 12, 17: 10, 18: 13, 25: 3, 26: 6, 28: 9, 31: 14, 0: 15}
    sizes = {n: (20 + n, 45 - n) for n in range(32)}
    sizes |= {n: place.box.size for n, place in keys.items()}
    sizes |= {n: touch[position].box.size for n, position in fills.items()}
    return {id: sizes[id % 32] for id in _ALL_IDS}


def _melody(number: int, id: int, notes: int) -> Tones:
    """The first two notes tell every sound of every STM from all others."""
    steps = (10 + 2 * (id % 16), 44 + id // 16 + 16 * (number % 2), *range(12 + number, 40, 5))
    return tuple((32 * step, 0.1) for step in steps[:notes])


def _configuration(
    number: int,
    summary: str,
    layout: Callable[[Technology], Places],
    buttons: Mapping[int, Style],
    indicators: Mapping[int, Style] | None = None,
    *,
    icon_sizes: Mapping[int, tuple[int, int]] | None = None,
    text_upon: Container[int] = (),
    sounds: int = 0,
    **options: Any,
) -> Configuration:
    return Configuration(
        f"7a.{number}",
        100 + number,
        summary,
        {technology: layout(technology) for technology in TECHNOLOGIES},
        {"button": buttons, "indicator": indicators or buttons},
        {
            id: Icon(*size, number << 8 | id, id in text_upon)
            for id, size in (icon_sizes or {}).items()
        },
        {id: _melody(number, id, 2 if sounds > 5 else 5) for id in range(1, sounds + 1)},
        **options,
    )


def _with_eight_positions(number: int, **options: Any) -> Configuration:
    return _configuration(
        number,
        "Sixteen styles, eight positions",
        layouts.eight_positions,
        _sixteen_styles(),
        icon_sizes=_sixteen_icon_sizes(),
        text_upon=[43],
        sounds=5,
        **options,
    )


CONFIGURATIONS = {
    config.name: config
    for config in (
        _configuration(1, "Unified service", layouts.unified, _plain(_ALL_IDS), is_unified=True),
        _configuration(2, "Three indicators", layouts.three_indicators, {}, _plain([1, 2, 3])),
        _configuration(
            3,
            "Three indicators, two buttons",
            lambda technology: layouts.three_indicators(technology, "F8", "F9"),
            _plain([1, 2]),
            _plain([1, 2, 3]),
            icon_sizes=dict.fromkeys(range(1, 7), (36, 36)) | dict.fromkeys((127, 128), (60, 50)),
            text_upon=[6],
            sounds=2,
            supervision=140,
        ),
        _configuration(
            4, "Unified positions", layouts.unified_with_two_moved, _plain(range(1, 21)), sounds=2
        ),
        _with_eight_positions(5, supervision=180),
        _with_eight_positions(6, supervision=250, slow_hz=0.5, fast_hz=1, flashing_style="area"),
        _with_eight_positions(7, supervision=400, slow_hz=4, fast_hz=8),
        _configuration(
            8,
            "Sixteen styles, positions over the ETCS areas",
            layouts.over_the_etcs_areas,
            _sixteen_styles(),
            supervision="none",
        ),
        _configuration(
            9,
            "The most of everything",
            layouts.most_positions,
            _most_styles(),
            icon_sizes=_most_icon_sizes(),
            text_upon=range(193, 256),
            sounds=255,
            supervision="none",
            slow_hz=4,
            fast_hz=8,
        ),
    )
}
