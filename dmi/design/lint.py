"""Runs Qt's qmllint on a layout's files."""

import json
import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import PySide6
from PySide6.QtCore import QLibraryInfo

from dmi import resources
from dmi.errors import JobError
from dmi.files.scratch import scratch_folder
from dmi.view.mistakes.members import is_tested_for
from dmi.view.mistakes.sources import Source, sources_of
from dmi.view.own_names import file_to_load

_PATIENCE = 120  # Seconds.


def lint(layout: Path, misspelt: list[str]) -> list[str]:
    """Its warnings, as set by a .qmllint.ini. `misspelt` is what we found ourselves."""
    with scratch_folder() as folder, ExitStack() as stack:
        layout, report = layout.resolve(), folder / "report.json"
        loaded = file_to_load(layout, stack)  # qmllint must see the files that the display uses.
        originals = {}
        for path in (source.path for source in sources_of(layout) if source.path.suffix == ".qml"):
            copy = loaded.parent / os.path.relpath(path, layout.parent)
            originals[copy if path.is_relative_to(layout.parent) and copy.exists() else path] = path
        if loaded != layout and (settings := layout.with_name(".qmllint.ini")).is_file():
            shutil.copy(settings, loaded.parent)
        command = [_program(), "-E", "-I", str(resources.QML), "--json", str(report)]
        try:
            subprocess.run([*command, *map(str, originals)], capture_output=True, timeout=_PATIENCE)
            files = json.loads(report.read_bytes())["files"]
        except (OSError, ValueError, subprocess.TimeoutExpired) as error:
            raise JobError(f"{command[0]} gave no report on {layout}") from error
    return [
        fault
        for file in files
        for path in [Path(file["filename"])]
        for fault in _faults(Source(originals.get(path, path)), file["warnings"], misspelt)
    ]


def _faults(source: Source, warnings: list[dict[str, Any]], misspelt: list[str]) -> Iterator[str]:
    for warning in warnings:
        message, line = " ".join(warning["message"].split()), warning.get("line", 0)
        member = re.match(r'(?:Member|Property) "(\w+)" not found', message)
        known = re.findall(r'Did you mean "(\w+)"', str(warning.get("suggestions")))
        is_guarded = member and is_tested_for(member[1], source, known)
        is_told = member and any(
            fault.startswith(str(source.path)) and f'"{member[1]}"' in fault for fault in misspelt
        )
        if warning["type"] in ("warning", "critical") and not (is_guarded or is_told):
            if warning.get("id") == "unqualified":
                rest = source.written.split("\n")[line - 1][warning["column"] - 1 :]
                message += f" to {rest[: warning['length']]}"
            hints = [hint["message"].split("\n")[0] for hint in warning.get("suggestions", ())]
            place = f"{source.path}, line {line}" if line else source.path
            yield f"{place}: {'; '.join([message.rstrip('.'), *hints[:1]])}"


def _program() -> str:
    """PySide's wheel holds its own. A distribution's PySide uses that of its Qt."""
    of_qt = QLibraryInfo.path(QLibraryInfo.LibraryPath.BinariesPath)
    for folder in (Path(PySide6.__file__).parent, of_qt):
        if found := shutil.which("qmllint", path=folder):
            return found
    raise JobError("qmllint is missing; on Debian, install qt6-declarative-dev-tools")
