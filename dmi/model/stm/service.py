"""The customisable DMI service of one STM, or the unified one (13.1)."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from attrs import field, frozen

from dmi.model.sounds import Wave
from dmi.model.stm.areas import AREAS
from dmi.model.stm.config import Places, Position, StmConfig, Style

# It serves every id, also 0, which a packet can hold (SUBSET-058 8.1.64) but a file cannot list.
_DEFAULT_STYLE = Style(id=1)


@frozen
class Icon:
    path: Path
    width: int
    height: int
    text_upon: bool
    saved: int = 0  # When its file last changed.


@frozen(eq=False, slots=False)
class Service:
    config: StmConfig
    icons: Mapping[int, Icon] = field(factory=dict)
    waves: Mapping[int, Wave] = field(factory=dict)

    def places(self, *, soft_keys: bool) -> Places:
        return self.config.softkey if soft_keys else self.config.touch

    def style(self, id: int, *, is_button: bool) -> Style | None:
        """None for an unknown id. A file that lists no ids allows them all, as 9.5.2.2 has them."""
        listed = self._styles[is_button]
        return listed.get(id) if listed else _DEFAULT_STYLE

    @cached_property
    def _styles(self) -> dict[bool, dict[int, Style]]:
        lists = {True: self.config.buttons, False: self.config.indicators}
        return {
            is_button: {style.id: style for style in styles} for is_button, styles in lists.items()
        }


def _unified_places(*, soft_keys: bool) -> Places:
    """9.5.1.2"""
    shared = ["C2", "C3", "C4", "C5", "C6", *(f"G{n}" for n in range(1, 11))]
    buttons = ["F8", "F9", "F10", "H2", "H3", "H4"] if soft_keys else ["F8", "F9", *shared]
    areas = AREAS[soft_keys]
    return Places(
        tuple(
            Position(id, *areas[name], key=name if soft_keys else "")  # type: ignore[arg-type]
            for id, name in enumerate(buttons, 1)
        ),
        tuple(
            Position(id, *areas[name])
            for id, name in enumerate(["B3", "B4", "B5", "H1", *shared], 1)
            if name in areas
        ),
    )


UNIFIED = Service(
    StmConfig(0, touch=_unified_places(soft_keys=False), softkey=_unified_places(soft_keys=True))
)
