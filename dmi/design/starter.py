"""A copy of a layout to start from, with what Qt's tools need to understand it."""

import json
import logging
import os
import re
from contextlib import suppress
from html import escape
from pathlib import Path

from dmi import resources
from dmi.errors import InputError, JobError
from dmi.files.beside_layout import is_named_after, translation_files
from dmi.files.layout_copy import MAX_FILE, moved_files
from dmi.files.layout_parts import Parts
from dmi.files.name_clashes import hidden_files, our_types
from dmi.files.qml_text import declared_types
from dmi.files.text import read_bytes, read_text
from dmi.files.whole import replace_files

log = logging.getLogger(__name__)


def copy_layout(layout: Path, target: Path) -> list[Path]:
    """The files written. None is overwritten, and a failure leaves none of them."""
    if target.suffix != ".qml":
        raise InputError(f"{target}: the layout's name must end in .qml")
    parts, folder = Parts(layout), target.parent
    if parts.layout.is_relative_to(resources.QML) and target.stem in our_types():
        raise InputError(f"{target}: Dmi's own {target.stem} would hide it; give it another name")
    _leave_out_hidden(parts)
    moved = moved_files(parts, folder)
    root = moved.pop(folder / parts.layout.name)
    if any(parts.layout in declared_types(file).values() for file in _qmldirs(parts)):
        moved[folder / parts.layout.name] = root  # Its qmldir needs it under the old name too.
    moved |= _translations(parts.layout, target)
    if target in moved:
        raise InputError(f"{target}: the layout has a part of that name")
    try:
        for path in (target, *moved):
            if path.is_symlink() or (path.exists() and not _holds(path, moved.get(path))):
                raise InputError(f"{path}: it exists already, and is left as it is")
        settings = {path: text.encode() for path, text in _tool_settings(target).items()}
        files = {target: root, **moved, **settings}
        files = {path: data for path, data in files.items() if not os.path.lexists(path)}
        _write_all(files)
    except OSError as error:
        raise JobError(f"{error.filename or target}: {error.strerror}") from error
    return list(files)


def _leave_out_hidden(parts: Parts) -> None:
    """An edit to such a copy would do nothing."""
    declared = {file for qmldir in _qmldirs(parts) for file in declared_types(qmldir).values()}
    hidden = {*hidden_files(parts), *our_types().values()} - declared - {parts.layout}
    for file in [file for file in parts.files if file in hidden]:
        del parts.files[file]
        log.warning("%s is left out, as Dmi's own %s would hide it", file.name, file.stem)


def _qmldirs(parts: Parts) -> list[Path]:
    return [file for file in parts.files if file.name == "qmldir"]


def _translations(layout: Path, target: Path) -> dict[Path, bytes]:
    """The layout's name is the context of its texts, so that changes with it."""
    context = re.compile(rf"<name>\s*{re.escape(escape(layout.stem, quote=False))}\s*</name>")
    renamed, files = f"<name>{escape(target.stem, quote=False)}</name>", {}
    for file in translation_files(layout):
        place, data = target.parent / file.relative_to(layout.parent), read_bytes(file, MAX_FILE)
        steps = list(file.relative_to(layout.parent).parts)
        if steps[0].lower() == layout.stem.lower():  # The copy would not look in that folder.
            place = target.parent / "i18n" / file.name
        if layout.stem != target.stem and context.search(text := read_text(file)):
            text = re.sub(r'(<\?xml[^>]*encoding=)["\'][^"\']*["\']', r'\1"utf-8"', text, count=1)
            data = context.sub(lambda found: renamed, text).encode()
            if is_named_after(file, layout):
                place = place.with_name(target.stem + file.name[len(layout.stem) :])
            elif place.exists() and not _holds(place, data):
                place = place.with_name(f"{target.stem}_{file.name}")
        files[place] = data
    return files


def _holds(path: Path, data: bytes | None) -> bool:
    with suppress(InputError):
        return data is not None and path.is_file() and read_bytes(path, MAX_FILE) == data
    return False


def _write_all(files: dict[Path, bytes]) -> None:
    """None of them exists yet."""
    folders = {above for path in files for above in path.parents if not os.path.lexists(above)}
    try:
        for path in files:
            path.parent.mkdir(parents=True, exist_ok=True)
        replace_files({path: [data] for path, data in files.items()})
    except BaseException:
        for path in files:
            with suppress(OSError):
                path.unlink()
        for folder in sorted(folders, reverse=True):
            with suppress(OSError):
                folder.rmdir()
        raise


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
