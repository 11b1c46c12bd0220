"""Runs an EVC as a process of its own, for displays on TCP or CAN."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from typing import TYPE_CHECKING

from dmi.clock import Clock
from dmi.codec.evc import General
from dmi.errors import JobError
from dmi.evc.player import ScenarioPlayer
from dmi.evc.scenario import Second
from dmi.links.can.settings import CanSettings
from dmi.links.tcp.address import Address
from dmi.links.tcp.evc_server import EvcServer, Peer

if TYPE_CHECKING:
    from dmi.app.simulator import SimulatorConfig
    from dmi.links.can.evc_server import CanEvcServer


class ServedEvc:
    """With `once` it stops at the end of its scenario or line. `echo` is told what happens."""

    def __init__(
        self, link: Address | CanSettings, speed: float, echo: Callable[[str], None], *, once: bool
    ) -> None:
        self._link, self._speed, self._echo, self._once = link, speed, echo, once
        self._clock = Clock()

    def play(
        self, seconds: Sequence[Second], on_answer: Callable[[General], None], *, loop: bool
    ) -> None:
        def make_player(send: Callable[[bytes], None]) -> ScenarioPlayer:
            player = ScenarioPlayer(seconds, self._clock, send, speed=self._speed, loop=loop)
            player.on_answer = on_answer
            player.on_end = lambda: self._end("The scenario has ended.")
            return player

        with ExitStack() as stack:
            self._serve(stack, make_player)

    def simulate(self, config: "SimulatorConfig") -> None:
        from dmi.app.simulator import start_simulation

        def arrive() -> None:
            outcome = "stopped short of" if train.trackside.is_stuck else "reached"
            self._end(f"The train has {outcome} the end of the line.")
            if self._once:
                train.stop()

        with ExitStack() as stack:
            train = start_simulation(
                stack, self._clock, config, has_window=False, speed=self._speed
            )
            train.on_arrival = arrive
            self._serve(stack, train.attach_display)
        if train.trackside.is_stuck:
            raise JobError(f"the automatic driver cannot go on from {train.front:.0f} m")

    def _serve(
        self, stack: ExitStack, make_peer: Callable[[Callable[[bytes], None]], Peer]
    ) -> None:
        if isinstance(self._link, Address):
            tcp = EvcServer(self._clock, self._link, make_peer)
            self._server: EvcServer | CanEvcServer = tcp
            self._echo(f"Listening on {tcp.address}; connect with: dmi --evc {tcp.address}")
        else:
            from dmi.app.can_bus import open_bus
            from dmi.links.can import evc_server

            bus = open_bus(stack, self._link)
            self._server = evc_server.CanEvcServer(self._clock, bus, make_peer)
            self._echo(f"Listening on CAN {self._link.bus}")
        self._server.serve()

    def _end(self, news: str) -> None:
        self._echo(news)
        self._server.running = not self._once
