"""Folders of downloads that are filled once."""

import hashlib
import shutil
from collections.abc import Callable
from pathlib import Path

from debian_root import CACHE


def cached_folder(name: str, choice: object, fill: Callable[[Path], None]) -> Path:
    """There is one for each `choice`. `fill` gets a folder that does not exist yet."""
    folder = CACHE / f"{name}-{hashlib.sha256(repr(choice).encode()).hexdigest()[:12]}"
    if not folder.exists():
        print(f"fetching {folder}", flush=True)
        unfinished = folder.with_suffix(".unfinished")
        shutil.rmtree(unfinished, ignore_errors=True)
        CACHE.mkdir(parents=True, exist_ok=True)
        fill(unfinished)
        unfinished.rename(folder)
    return folder
