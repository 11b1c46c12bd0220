"""The theme that a layout names for itself. It is read as text, since it is needed before Qt."""

import re
from pathlib import Path

from dmi.errors import InputError
from dmi.files.text import read_text
from dmi.files.theme_folders import shipped_themes, theme_folder
from dmi.model.themes import STANDARD


def default_theme(layout: Path) -> str | Path:
    try:
        text = read_text(layout)
    except InputError:  # Loading the layout tells of that.
        return STANDARD
    if "defaultTheme" not in text:
        return STANDARD
    from dmi.files.qml_text import without_comments

    declaration = r"""\bproperty\s+string\s+defaultTheme\s*:\s*["']([^"'\n]+)["']"""
    if not (found := re.search(declaration, without_comments(text))):
        return STANDARD
    is_shipped = found[1].lower() in shipped_themes()
    try:
        return theme_folder(found[1] if is_shipped else layout.parent / found[1]) or STANDARD
    except (ValueError, OSError) as error:
        line = text.count("\n", 0, found.start()) + 1
        raise InputError(f"{layout}, line {line}: defaultTheme: {error}") from error
