"""Puts the ZIP together."""

import io
import shutil
import zipfile
from pathlib import Path

import click

from dmi.files.scratch import scratch_folder
from dmi.files.whole import write_output
from windows_packing import wheels
from windows_packing.interpreter import VERSION, compile_modules, windows_python
from windows_packing.trimming import trim

FOLDER = "etcs-dmi"
STARTER = "Start DMI.cmd"
_FILES = Path(__file__).with_name("files")
_GNU_LICENCES = Path("/usr/share/common-licenses")  # Qt's wheel lacks them.
_MAIN = 'from dmi.__main__ import main\n\nif __name__ == "__main__":\n    main()\n'


def build_zip(output: Path) -> None:
    if not (_GNU_LICENCES / "LGPL-3").exists():
        raise click.ClickException(f"Qt's licence is taken from Debian's {_GNU_LICENCES}")
    with scratch_folder() as scratch:
        folder = scratch / FOLDER
        _add_python(folder / "python", wheels.build_our_wheel(scratch))
        _add_licences(folder)
        _add_command(folder)
        for name in (STARTER, "Read me.txt"):
            shutil.copy(_FILES / name, folder)
        for name in ("docs", "examples"):
            ignored = shutil.ignore_patterns("__pycache__")
            shutil.copytree(wheels.ROOT / name, folder / name, ignore=ignored)
        packed = shutil.make_archive(str(folder), "zip", scratch, FOLDER)
        write_output({output: [Path(packed).read_bytes()]})


def _add_python(python: Path, our_wheel: Path) -> None:
    shutil.copytree(windows_python(), python)
    wanted = [our_wheel, *wheels.wheels_to_run().glob("*.whl")]
    wheels.install(wanted, python / "Lib" / "site-packages")
    trim(python)
    compile_modules(python / "Lib")
    # With this file Python looks nowhere else, whatever other Pythons the computer has.
    search_path = python / f"python{VERSION.replace('.', '')}._pth"
    search_path.write_text("DLLs\nLib\nLib\\site-packages\n", "ascii")


def _add_licences(folder: Path) -> None:
    licences = (folder / "python" / "licences").rename(folder / "licences")
    shutil.copy(wheels.ROOT / "LICENSE", licences / "etcs-dmi.txt")
    shutil.copy(_FILES / "others.txt", licences)
    for name in ("LGPL-3", "GPL-3"):
        shutil.copy(_GNU_LICENCES / name, licences / f"{name}.txt")


def _add_command(folder: Path) -> None:
    """dmi.exe is made as pip makes commands: a launcher, Python's path and a zipped script."""
    with zipfile.ZipFile(next(wheels.fetched_wheels(["distlib"]).glob("*.whl"))) as distlib:
        launcher = distlib.read("distlib/t64.exe")
        licence = next(name for name in distlib.namelist() if name.endswith("LICENSE.txt"))
        (folder / "licences" / "distlib.txt").write_bytes(distlib.read(licence))
    with zipfile.ZipFile(script := io.BytesIO(), "w") as archive:
        archive.writestr("__main__.py", _MAIN)
    python = b"#!<launcher_dir>\\python\\python.exe\r\n"
    (folder / "dmi.exe").write_bytes(launcher + python + script.getvalue())
