"""What a layout's files must hold in another folder, to work there as they do at home."""

import os
import re
from pathlib import Path

from dmi.files.layout_parts import Parts, Source
from dmi.files.qml_text import TOKEN, as_bytes, joined
from dmi.files.text import MEBIBYTE, read_bytes

MAX_FILE = 64 * MEBIBYTE


def moved_files(parts: Parts, folder: Path) -> dict[Path, bytes]:
    """By their places in `folder`. A path that leaves the layout's folder keeps its goal."""
    sources, moved = {source.path: source for source in parts.sources}, {}
    for file in parts.files:
        place = folder / file.relative_to(parts.folder)
        if file in sources:
            moved[place] = as_bytes(_redirected(sources[file], parts.folder, place.parent))
        else:
            moved[place] = read_bytes(file, MAX_FILE)
    return moved


def _redirected(source: Source, home: Path, folder: Path) -> str:
    def redirect(token: re.Match[str]) -> str:
        if not ((token[1] and token[2].startswith(("../", "./../"))) or token[2] == ".."):
            return token[0]
        steps = re.match(r"(?:\.\.?(?:/|$))+", token[2])
        assert steps
        goal = joined(source.path.parent, steps[0])
        if goal.is_relative_to(home):
            return token[0]
        try:
            way = Path(os.path.relpath(goal, folder.resolve())).as_posix()
        except ValueError:  # It is on another drive.
            way = goal.as_uri()
        return f"{token[1]}{way}/{token[2][steps.end() :]}{token[1]}"

    return TOKEN.sub(redirect, source.text)
