"""Opens a CAN bus, and puts a display on it."""

from contextlib import ExitStack, closing
from typing import TYPE_CHECKING

from dmi.links.can.bus import CanBus
from dmi.links.can.settings import CanSettings

if TYPE_CHECKING:
    from dmi.links.evc_session import LinkTiming
    from dmi.model.display import Display


def open_bus(stack: ExitStack, settings: CanSettings) -> CanBus:
    return stack.enter_context(closing(CanBus(settings)))


def join_bus(
    stack: ExitStack, display: "Display", bus: CanBus, timing: "LinkTiming", *, with_evc: bool
) -> None:
    from dmi.links.can.evc_client import CanEvcClient
    from dmi.links.can.stm_server import accept_stms
    from dmi.links.turns import YieldingNotifier

    notifier = YieldingNotifier(bus.fileno())
    notifier.activated.connect(lambda: bus.deliver())
    stack.callback(notifier.close)
    accept_stms(display.stms, bus, timing.timeout, display.evc.input_lost)
    if with_evc:
        stack.callback(CanEvcClient(display.clock, display.evc, bus, timing).close)
