"""`dmi translate`: a file to start one's own translation from."""

import os
from pathlib import Path

import click

from dmi.cli.language_options import CODE
from dmi.cli.options import FILE
from dmi.errors import InputError
from dmi.files.own_languages import template
from dmi.files.whole import write_output


@click.command("translate")
@click.argument("code", type=CODE)
@click.option("-o", "--output", type=FILE, help="The new file.  [default: CODE.ts]")
def command(code: str, output: Path | None) -> None:
    """Write every phrase to a new .ts file, to be translated into the language CODE.

    For a language that the display has, the file holds its translations.
    """
    output = output or Path(f"{code}.ts")
    if os.path.isfile(output):  # noqa: PTH113 - pathlib raises for a name that is too long.
        raise InputError(f"{output}: it exists already, and is left as it is")
    write_output({output: [template(code)]})
    click.echo(f"Wrote {output}. Fill it in, and try it with --translations and --language {code}")
