"""The juridical recorder's file. Each message is written at once, with no buffer."""

import logging
from pathlib import Path

from dmi.codec.jru import MAX_FILE_BYTES
from dmi.errors import InputError
from dmi.files.output import GrowingFile

log = logging.getLogger(__name__)


class JruFile:
    def __init__(self, path: Path) -> None:
        try:
            self._file = GrowingFile(path, MAX_FILE_BYTES)
        except OSError as error:
            raise InputError(f"{path}: {error.strerror}") from error
        if self._file.size:
            self.close()
            raise InputError(f"{path}: it exists, and a recording overwrites nothing")

    def write(self, message: bytes) -> None:
        if self._file.is_open:
            try:
                self._file.write(message)
            except OSError as error:
                log.warning("%s: %s; the recording ends here", self._file.path, error.strerror)

    def close(self) -> None:
        self._file.close()
