"""`dmi panel`: what the panel's image runs."""

import logging
import os
import time
from pathlib import Path

import click

from dmi import stopping
from dmi.cli.options import FILE
from dmi.errors import JobError
from dmi.files.toml import mistake_in
from dmi.panel.handover import Handover
from dmi.panel.options import NO_NETWORK, PanelOptions, read_options

log = logging.getLogger(__name__)

_ADDRESSES = ("evc", "stm_listen", "desk_listen")
_RECORDINGS = ("record", "jru")


@click.group("panel")
def command() -> None:
    """What the panel's image runs. FOLDER is the owner's, with dmi.toml and panel.toml."""


@command.command()
@click.argument("folder", type=FILE)
@click.option("--run", "run_folder", type=FILE, required=True, help="The system's /run.")
def system(folder: Path, run_folder: Path) -> None:
    """Write the system's configuration from panel.toml."""
    from dmi.panel.system import write_system_files

    stopping.begin(is_job=True)
    write_system_files(read_options(folder), run_folder)


@command.command()
@click.argument("folder", type=FILE)
@click.option("--data", type=FILE, required=True, help="Where recordings are kept.")
@click.option("--state", type=FILE, required=True, help="A folder that a reboot empties.")
def run(folder: Path, data: Path, state: Path) -> None:
    """Show the display. After a mistake, the next start shows that on the screen instead."""
    handover, config = Handover(state), folder / "dmi.toml"
    arguments = ["--fullscreen", *(["--config", str(config)] if config.exists() else [])]
    problems = handover.take_check()
    if problems is not None:
        _check(folder, data, arguments, problems)
        return
    try:
        problems = _display(folder, data, arguments, handover)
    except click.ClickException as error:
        problems = [error.format_message()]
    except (JobError, OSError) as error:
        problems = [str(error)]
    if problems is not None:
        for problem in problems:
            log.warning("%s", problem)
        handover.ask_for_check(problems)


def _display(
    folder: Path, data: Path, arguments: list[str], handover: Handover
) -> list[str] | None:
    """The answer is None unless the commissioning screen is to follow."""
    from dmi.cli.run import command as display
    from dmi.panel.long_touch import LongTouch
    from dmi.panel.recordings import new_recording

    is_first_start = handover.is_first_start
    if complaint := handover.count_start(time.monotonic()):
        return [complaint]
    options = read_options(folder)
    if is_first_start and (damage := _damage(folder, data)):
        return damage
    if is_first_start and options.check:
        return []
    with display.make_context("dmi", [*arguments, "--no-desk"]) as context:
        _require_network(context, options, folder)
        for key in _RECORDINGS:
            if context.params[key]:
                context.params[key] = new_recording(data / "recordings", context.params[key].name)
        long_touch = LongTouch()
        display.invoke(context)
    return [] if long_touch.has_happened else None


def _damage(folder: Path, data: Path) -> list[str]:
    found = []
    if (folder / "not-mounted").exists():  # The partition hides this file.
        found.append("the FAT partition cannot be read, so the demo runs; format it anew")
    if not os.access(data, os.W_OK):
        found.append("the data partition is damaged, so nothing is kept; write the image anew")
    return found


def _require_network(context: click.Context, options: PanelOptions, folder: Path) -> None:
    for key in _ADDRESSES:
        address = context.params[key]
        is_remote = address and not address.host.startswith(("127.", "localhost", "::1"))
        if is_remote and options.address == NO_NETWORK:
            advice = 'give address in panel.toml, such as "dhcp"'
            raise mistake_in(folder / "dmi.toml", f"{key}: the network is off; {advice}")


def _check(folder: Path, data: Path, arguments: list[str], problems: list[str]) -> None:
    from dmi.cli.check import command as check
    from dmi.panel.recordings import copy_newest

    if not problems:
        copy_newest(data / "recordings", folder / "recordings")
    told = [f"--problem={problem}" for problem in problems]
    with check.make_context("dmi check", [*arguments, "-o", str(folder), *told]) as context:
        check.invoke(context)
