"""A copy of a layout to start from, with what Qt's tools need to understand it."""

import json
import os
import re
from pathlib import Path

from dmi import resources
from dmi.errors import InputError, JobError
from dmi.files.text import read_text
from dmi.files.whole import replace_files


def copy_layout(layout: Path, target: Path) -> list[Path]:
    """The files written. None is overwritten, and a clash is found before any is written."""
    if target.suffix != ".qml":
        raise InputError(f"{target}: the layout's name must end in .qml")
    folder = target.parent
    parts = {
        folder / part.relative_to(layout.parent): read_text(part) for part in _parts(layout, [])
    }
    if target in parts:
        raise InputError(f"{target}: the layout has a part of that name")
    try:
        for path in (target, *parts):
            if path.is_symlink() or (path.exists() and not _holds(path, parts.get(path))):
                raise InputError(f"{path}: it exists already, and is left as it is")
        files = {target: read_text(layout), **parts, **_tool_settings(target)}
        files = {path: text for path, text in files.items() if not os.path.lexists(path)}
        for path in files:
            path.parent.mkdir(parents=True, exist_ok=True)
        replace_files({path: [text.encode()] for path, text in files.items()})
    except OSError as error:
        raise JobError(f"{error.filename or target}: {error.strerror}") from error
    return list(files)


def _holds(path: Path, text: str | None) -> bool:
    return text is not None and path.read_bytes() == text.encode()


def _parts(source: Path, found: list[Path]) -> list[Path]:
    """The components that it uses from its own folder, or from one below that it imports."""
    text = read_text(source)
    folders = ["", *re.findall(r'^import "(\w[\w/-]*)"', text, re.MULTILINE)]
    for name in dict.fromkeys(re.findall(r"\b([A-Z]\w*)\s*\{", text)):
        for path in (source.parent / below / f"{name}.qml" for below in folders):
            if path.is_file() and path != source and path not in found:
                found.append(path)
                _parts(path, found)
    return found


def _tool_settings(target: Path) -> dict[Path, str]:
    module = json.dumps(str(resources.QML), ensure_ascii=False)
    return {
        target.with_name(".qmllint.ini"): f"[General]\nAdditionalQmlImportPaths={module}\n",
        # Qt 6.8's language server takes no import path from here, but looks in the build folder.
        target.with_name(".qmlls.ini"): (
            f"[General]\nno-cmake-calls=true\nimportPaths={module}\nbuildDir={module}\n"
        ),
        target.with_suffix(".qmlproject"): (
            "import QmlProject 1.1\n\nProject {\n"
            f"    mainFile: {json.dumps(target.name, ensure_ascii=False)}\n"
            f"    importPaths: [{module}]\n\n"
            '    QmlFiles { directory: "." }\n}\n'
        ),
    }
