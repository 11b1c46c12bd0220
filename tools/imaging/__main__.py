"""The command tools/image."""

import os
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from debian_root import failing_in_one_line

from imaging.build import DEFAULT_MEGABYTES, build_image
from imaging.debian import KERNELS


@click.command(context_settings={"help_option_names": ["-h", "--help"], "show_default": True})
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), required=True)
@click.option("--arch", type=click.Choice(list(KERNELS)), default="i386", help="The processor.")
@click.option(
    "--size",
    type=click.IntRange(200, 8000),
    default=DEFAULT_MEGABYTES,
    help="In MB. A larger image has more room for recordings.",
)
@click.option("--kernel-options", default="", help="Further ones, such as nomodeset.")
def main(output: Path, arch: str, size: int, kernel_options: str) -> None:
    """Build the panel's raw disk image."""
    if output.exists() and not output.is_file():
        raise click.UsageError(f"{output} is no file; write the image to a device afterwards")
    # The draft stands beside the output, so an earlier image is replaced only by a whole one.
    with (
        failing_in_one_line(),
        TemporaryDirectory(dir=output.parent, prefix=".image-") as beside,
        TemporaryDirectory() as scratch,
    ):
        draft = Path(beside, output.name)
        build_image(draft, Path(scratch), arch, size, kernel_options)
        os.chown(draft, *(int(os.environ.get(name, -1)) for name in ("SUDO_UID", "SUDO_GID")))
        draft.replace(output)
    click.echo(f"{output}: {output.stat().st_size / 10**6:.0f} MB")


main(prog_name="tools/image")
