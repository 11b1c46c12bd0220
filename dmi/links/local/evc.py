"""The built-in EVC's link: the same bytes as over TCP, through memory."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from dmi.clock import Clock
from dmi.errors import JobError
from dmi.evc.player import ScenarioPlayer
from dmi.evc.scenario import Second
from dmi.links.evc_session import NEVER_SILENT, EvcSession
from dmi.links.local.pipe import Pipe
from dmi.links.tcp.evc_server import Breakable, Peer
from dmi.model.display import Display
from dmi.model.evc_port import EvcPort

_Peer = TypeVar("_Peer", bound=Peer)


def connect_locally(
    clock: Clock, port: EvcPort, make_peer: Callable[[Callable[[bytes], None]], _Peer]
) -> _Peer:
    def fail(reason: str) -> None:
        raise JobError(f"the built-in EVC failed: {reason}")

    def greet() -> EvcSession:
        return EvcSession(clock, port, NEVER_SILENT, to_evc.write, fail)

    to_display = Pipe(clock, lambda data: session.receive(data))
    peer = make_peer(to_display.write)
    to_evc = Pipe(clock, peer.receive)
    session = greet()

    def start_afresh() -> None:
        nonlocal session
        session.close()
        to_display.empty()
        to_evc.empty()
        port.link_lost()
        session = greet()

    if isinstance(peer, Breakable):
        peer.on_break = start_afresh
    return peer


def play_locally(
    clock: Clock, display: Display, seconds: Sequence[Second], *, loop: bool = False
) -> ScenarioPlayer:
    """Connects a scenario to the display, with a stand-in driver for its presses."""
    player = connect_locally(
        clock, display.evc, lambda send: ScenarioPlayer(seconds, clock, send, loop=loop)
    )
    player.on_press = display.input.activate
    return player
