"""A state of the display that is worth a designer's look, and how a new display gets there."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from attrs import frozen

from dmi.app.assembly import DisplayConfig, build_display
from dmi.clock import ManualClock
from dmi.codec import evc, stm
from dmi.evc.scenario import parse_line
from dmi.model.button_names import BY_REQUEST, OF_DEFAULT_WINDOW, OF_SUB_WINDOWS
from dmi.model.display import Display
from dmi.model.onboard import Onboard
from dmi.model.stm.module import Unheard
from dmi.model.stm.service import Service
from dmi.protocols.native import NativeAdapter

_BUTTONS = (*OF_DEFAULT_WINDOW, *OF_SUB_WINDOWS, *BY_REQUEST, "enter")
_FULLY_FITTED = Onboard(radio_systems=("GSM-R", "FRMCS"))  # So that every window can open.


@frozen
class Situation:
    """`lines` are a scenario's, and `stm_frames(soft_keys)` what an STM then sends."""

    group: str
    name: str
    lines: tuple[str, ...]
    stm_frames: Callable[[bool], Sequence[bytes]] | None = None
    language: str | None = None
    dial: int | None = None

    @property
    def title(self) -> str:
        return f"{self.group}: {self.name}"

    def bring_about(self, display: Display, clock: ManualClock) -> None:
        if not self.lines:
            display.evc.link_lost()
        for line in self.lines:
            tell(display, line)
            clock.advance(1)
        if self.stm_frames:
            frames = self.stm_frames(display.technology.soft_keys)
            messages = [stm.decode(frame) for frame in frames]
            display.stms.connect(messages[0].nid_stm, Unheard())
            for message in messages:
                display.stms.receive(message)
        clock.advance(0)


def blank_display(
    clock: ManualClock, services: Mapping[int, Service], theme: str | Path | None = None
) -> Display:
    config = DisplayConfig(onboard=_FULLY_FITTED, services=services, theme=theme)
    display = build_display(clock, config)
    display.stms.are_expected = False  # Or each situation would first make room for 48 objects.
    return display


def tell(display: Display, line: str) -> None:
    """One line of a scenario, by way of its bytes. Raises ValueError."""
    second = parse_line(line, _BUTTONS)
    for message in NativeAdapter().read(b"".join(map(evc.encode, second.messages))):
        display.evc.receive(message.updates)
    for button in second.presses:
        display.input.activate(button)
