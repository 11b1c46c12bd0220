"""The paths that people write in a TOML file."""

import os
from contextlib import suppress
from pathlib import Path

from dmi.errors import quoted

BACKSLASH_ADVICE = "write a Windows path in single quotes, or with / for each \\"
_ESCAPES = str.maketrans({"\b": "/b", "\t": "/t", "\n": "/n", "\f": "/f", "\r": "/r", "\x1b": "/e"})


def at_home(text: str) -> str:
    """With a leading `~` as the home folder. An unknown `~name` stays, as it does in a shell."""
    if not text.startswith("~") or "\0" in text:
        return text
    return os.path.expanduser(text.replace("\\", "/"))  # noqa: PTH111 - pathlib raises instead.


def configured_path(text: str) -> str:
    """Raises ValueError where TOML took a folder's backslash for an escape such as a tab."""
    if (meant := text.translate(_ESCAPES)) != text:
        raise ValueError(
            f"in double quotes a backslash is an escape; {BACKSLASH_ADVICE}: "
            + quoted(meant.replace("\\", "/"))
        )
    return at_home(text)


def in_folder(folder: Path, name: str) -> Path:
    """A name written on Windows may differ from the file's in its slashes and letter case."""
    if os.path.exists(folder / name):  # noqa: PTH110 - pathlib raises for a name that is too long.
        return folder / name
    path = folder
    for part in Path(name.replace("\\", "/").replace("\0", " ")).parts:
        folder, path = path, path / part
        with suppress(OSError):
            if not path.exists():
                alike = (file for file in folder.iterdir() if file.name.lower() == part.lower())
                path = next(alike, path)
    return path
