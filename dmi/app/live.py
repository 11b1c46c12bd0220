"""Runs a display in real time, with all its devices, until it is closed."""

import logging
import os
from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import evolve, frozen

from dmi import quick_start
from dmi.app import assembly
from dmi.app.assembly import DisplayConfig
from dmi.app.sources import EvcSource, ScenarioEvc, SimulatedEvc, TcpEvc
from dmi.app.stms import stm_paths, stm_services
from dmi.files.settings import SettingsFile, settings_path, touch_path
from dmi.links.can.settings import CanSettings
from dmi.links.evc_session import LinkTiming
from dmi.links.qt_clock import QtClock
from dmi.links.tcp.address import Address
from dmi.protocols import NATIVE
from dmi.view.application import run_qt, start_qt

if TYPE_CHECKING:
    from dmi.files.keys_profile import KeysProfile
    from dmi.links.station.server import Listening
    from dmi.model.sunlight import Sunlight

log = logging.getLogger(__name__)


@frozen(kw_only=True)
class RunConfig:
    """All that `dmi run` takes. Without a `source` the EVC is on the CAN bus."""

    display: DisplayConfig
    source: EvcSource | None
    timing: LinkTiming
    can: CanSettings | None
    keys: str | None
    keys_profile: "KeysProfile | None"
    stm_listen: Address | None
    stm_config: Sequence[Path]
    record: Path | None
    desk: bool
    fullscreen: bool
    watch: bool
    mute: bool
    sunlight: "Sunlight | None" = None
    station: "Listening | None" = None

    @property
    def protocol(self) -> str:
        return self.source.address.protocol if isinstance(self.source, TcpEvc) else NATIVE

    @property
    def can_run_unattended(self) -> bool:
        """Whether nothing outside takes part, so that it may run faster than real time."""
        source = self.source
        if isinstance(source, SimulatedEvc):
            is_alone = not (source.config.manual or source.config.desk_listen)
        else:
            is_alone = isinstance(source, ScenarioEvc)
        return is_alone and not (self.stm_listen or self.can or self.station)

    def with_stm_services(self) -> "RunConfig":
        """The simulated train has an LS06, whatever else is configured."""
        services = stm_services(self.stm_config) if self.stm_config else {}
        accepts_any = (self.stm_listen or self.can) and not self.stm_config
        if accepts_any or isinstance(self.source, SimulatedEvc):
            services = stm_services(()) | services
        return evolve(self, display=evolve(self.display, services=services))


def run_live(
    config: RunConfig, on_started: Callable[[], None], narrate: Callable[[str], None] | None
) -> None:
    """With `narrate` there is no screen, and it is told in words what the display shows."""
    shown = config.display
    with ExitStack() as stack:
        if config.can:
            from dmi.app.can_bus import join_bus, open_bus

            bus = open_bus(stack, config.can)
        start_qt(off_screen=bool(narrate), reloads=config.watch)
        clock = QtClock()
        settings = SettingsFile(settings_path(), clock, shown.language, shown.languages.default)
        preferences = stack.enter_context(closing(settings)).preferences
        speaker = None if config.mute else assembly.open_loudspeaker(stack, preferences)
        display = assembly.build_display(clock, shown, speaker, preferences)
        if config.protocol == "cesarblg":  # Its EVC relays STMs that need no configuration.
            display.stms.prepare()
        if (stored := preferences.settings.language) != preferences.language:
            log.info("the stored language %s is not on offer; using %s", stored, display.language)
        if config.fullscreen and os.path.lexists(touch_path()):
            from dmi.app.mounted import open_mounted_window

            window = open_mounted_window(stack, display, shown, watched=config.watch)
        else:
            window = assembly.open_window(stack, display, shown, watched=config.watch)
        stack.callback(clock.close)
        window.time_frames()
        assembly.start_recording(stack, display, config.record, config.protocol)
        if config.station:
            from dmi.app.taught_cab import TaughtCab

            cab = stack.enter_context(closing(TaughtCab(display, config.station)))
        if config.watch:
            from dmi.view.watch import Watch

            Watch(clock, window.pane, stm_paths(config.stm_config) if shown.services else ())
        on_started()
        if narrate:
            from dmi.app.narrator import Narrator

            Narrator(display, narrate)
        if config.keys and config.keys_profile:
            from dmi.links.keys.link import Ap9Link

            url, profile, dim = config.keys, config.keys_profile, window.leave_dimming_to_device
            link = Ap9Link(display.keys, preferences, url, profile, dim, config.sunlight)
            stack.callback(link.close)
        if config.stm_listen:
            from dmi.links.tcp.stm_server import StmServer

            server = stack.enter_context(
                closing(StmServer(display.stms, config.stm_listen, timeout=config.timing.timeout))
            )
            log.info("listening for STMs on %s", server.address)
        if config.can:
            join_bus(stack, display, bus, config.timing, with_evc=config.source is None)
        simulation = config.source.connect(stack, display) if config.source else None
        if simulation and config.station:
            cab.serve(simulation)
        if simulation and not narrate:
            from dmi.app.lessons.fitting import fit_lessons
            from dmi.view.desk import DeskWindow

            desk = DeskWindow(window, simulation, is_wanted=config.desk)
            stack.callback(desk.close)
            is_demo = isinstance(config.source, SimulatedEvc) and config.source.shows_start
            fit_lessons(stack, window, simulation, desk.window, shows_start=is_demo)
        quick_start.end()
        window.show(fullscreen=config.fullscreen)
        run_qt(config.timing.timeout)
