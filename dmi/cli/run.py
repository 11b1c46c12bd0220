"""`dmi run`: the display."""

import logging
from contextlib import ExitStack
from pathlib import Path

import click

from dmi.cli.can_link import can_options, join_bus, open_bus
from dmi.cli.config import configured_onboard, read_config
from dmi.cli.devices import connect_keys, keyboard_profile, open_loudspeaker
from dmi.cli.log import rationed_echo
from dmi.cli.options import (
    ADDRESS,
    FILE,
    NAME_OR_FILE,
    PORT,
    keys_profile_option,
    number,
    picture_options,
    simulator_options,
)
from dmi.cli.record import start_recording
from dmi.cli.settings import stored_preferences
from dmi.cli.source import choose_source
from dmi.cli.stms import accept_stms, stm_paths, stm_services
from dmi.files.translations import catalogue
from dmi.links.can.settings import CanSettings
from dmi.links.evc_session import LinkTiming
from dmi.links.tcp.address import Address
from dmi.model.dial import Dial
from dmi.model.display import Display
from dmi.model.sounds import Silence
from dmi.view.screen import why_no_screen

log = logging.getLogger(__name__)


@click.command("run")
@click.option(
    "--config",
    type=FILE,
    is_eager=True,
    expose_value=False,
    callback=read_config,
    help="A TOML file with any of these options as keys.",
)
@click.option("--evc", type=ADDRESS, help="Connect to this EVC.  [default: the built-in one]")
@click.option(
    "--scenario", type=NAME_OR_FILE, help="Play this scenario over and over, such as tour."
)
@simulator_options
@click.option("--desk/--no-desk", default=True, help="Show the driver's desk beside the display.")
@click.option(
    "--ack-interval",
    type=number("seconds", 0, 3600),
    default="0",
    help="Least time between two OKs.  [default: 0]",
)
@click.option(
    "--link-timeout",
    type=number("seconds", 0.01, 86400),
    default="3",
    help="Silence after which the EVC counts as lost.  [default: 3]",
)
@picture_options
@click.option("--fullscreen/--no-fullscreen", help="Fill the screen.")
@click.option("--bezel/--no-bezel", help="Draw the hard keys around the display.")
@click.option("--keys", type=PORT, help="The AP9's keyboard: a device or a pyserial URL.")
@keys_profile_option
@click.option("--stm-listen", type=ADDRESS, help="Accept national systems (STMs) here.")
@click.option(
    "--stm-config",
    type=FILE,
    multiple=True,
    help="An STM's customisable-DMI file, or a folder of them.  [default: the shipped ones]",
)
@click.option("--record", type=FILE, help="Write every message and press to this file.")
@click.option("--watch/--no-watch", help="Reload the layout and its files when one is saved.")
@click.option("--mute/--no-mute", help="Play no sound.")
@can_options
def command(
    evc: Address | None,
    scenario: str | None,
    line: str | None,
    manual: bool,
    desk_listen: Address | None,
    jru: Path | None,
    desk: bool,
    ack_interval: float,
    link_timeout: float,
    layout: Path,
    dial: int,
    size: tuple[int, int],
    language: str | None,
    fullscreen: bool,
    bezel: bool,
    keys: str | None,
    keys_profile: Path | None,
    stm_listen: Address | None,
    stm_config: tuple[Path, ...],
    record: Path | None,
    watch: bool,
    mute: bool,
    can: CanSettings | None,
) -> None:
    """Show the display. By default it is in a simulated train on the demo line."""
    from dmi.links.qt_clock import QtClock
    from dmi.view.application import run_qt, start_qt
    from dmi.view.frame_meter import FrameMeter
    from dmi.view.window import DisplayWindow

    source = choose_source(evc, scenario, line, manual, desk_listen, jru, has_can=bool(can))
    profile = keyboard_profile(keys_profile) if keys or keys_profile else None
    services = stm_services(stm_config) if stm_config else {}
    # The simulated train has an LS06, whatever else is configured.
    if source.layout or ((stm_listen or can) and not stm_config):
        services = stm_services(()) | services
    bus = open_bus(can) if can else None
    no_screen = why_no_screen()
    start_qt(off_screen=bool(no_screen), reloads=watch)
    if no_screen and not (source.evc or stm_listen or can or source.desk_listen or source.manual):
        from dmi.cli.off_screen import run_demo_off_screen

        click.echo(f"There is no screen ({no_screen}), so the demo runs off screen, at speed.")
        run_demo_off_screen(source, services, layout, Dial(dial), size, language, record)
        return
    with ExitStack() as stack:
        clock = QtClock()
        preferences = stored_preferences(stack, clock, language)
        speaker = Silence() if mute else open_loudspeaker(stack, preferences)
        display = Display(
            clock,
            Dial(dial),
            speaker,
            onboard=configured_onboard(),
            services=services,
            preferences=preferences,
            catalogues=catalogue,
        )
        window = DisplayWindow(display, layout, size, bezel=bezel)
        stack.callback(window.close)
        stack.callback(clock.close)
        FrameMeter(window.window, display)
        start_recording(stack, display, record)
        if watch:
            from dmi.view.watch import Watch

            Watch(clock, window.pane, stm_paths(stm_config) if services else ())
        if no_screen:
            from dmi.cli.narrator import Narrator

            log.warning("there is no screen (%s); what it would show is printed", no_screen)
            Narrator(display, echo=rationed_echo())
        if (keys or bezel) and not _is_given("layout"):
            log.info("the soft keys F1 to F10 and H2 to H7 need --layout softkey")
        if keys and profile:
            connect_keys(stack, display, window, keys, profile)
        if stm_listen:
            accept_stms(stack, display, stm_listen)
        timing = LinkTiming(ack_interval, link_timeout)
        if bus:
            join_bus(stack, display, bus, timing, with_evc=source.is_on_can)
        simulation = source.connect(stack, display, timing)
        if simulation and not no_screen:
            from dmi.view.desk import DeskWindow

            stack.callback(DeskWindow(window, simulation, is_wanted=desk).close)
        window.show(fullscreen=fullscreen)
        run_qt()


def _is_given(option: str) -> bool:
    source = click.get_current_context().get_parameter_source(option)
    return source is not click.core.ParameterSource.DEFAULT
