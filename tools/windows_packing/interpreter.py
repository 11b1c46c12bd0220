"""Python for 64-bit Windows from conda-forge, as a folder that runs wherever it is put."""

import json
import shutil
import subprocess
from pathlib import Path

import click
from debian_root import CACHE, cached_folder

VERSION = "3.11"
_UNWANTED = shutil.ignore_patterns("__pycache__", "*.pdb")


def windows_python() -> Path:
    return cached_folder("windows-python", VERSION, _fetch)


def compile_modules(folder: Path) -> None:
    """Bytecode suits every system but only one version of Python, which ours may not be."""
    python = cached_folder("host-python", VERSION, _create_environment) / "bin" / "python"
    # Unpacking a ZIP changes the times of its files, so the bytecode must not depend on them.
    options = ["-q", "-f", "--invalidation-mode=unchecked-hash", "-s", str(folder)]
    subprocess.run([python, "-I", "-m", "compileall", *options, folder], check=True)


def _create_environment(folder: Path, *options: str) -> None:
    if not shutil.which("micromamba"):
        raise click.ClickException(
            "micromamba is missing; put it on the PATH, from conda-forge's package of that name"
        )
    command = ["micromamba", "create", "--yes", "--quiet", "--prefix", str(folder), *options]
    command += ["--root-prefix", str(CACHE / "mamba"), "--override-channels"]
    command += ["--channel", "conda-forge", f"python={VERSION}"]
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL)


def _fetch(folder: Path) -> None:
    environment = folder / "conda"
    _create_environment(environment, "--platform", "win-64")
    for name in ("DLLs", "Lib"):
        shutil.copytree(environment / name, folder / name, ignore=_UNWANTED)
    for pattern in ("python*.exe", "*.dll"):
        _copy_files(environment, pattern, folder)
    # Conda finds these through the PATH of an activated environment, and Python beside its modules.
    _copy_files(environment / "Library" / "bin", "*.dll", folder / "DLLs")
    for library in folder.glob("*.dll"):
        (folder / "DLLs" / library.name).unlink(missing_ok=True)
    _copy_licences(environment, folder / "licences")
    shutil.rmtree(environment)


def _copy_files(source: Path, pattern: str, target: Path) -> None:
    for file in source.glob(pattern):
        if not file.name.startswith("api-ms-win-"):  # Windows 10, which Qt needs, has its own.
            shutil.copy(file, target)


def _copy_licences(environment: Path, target: Path) -> None:
    for record in (environment / "conda-meta").glob("*.json"):
        package = json.loads(record.read_bytes())
        licences = Path(package["extracted_package_dir"], "info", "licenses")
        if licences.is_dir() and package["subdir"] == "win-64":
            shutil.copytree(licences, target / package["name"])
