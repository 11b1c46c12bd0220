"""Sees to it that a designer's files are used, or says why one is not."""

import logging
from contextlib import ExitStack
from pathlib import Path

from dmi.errors import InputError
from dmi.files.layout_parts import Parts
from dmi.files.name_clashes import hidden_files, later_clashes, write_unhidden
from dmi.files.scratch import scratch_folder

log = logging.getLogger(__name__)

_MOST_WARNINGS = 10  # A whole copy of the module would fill the log, and crowd out its faults.


def file_to_load(layout: Path, stack: ExitStack) -> Path:
    """The layout itself, or a copy that lasts as long as `stack`."""
    try:
        parts = Parts(layout)
        hidden, clashes = hidden_files(parts), later_clashes(parts)
    except InputError:  # If the fault matters, loading names it.
        return layout
    for warning in list(hidden.values())[:_MOST_WARNINGS]:
        log.warning("%s", warning)
    if len(hidden) > _MOST_WARNINGS:
        log.warning("%s: Dmi hides %d more of its files", layout, len(hidden) - _MOST_WARNINGS)
    if not clashes:
        return layout
    try:
        return write_unhidden(parts, clashes, stack.enter_context(scratch_folder()).resolve())
    except OSError as error:
        complaint = f"it needs a temporary folder, as Dmi has that name too: {error.strerror}"
        raise InputError(f"{clashes[0].file}: {complaint}") from error
