"""The paths that people write in a TOML file."""

import os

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
