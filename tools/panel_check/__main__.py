"""The command tools/test --panel."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from debian_root import DebianRoot, failing_in_one_line
from imaging import debian
from imaging.build import build_image
from imaging.product import PACKAGES, PROJECT, install_wheels, requirements

_TEST_PACKAGES = ("hypothesis", "pytest", "pytest-qt", "pytest-xdist")
_PARTS = ("conformance", "tests", "boot")
_SHARED = PROJECT.parent / "shared"  # UNISIG's cases, for those who have them.


@click.command(context_settings={"ignore_unknown_options": True})
@click.option("--arch", type=click.Choice(list(debian.KERNELS)), default="i386")
@click.option("--only", type=click.Choice(_PARTS), multiple=True, help="Run only these parts.")
@click.argument("pytest_arguments", nargs=-1, type=click.UNPROCESSED)
def main(arch: str, only: tuple[str, ...], pytest_arguments: tuple[str, ...]) -> None:
    """Build the panel's image, test the product in its root, and boot it in QEMU."""
    failed = []
    with failing_in_one_line(), TemporaryDirectory() as name:
        scratch = Path(name)
        root = build_image(scratch / "panel.img", scratch, arch)
        commands = {
            "conformance": lambda: _conformance(root),
            "tests": lambda: _tests(_with_test_tools(root, arch, scratch), pytest_arguments),
            "boot": lambda: _boot(scratch / "panel.img", arch, pytest_arguments),
        }
        for part in only or _PARTS:
            click.echo(f"== {part}")
            if subprocess.run(commands[part](), cwd=PROJECT, stdin=subprocess.DEVNULL).returncode:
                failed.append(part)
    if failed:
        raise click.ClickException(f"failed: {', '.join(failed)}")


def _shares(*folders: Path) -> dict[str, Path]:
    return {str(folder): folder for folder in folders if folder.is_dir()}


def _conformance(root: DebianRoot) -> list[str]:
    """The installed command, in the root exactly as it is in the image."""
    vectors = _SHARED / "vectors"
    options = ["--vectors", str(vectors)] if vectors.is_dir() else []
    return root.command("dmi", "conformance", *options, "-o", "/tmp/out", shares=_shares(vectors))


def _with_test_tools(root: DebianRoot, architecture: str, scratch: Path) -> DebianRoot:
    """The image's root, laid over one that has pytest, Xvfb, matplotlib and Qt's tools."""
    both = DebianRoot(scratch / "root-with-tools")
    subprocess.run(
        ["cp", "-a", debian.tools_for_tests(architecture).folder, both.folder], check=True
    )
    subprocess.run(["cp", "-aT", "--remove-destination", root.folder, both.folder], check=True)
    install_wheels(both, architecture, map(requirements("dev").__getitem__, _TEST_PACKAGES))
    both.run("rm", "-r", f"{PACKAGES}/dmi")  # The tests read the checkout's files by their paths.
    both.run("ldconfig")
    return both


def _tests(root: DebianRoot, arguments: tuple[str, ...]) -> list[str]:
    pytest = ["python3", "-m", "pytest", "-n", "auto", "-p", "no:cacheprovider", *arguments]
    variables = {"PYTHONPATH": str(PROJECT), "PYTHONPYCACHEPREFIX": "/tmp/compiled"}
    shares = _shares(PROJECT, _SHARED)
    return root.command(*pytest, shares=shares, environment=variables, directory=str(PROJECT))


def _boot(image: Path, architecture: str, arguments: tuple[str, ...]) -> list[str]:
    """QEMU and the EVC get a network of their own, with nothing but loopback."""
    os.environ.update(DMI_IMAGE=str(image), DMI_IMAGE_ARCH=architecture)
    isolated = ["unshare", "--net", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"]
    return [*isolated, sys.executable, "-m", "pytest", "-v", "tests/image", *arguments]


main(prog_name="tools/test --panel")
