"""`dmi design check`: finds a layout's faults, for a designer's own CI."""

from collections.abc import Sequence
from pathlib import Path

import click

from dmi.cli.language_options import own_languages, translations_option
from dmi.cli.options import stm_config_option
from dmi.cli.picture_options import LAYOUT
from dmi.cli.progress import progress
from dmi.cli.theme_options import theme_for, theme_option


@click.command("check")
@click.argument("layouts", nargs=-1, required=True, type=LAYOUT, metavar="LAYOUT...")
@theme_option
@stm_config_option
@translations_option
def check(
    layouts: Sequence[Path],
    theme: str | Path,
    stm_config: Sequence[Path],
    translations: Sequence[Path],
) -> None:
    """Run qmllint and the gallery on LAYOUT; exit 1 on a fault. It needs no screen."""
    from dmi.app.stms import stm_services
    from dmi.app.themes import theme_choice
    from dmi.design.alike import colour_warnings
    from dmi.design.checking import check_layout
    from dmi.files.theme_colours import all_colours
    from dmi.view.application import start_qt
    from dmi.view.mistakes.faults import Faults

    services, languages = stm_services(stm_config), own_languages(translations)
    wanted, faults = [theme_for(layout, theme) for layout in layouts], Faults()
    choices = {one: theme_choice(one) for one in wanted}
    for choice in choices.values():
        for warning in colour_warnings(all_colours(choice.theme.colours)) if choice.theme else ():
            click.echo(f"warning: theme {choice.name}: {warning}")
    start_qt(off_screen=True)
    try:
        for layout, one in zip(layouts, wanted, strict=True):
            with progress("Checking") as advance:
                check_layout(layout, services, languages, choices[one], faults, advance)
    finally:
        for line in faults.lines():
            click.echo(line)
    click.echo(f"{', '.join(layout.name for layout in layouts)}: {faults.summary()}")
    if faults.lines():
        raise click.exceptions.Exit(1)
