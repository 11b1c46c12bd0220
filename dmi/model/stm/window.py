"""What the active STM changes in the default window: buttons, flashing and supervision."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from attrs import evolve

from dmi.clock import Clock
from dmi.codec.stm import packet
from dmi.codec.stm_packets import Nid
from dmi.model.buttons import Button, Kind
from dmi.model.supervision import Supervision

if TYPE_CHECKING:
    from dmi.model.stm.module import Stm
_PRESSED, _RELEASED = 0, 1
_MENU_AREAS = {"main": "F1", "override": "F2", "dataView": "F3", "special": "F4", "settings": "F5"}


def button_name(position_id: int) -> str:
    return f"stm{position_id}"


def national_buttons(stm: "Stm", clock: Clock, started: float) -> Iterator[Button]:
    """The latest first, as it lies on top. Time stamps count from `started`."""
    channel = stm.channel

    def report(id: int, event: int) -> None:
        if stm.channel is not channel:
            return  # A new connection knows of no button that is down.
        stamp = round((clock.now() - started) * 1000) % 2**32
        values = {"NID_BUTTON": id, "Q_BUTTON": event, "T_BUTTONEVENT": stamp}
        stm.send(packet(Nid.BUTTON_EVENTS, events=[values]))

    for national in reversed(stm.objects.shown.values()):
        if national.is_button:
            yield Button(
                button_name(national.position.id),
                partial(report, national.id, _PRESSED),
                Kind.HELD,
                enabled=stm.channel is not None,
                key=national.position.key,
                is_placed=True,
                subject=(stm, channel, national.id),
                on_release=partial(report, national.id, _RELEASED),
            )


def with_moved_keys(stm: "Stm", buttons: Iterable[Button]) -> Iterator[Button]:
    """13.5.1.1.10"""
    moved = {
        str(moved_area.area): moved_area for moved_area in stm.service.config.softkey.moved_areas
    }
    for button in buttons:
        area = moved.get(_MENU_AREAS.get(button.name, ""))
        yield evolve(button, key=area.key or button.key, is_placed=True) if area else button


def flashing_rates(stm: "Stm") -> set[float]:
    options = stm.service.config.flashing
    rates = {"slow": options.slow_hz, "fast": options.fast_hz}
    return {
        rates[shown.style.flashing] for shown in stm.objects.shown.values() if shown.style.flashing
    }


def with_national_supervision(stm: "Stm", etcs: Supervision) -> Supervision:
    national = stm.supervision
    return evolve(
        etcs,
        pointer_colour=national.pointer_colour,
        release_digits=national.release_digits,
        release_colour=national.release_colour,
        bar_distance=national.bar_distance,
        digital_distance=national.digital_distance,
    )
