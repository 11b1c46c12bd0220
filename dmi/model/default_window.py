"""The buttons and symbols of the default window."""

from collections.abc import Callable, Iterator
from functools import partial

from attrs import frozen

from dmi.etcs import DisplayAction, Symbol, Topic, WindowButton, items
from dmi.etcs.requests import Acknowledged
from dmi.model import symbols
from dmi.model.acknowledgements import Acknowledgements
from dmi.model.buttons import Button, Kind
from dmi.model.national_modes import shown_conditions, shown_value
from dmi.model.outbox import Outbox
from dmi.model.phrases import YES, phrase
from dmi.model.planning import Planning
from dmi.model.reports import Reports
from dmi.model.state import DriverState, EvcState, Toggle
from dmi.model.supervision import TOGGLE_MODES
from dmi.model.supervisor import Supervisor
from dmi.model.texts import Texts
from dmi.model.track_conditions import TrackConditions
from dmi.model.windows.base import Host

_WINDOW_LABELS = {  # Table 18
    WindowButton.MAIN: phrase("Main"),
    WindowButton.OVERRIDE: phrase("Over-\nride"),
    WindowButton.DATA_VIEW: phrase("Data\nview"),
    WindowButton.SPECIAL: phrase("Spec"),
    WindowButton.SETTINGS: "",
}
# 5.3.2.7: name, step, soft key, then the symbols when enabled and when disabled.
_SCROLL_BUTTONS = (
    ("textUp", -1, "H5", Symbol.NA13, Symbol.NA15),
    ("textDown", 1, "H6", Symbol.NA14, Symbol.NA16),
)
_ZOOM_BUTTONS = (
    ("zoomIn", -1, "H3", (Symbol.NA03, Symbol.NA07), (Symbol.NA05, Symbol.NA09)),
    ("zoomOut", 1, "H2", (Symbol.NA04, Symbol.NA08), (Symbol.NA06, Symbol.NA10)),
)
_HIDE_AND_SHOW = {
    Toggle.SPEED_INFO: (DisplayAction.HIDE_SPEED_INFO, DisplayAction.SHOW_SPEED_INFO),
    Toggle.TUNNEL: (DisplayAction.HIDE_TUNNEL, DisplayAction.SHOW_TUNNEL),
    Toggle.POSITION: (DisplayAction.HIDE_POSITION, DisplayAction.SHOW_POSITION),
}


@frozen
class DefaultWindow:
    host: Host
    state: EvcState
    driver: DriverState
    supervisor: Supervisor
    planning: Planning
    texts: Texts
    requests: Acknowledgements
    track_conditions: TrackConditions
    reports: Reports
    outbox: Outbox

    def buttons(self, open_window: Callable[[WindowButton], None]) -> Iterator[Button]:
        """Where two want one soft key, the first has it."""
        translate = self.host.translate
        for number, (window, label) in enumerate(_WINDOW_LABELS.items(), 1):
            action, key = partial(open_window, window), f"F{number}"
            symbol = None if label else Symbol.SE04
            yield Button(window, action, label=translate(label), symbol=symbol, key=key)
        if self._asks_track_ahead_free():
            yield Button("trackAheadFree", self._confirm_free, label=translate(YES), key="H3")
        yield from self._toggle_buttons()
        if ato := self.supervisor.now.ato:
            yield from ato.buttons(self.outbox.send)
        for name, step, key, enabled_symbol, disabled_symbol in _SCROLL_BUTTONS:
            enabled, action = self.texts.can_scroll(step), partial(self._scroll, step)
            symbol = enabled_symbol if enabled else disabled_symbol
            yield Button(name, action, Kind.REPEAT, enabled, symbol=symbol, key=key)
        if self.supervisor.now.planning_shown:
            for name, step, key, enabled_symbols, disabled_symbols in _ZOOM_BUTTONS:
                enabled, action = self.planning.can_zoom(step), partial(self.planning.zoom, step)
                symbol, on_key = enabled_symbols if enabled else disabled_symbols
                yield Button(name, action, Kind.UP, enabled, "", symbol, key, on_key)

    def symbols(self) -> list[Symbol | None]:
        """All that it shows, but for those on buttons."""
        ato = self.supervisor.now.ato
        return [
            *(ato.symbols() if ato else ()),
            *symbols.by_area(self.state, self.driver, self.requests),
            *shown_conditions(self.state, self.track_conditions),
            symbols.tunnel(self.state) if Toggle.TUNNEL in self.driver.toggled_on else None,
            Symbol.LS01 if self.supervisor.now.lowest_speed is not None else None,
            Symbol.DR02 if self._asks_track_ahead_free() else None,
        ]

    def read_on(self) -> None:
        self._scroll(self.texts.box.lines)

    def _toggle_buttons(self) -> Iterator[Button]:
        has_tunnel = shown_value(self.state, items.TUNNEL_DISTANCE) is not None  # 8.2.3.6.4
        has_position = shown_value(self.state, items.GEOGRAPHICAL_POSITION) is not None  # 8.4.4.4
        for toggle, symbol, key, exists in (
            (Toggle.TUNNEL, Symbol.DR05, "F6", has_tunnel),
            (Toggle.SPEED_INFO, Symbol.DR01, "F7", self.state.mode in TOGGLE_MODES),  # 8.2.2.4
            (Toggle.POSITION, Symbol.DR03, "F8", has_position),
        ):
            if exists:
                yield Button(toggle, partial(self._toggle, toggle), symbol=symbol, key=key)

    def _toggle(self, toggle: Toggle) -> None:
        self.driver.toggled_on ^= {toggle}
        self.reports.action(_HIDE_AND_SHOW[toggle][toggle in self.driver.toggled_on])

    def _scroll(self, step: int) -> None:
        self.texts.scroll(step)
        self.reports.action(DisplayAction.SCROLL_UP if step < 0 else DisplayAction.SCROLL_DOWN)

    def _asks_track_ahead_free(self) -> bool:
        is_shown = shown_value(self.state, items.TRACK_AHEAD_FREE)
        return is_shown and items.TRACK_AHEAD_FREE not in self.driver.outdated

    def _confirm_free(self) -> None:
        self.driver.outdated.add(items.TRACK_AHEAD_FREE)
        self.outbox.send(Acknowledged(Topic.TRACK_AHEAD_FREE))
