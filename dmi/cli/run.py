"""`dmi run`: the display."""

import logging
from typing import TYPE_CHECKING, Any

import click
from attrs import evolve
from click.core import ParameterSource

from dmi import quick_start, stopping
from dmi.cli import options
from dmi.cli.can_options import can_options
from dmi.cli.config import blaming_config, configured_onboard, read_config
from dmi.cli.language_options import take_languages
from dmi.cli.log import throttled_echo
from dmi.cli.options import ADDRESS, FILE, NAME_OR_FILE, PORT, defaulted, number
from dmi.cli.picture_options import picture_options
from dmi.cli.station_options import station_options, take_station
from dmi.cli.theme_options import changing_theme_options, take_sunlight, theme_for
from dmi.view.screen import why_no_screen

if TYPE_CHECKING:
    from dmi.app.sources import EvcSource
    from dmi.links.evc_session import LinkTiming
    from dmi.model.onboard import Onboard

log = logging.getLogger(__name__)

_ACK_INTERVAL, _LINK_TIMEOUT = number("seconds", 0, 3600), number("seconds", 0.01, 86400)
_PICTURE = ("layout", "theme", "themes", "sunlight_theme", "dial", "units", "size", "bezel")
_SIMULATOR = ("line", "track", "train", "manual", "desk_listen", "jru", "time_of_day", "odometer")
_FLAG = ParameterSource.COMMANDLINE
_SOURCE_OF_OPTION = {"evc": "evc", "scenario": "scenario"} | dict.fromkeys(_SIMULATOR, "line")


@click.command("run")
@click.option(
    "--config",
    type=FILE,
    is_eager=True,
    expose_value=False,
    callback=read_config,
    help="A TOML file with any of these options as keys.",
)
@click.option(
    "--evc",
    type=options.EVC_ADDRESS,
    help="Connect to this EVC: [HOST:]PORT, cesarblg://HOST[:PORT] or zusi://HOST[:PORT]."
    "  [default: the built-in one]",
)
@click.option(
    "--scenario", type=NAME_OR_FILE, help="Play this scenario over and over, such as tour."
)
@options.simulator_options
@click.option("--desk/--no-desk", default=True, help="Show the driver's desk beside the display.")
@defaulted("--ack-interval", _ACK_INTERVAL, "0", "Least time between two OKs.")
@defaulted("--link-timeout", _LINK_TIMEOUT, "3", "Silence after which the EVC counts as lost.")
@picture_options
@changing_theme_options
@click.option("--fullscreen/--no-fullscreen", help="Fill the screen.")
@click.option("--bezel/--no-bezel", help="Draw the hard keys around the display.")
@click.option("--keys", type=PORT, help="The AP9's keyboard: a device or a pyserial URL.")
@options.keys_profile_option
@click.option("--stm-listen", type=ADDRESS, help="Accept national systems (STMs) here.")
@options.stm_config_option
@click.option(
    "--dmi-channel", type=options.DMI_CHANNEL, help="Be this one of the STMs' redundant channels."
)
@station_options
@click.option("--record", type=FILE, help="Write every message and press to this file.")
@click.option("--watch/--no-watch", help="Reload the layout and its files when one is saved.")
@click.option("--mute/--no-mute", help="Play no sound.")
@blaming_config()
@can_options
def command(ack_interval: float, link_timeout: float, **given: Any) -> None:
    """Show the display. By default it is in a simulated train on the demo line."""
    from dmi.app.assembly import DisplayConfig

    quick_start.import_pyside()  # After the model, so that Qt reuses the memory which it frees.
    from dmi.app.live import RunConfig, run_live
    from dmi.links.evc_session import LinkTiming

    timing = LinkTiming(ack_interval, link_timeout)
    given["sunlight"] = take_sunlight(given)
    picture = {key: given.pop(key) for key in _PICTURE} | take_languages(given)
    picture["theme"] = theme_for(picture["layout"], picture["theme"])
    picture["dmi_channel"] = given.pop("dmi_channel")
    source = _source({key: given.pop(key) for key in _SOURCE_OF_OPTION}, timing, given["can"])
    given["station"] = take_station(given, source)
    display = DisplayConfig(onboard=_onboard_for(source), **picture)
    profile = given.pop("keys_profile")
    if given["keys"] or profile:
        from dmi.files.keys_profile import read_keys_profile

        profile = read_keys_profile(profile)
    config = RunConfig(display=display, source=source, timing=timing, keys_profile=profile, **given)
    config = config.with_stm_services()
    no_screen = why_no_screen()
    is_demo = bool(no_screen) and config.can_run_unattended
    stopping.begin(is_job=is_demo)
    if is_demo and source:
        from dmi.app.off_screen import run_off_screen

        click.echo(f"There is no screen ({no_screen}), so the demo runs off screen, at speed.")
        pictures = run_off_screen(config.display, source, config.record, click.echo)
        quick_start.end()
        click.echo("\n  ".join(("Pictures of the key moments:", *map(str, pictures))))
        return
    origin = click.get_current_context().get_parameter_source("layout")
    needs_hint = (config.keys or display.bezel) and origin is ParameterSource.DEFAULT

    def on_started() -> None:
        if no_screen:
            log.warning("there is no screen (%s); what it would show is printed", no_screen)
        if needs_hint:
            log.info("the soft keys F1 to F10 and H2 to H7 need --layout softkey")

    run_live(config, on_started, throttled_echo() if no_screen else None)


def _source(given: dict[str, Any], timing: "LinkTiming", can: object) -> "EvcSource | None":
    """It reads the source's file, so that a wrong one is refused before anything starts."""
    from dmi.app.sources import ScenarioEvc, SimulatedEvc, TcpEvc

    kind = kind_of_source()
    if can and not kind:
        return None
    if kind == "evc":
        return TcpEvc(given["evc"], timing)
    if kind == "scenario":
        from dmi.app.scenarios import scenario_named

        return ScenarioEvc(scenario_named(given["scenario"]), loop=True)
    from dmi.app.simulator import SimulatorConfig, load_course, load_train

    line, track, train, *others = (given[key] for key in _SIMULATOR)
    if line and click.get_current_context().get_parameter_source("line") is _FLAG:
        track = None  # The flag wins over the configuration file's track.
    config = SimulatorConfig(load_course(line, track), *others)
    types = configured_onboard().configured_trains
    is_demo = line in (None, "demo") and not (track or config.desk_listen)
    config = evolve(config, train=load_train(train), train_types=types)
    return SimulatedEvc(config, is_demo, has_trainee=True)


def _onboard_for(source: "EvcSource | None") -> "Onboard":
    """The driver can choose the simulated train's own type."""
    from dmi.app.sources import SimulatedEvc

    train = source.config.own_type if isinstance(source, SimulatedEvc) else None
    return configured_onboard().with_train_type(train) if train else configured_onboard()


def kind_of_source() -> str:
    """The command line's choice wins over the configuration file's."""
    context = click.get_current_context()
    for origin in (_FLAG, ParameterSource.DEFAULT_MAP):
        chosen = (name for name in _SOURCE_OF_OPTION if context.params[name])
        given = [name for name in chosen if context.get_parameter_source(name) is origin]
        if "line" in given and "track" in given:
            raise click.UsageError("--line and --track exclude each other")
        for other in given:
            if _SOURCE_OF_OPTION[other] != _SOURCE_OF_OPTION[given[0]]:
                names = f"--{given[0]} and --{other}".replace("_", "-")
                raise click.UsageError(f"{names} exclude each other")
        if given:
            return _SOURCE_OF_OPTION[given[0]]
    return ""
