"""`dmi design`: the layout designer's workbench, and its helpers."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

import click

from dmi import resources, stopping
from dmi.cli.design_check import check
from dmi.cli.language_options import own_languages, translations_option
from dmi.cli.options import FILE, defaulted, number, stm_config_option, with_options
from dmi.cli.picture_options import (
    LAYOUT,
    dial_option,
    png_option,
    recorded_dial_option,
    recorded_units_option,
    units_option,
)
from dmi.cli.progress import progress
from dmi.cli.side_by_side import SideBySide, each_in_each, pair, themes_option
from dmi.errors import InputError, JobError, quoted, suggest
from dmi.etcs import Units
from dmi.view.mistakes.faults import Faults
from dmi.view.screen import why_no_screen

if TYPE_CHECKING:
    from dmi.design.sheets import Entry

_sheet_options = with_options(
    png_option,
    click.option("--only", metavar="TEXT", default="", help="Situations whose title has it."),
    defaulted(
        "--width",
        number("pixels", 160, 640),
        "320",
        "Of a 640x480 layout's picture, up to 640. Other shapes are drawn to the same scale.",
    ),
    themes_option,
    dial_option,
    units_option,
    stm_config_option,
    translations_option,
)


class _OpensByDefault(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not args or args[0] not in (*self.commands, "-h", "--help"):
            args = ["open", *args]
        return super().parse_args(ctx, args)


@click.group("design", cls=_OpensByDefault)
@click.pass_context
def command(context: click.Context) -> None:
    """Work on layouts. Without a command, `open` is meant: dmi design Mine.qml touch"""
    stopping.begin(is_job=context.invoked_subcommand != "open")


command.add_command(check)


@command.command("open")
@click.argument("layouts", nargs=-1, type=LAYOUT, metavar="[LAYOUT]...")
@click.option("--play", metavar="FILE", help="Start with this scenario or recording.")
@themes_option
@recorded_dial_option
@recorded_units_option
@stm_config_option
@translations_option
def open_workbench(
    layouts: Sequence[Path],
    play: str | None,
    themes: Sequence[str | Path],
    dial: int | None,
    units: Units | None,
    stm_config: Sequence[Path],
    translations: Sequence[Path],
) -> None:
    """Show layouts side by side, and reload them when saved.

    It shows each layout in each theme. Without any, it shows touch and softkey, or for several
    themes only touch.
    """
    layouts, themes = each_in_each(layouts, themes)
    languages = own_languages(translations)
    if no_screen := why_no_screen():
        raise JobError(
            f"the workbench needs a screen ({no_screen}); `dmi design sheet -o FILE.png` needs none"
        )
    from dmi.app.stms import stm_paths
    from dmi.design.workbench import Workbench
    from dmi.links.qt_clock import QtClock
    from dmi.view.application import run_qt, start_qt

    start_qt(reloads=True)
    with ExitStack() as stack:
        clock = QtClock()
        configs = stm_paths(stm_config)
        workbench = Workbench(stack, clock, layouts, configs, units, languages, dial, themes)
        stack.callback(clock.close)
        if play:
            workbench.player.open(play)
        workbench.window.show()
        run_qt()


@command.command()
@click.argument("layout", type=LAYOUT)
@click.argument("target", type=FILE)
def copy(layout: Path, target: Path) -> None:
    """Copy LAYOUT to the new file TARGET, to start from."""
    from dmi.design.starter import copy_layout

    for path in copy_layout(layout, target):
        click.echo(f"Wrote {path}")


@command.command()
@click.argument("layouts", nargs=-1, type=LAYOUT, metavar="[LAYOUT]...")
@_sheet_options
def sheet(
    layouts: Sequence[Path],
    output: Path,
    only: str,
    width: float,
    themes: Sequence[str | Path],
    dial: int,
    units: Units,
    stm_config: Sequence[Path],
    translations: Sequence[Path],
) -> None:
    """Write the gallery as a contact sheet. It needs no screen."""
    from dmi.design.sheets import save_sheet, scaled

    shown, faults = each_in_each(layouts, themes), Faults()
    photographs = _photograph(shown, faults, only, dial, units, stm_config, translations)
    entries = [scaled(entry, int(width)) for entry in photographs]
    save_sheet(output, shown.heading, entries)
    click.echo(f"Wrote {output}, with {len(entries)} of the gallery's situations")
    faults.fail_if_any()


@command.command()
@click.argument("first", type=LAYOUT)
@click.argument("second", type=LAYOUT)
@_sheet_options
def diff(
    first: Path,
    second: Path,
    output: Path,
    only: str,
    width: float,
    themes: Sequence[str | Path],
    dial: int,
    units: Units,
    stm_config: Sequence[Path],
    translations: Sequence[Path],
) -> None:
    """Write the situations in which two layouts differ, and where.

    One theme is for both layouts. Of two, each layout gets its own.
    """
    from dmi.design.sheets import on_one_ground, save_sheet, scaled, with_differences

    shown = pair(first, second, themes)
    entries, count, faults = [], 0, Faults()
    photographs = _photograph(shown, faults, only, dial, units, stm_config, translations)
    for entry in on_one_ground(photographs, first, second):
        count += 1
        if entry.pictures[0] != entry.pictures[1]:
            entries.append(scaled(with_differences(entry), int(width)))
    summary = f"{len(entries)} of {count} situations differ"
    save_sheet(output, f"{shown.heading} | differences: {summary}", entries)
    click.echo(f"{summary}; wrote {output}")
    faults.fail_if_any()


@command.command()
def path() -> None:
    """Print the QML import path that holds the module Dmi."""
    click.echo(resources.QML)


def _photograph(
    shown: SideBySide,
    faults: Faults,
    only: str,
    dial: int,
    units: Units,
    configs: Sequence[Path],
    translations: Sequence[Path],
) -> Iterator["Entry"]:
    from dmi.app.stms import stm_services
    from dmi.design.gallery import gallery
    from dmi.design.sheets import photograph
    from dmi.view.application import start_qt

    services, languages = stm_services(configs), own_languages(translations)
    situations, wanted = gallery(services, languages), only.casefold()
    chosen = [situation for situation in situations if wanted in situation.title.casefold()]
    if not chosen:
        names = [name for situation in situations for name in (situation.group, situation.name)]
        raise InputError(f"--only: no situation's title has {quoted(only)}; {suggest(only, names)}")
    layouts, themes = shown
    start_qt(off_screen=True)
    with progress("Drawing") as advance:
        yield from photograph(
            layouts, chosen, services, advance, units, languages, dial, themes, faults
        )
