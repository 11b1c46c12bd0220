"""Finds a scenario or a line by its path or by its shipped name."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from dmi.errors import InputError, suggest


def find_file(
    name: str, kind: str, shipped_files: Iterable[Path], named: Mapping[str, Path] | None = None
) -> Path:
    """A file of that name comes before a shipped one. Those in `named` do not go by their stems."""
    shipped = {path.stem: path for path in shipped_files} | dict(named or {})
    if name in shipped and not Path(name).is_file():
        return shipped[name]
    if re.fullmatch(r"\w{1,40}", name) and not Path(name).exists():
        raise InputError(f"{name}: no such file or shipped {kind}; {suggest(name, shipped)}")
    return Path(name)
