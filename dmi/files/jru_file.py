"""The juridical recorder's file. Each message is written as it comes."""

import logging
from pathlib import Path

from dmi.codec.jru import MAX_FILE_BYTES
from dmi.errors import InputError
from dmi.files.output import BackgroundFile, GrowingFile
from dmi.files.text import blaming_input

log = logging.getLogger(__name__)


class JruFile:
    def __init__(self, path: Path, *, in_background: bool = False) -> None:
        with blaming_input(path):
            file = GrowingFile(path, MAX_FILE_BYTES)
        if file.size:
            file.close()
            raise InputError(f"{path}: it exists, and a recording overwrites nothing")
        self._file = BackgroundFile(file) if in_background else file

    def write(self, message: bytes) -> None:
        if self._file.is_open:
            try:
                self._file.write(message)
            except OSError as error:
                log.warning("%s: %s; the recording ends here", self._file.path, error.strerror)

    def close(self) -> None:
        self._file.close()
