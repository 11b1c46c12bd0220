"""Symbols, the clock and the geographical position."""

from PySide6.QtQml import QQmlEngine

from dmi.etcs import items
from dmi.etcs.terms import Topic
from dmi.model import symbols
from dmi.model.acknowledgements import TEXT_TOPICS
from dmi.model.display import Display
from dmi.model.flashing import SLOW_HZ
from dmi.model.national_modes import shown_conditions, shown_value
from dmi.viewmodels.bridge import Properties

_FRAMES = {
    Topic.LEVEL: "announcement",
    Topic.MODE: "announcement",
    Topic.BRAKE: "brake",
} | dict.fromkeys(TEXT_TOPICS, "text")


class StatusViewModel:
    def __init__(self, engine: QQmlEngine, display: Display) -> None:
        self._display = display
        self._status = Properties.of_singleton(engine, "Status")

    def refresh(self) -> None:
        state, requests = self._display.state, self._display.requests
        self._status.set(
            **{
                f"{name}Symbol": str(it or "")
                for name, it in symbols.by_area(state, self._display.driver, requests)
                ._asdict()
                .items()
            },
            mode=str(state.mode or ""),
            level=str(state.level or ""),
            nationalName=state[items.NTC_NAME],
            announcedNationalName=state[items.NTC_NAME_ANNOUNCED],
            trackConditionSymbols=[
                str(s or "") for s in shown_conditions(state, self._display.track_conditions)
            ],
            request=_FRAMES[requests.shown.topic] if requests.shown else "",
        )

    def refresh_distances(self) -> None:
        state, toggled_on = self._display.state, self._display.driver.toggled_on
        tunnel = shown_value(state, items.TUNNEL_DISTANCE) if "tunnel" in toggled_on else None
        position = (
            shown_value(state, items.GEOGRAPHICAL_POSITION) if "position" in toggled_on else None
        )
        self._status.set(
            tunnelSymbol="" if tunnel is None else str(symbols.tunnel(state)),
            tunnelDistance=str(min(round(tunnel), 99999)) if tunnel else "",
            positionKilometres="" if position is None else str(int(position) // 1000),
            positionMetres="" if position is None else f"{int(position) % 1000:03}",
        )

    def refresh_time(self) -> None:
        self._status.set(time=f"{self._display.clock.local_time():%H:%M:%S}")

    def refresh_flash(self) -> None:
        is_on = self._display.flashing.is_on
        self._status.set(fastFlashOn=is_on(), slowFlashOn=is_on(SLOW_HZ))
