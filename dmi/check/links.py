"""The page of addresses and links. A display without a picture runs the real links."""

from contextlib import ExitStack, closing
from typing import TYPE_CHECKING

from PySide6.QtNetwork import QHostInfo, QNetworkInterface

from dmi.app.assembly import build_display
from dmi.app.sources import TcpEvc
from dmi.check.config import CheckConfig
from dmi.check.log_book import LogBook
from dmi.check.page import Fact, Page, Tone
from dmi.check.panel_keys import PanelKeys
from dmi.clock import Clock
from dmi.links.tcp import evc_client
from dmi.links.tcp.stm_server import StmServer

if TYPE_CHECKING:
    from dmi.links.can.bus import CanBus

_UNUSED: tuple[str, Tone] = "not configured", ""


class LinksPage(Page):
    title = "Network and links"

    def __init__(
        self, stack: ExitStack, clock: Clock, config: CheckConfig, keys: PanelKeys, log: LogBook
    ) -> None:
        self._config, self._keys, self._log = config, keys, log
        self._display = display = build_display(clock, config.display)
        self._server: StmServer | None = None
        self._bus: CanBus | None = None
        if config.stm_listen:
            with config.problems.noting():
                server = StmServer(display.stms, config.stm_listen, timeout=config.timing.timeout)
                self._server = stack.enter_context(closing(server))
        if config.can:
            from dmi.app.can_bus import join_bus, open_bus

            with config.problems.noting():
                self._bus = open_bus(stack, config.can)
                join_bus(stack, display, self._bus, config.timing, with_evc=config.is_evc_on_can)
        if config.evc:
            TcpEvc(config.evc, config.timing).connect(stack, display)

    def facts(self) -> list[Fact]:
        return [*self._links(), Fact("Host name", QHostInfo.localHostName()), *_addresses()]

    def summary(self) -> tuple[str, Tone]:
        links = self._links()
        if down := [link.label for link in links if link.tone == "bad"]:
            return f"down: {', '.join(down)}", "bad"
        up = [link.label for link in links if link.tone == "good"]
        return (f"up: {', '.join(up)}", "good") if up else ("no link is configured", "")

    def _links(self) -> list[Fact]:
        (keys, tone), tap = self._keys.state(), self._keys.tap
        return [
            Fact("EVC", *self._evc()),
            Fact("STM listener", *self._listener()),
            Fact("CAN", *self._can()),
            Fact("Keys", f"{tap.url}: {keys}" if tap else keys, tone),
        ]

    def _evc(self) -> tuple[str, Tone]:
        config = self._config
        if not (config.evc or config.is_evc_on_can):
            return "not configured, so the display uses the built-in one", ""
        place = config.evc or "on CAN"
        if self._display.evc.is_linked:
            return f"{place}: connected, and its messages arrive", "good"
        warning = self._log.last_warning.get(evc_client.__name__, "").removeprefix("EVC ")
        return warning or f"{place}: no message arrives", "bad"

    def _listener(self) -> tuple[str, Tone]:
        if self._server:
            return f"listening on {self._server.address}; {self._stms()}", "good"
        address = self._config.stm_listen
        return (f"cannot listen on {address}; see Problems", "bad") if address else _UNUSED

    def _can(self) -> tuple[str, Tone]:
        if self._config.can is None:
            return _UNUSED
        name = self._config.can.bus
        if self._bus is None:
            return f"{name} cannot be opened; see Problems", "bad"
        if not self._bus.device.is_open:
            return f"{name} is lost; trying again", "bad"
        return f"{name} is open; {self._stms()}", "good"

    def _stms(self) -> str:
        numbers = ", ".join(map(str, self._display.stms.connected))
        return f"connected: STM {numbers}" if numbers else "no STM is connected"


def _addresses() -> list[Fact]:
    flags, facts = QNetworkInterface.InterfaceFlag, []
    for interface in QNetworkInterface.allInterfaces():
        if not interface.flags() & flags.IsLoopBack:
            entries = interface.addressEntries()
            found = ", ".join(f"{each.ip().toString()}/{each.prefixLength()}" for each in entries)
            link = "up" if interface.flags() & flags.IsRunning else "down"
            parts = (link, found or "no address", interface.hardwareAddress())
            facts.append(Fact(interface.humanReadableName(), "; ".join(filter(None, parts))))
    return facts or [Fact("Network", "this computer shows no network interface")]
