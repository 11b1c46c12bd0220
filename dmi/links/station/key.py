"""The class's key, in a file of its own. No message, log or recording ever quotes it."""

import os
import re
from pathlib import Path

from attrs import field, frozen

from dmi.errors import InputError, JobError
from dmi.files.text import read_text
from dmi.links.station.library import zmq

_HEADING = "etcs-dmi class key 1"
_MAX_BYTES = 4096


@frozen
class Key:
    """A CURVE key pair in Z85. Both ends use the same pair, so one file serves a whole class."""

    secret: bytes = field(repr=False)
    public: bytes = field(repr=False)


def read_key(path: Path) -> Key:
    """Raises InputError."""
    words = " ".join(read_text(path, _MAX_BYTES).lower().split())
    if not (match := re.fullmatch(rf"{_HEADING} ([0-9a-f]{{64}})", words)):
        raise InputError(f"{path}: not a class key; `dmi class-key FILE` makes one")
    from zmq.utils import z85

    secret = z85.encode(bytes.fromhex(match[1]))
    return Key(secret, zmq.curve_public(secret))


def make_key(path: Path) -> None:
    """Only its owner can read the file, and one that exists is kept. Raises JobError."""
    from zmq.utils import z85

    digits = z85.decode(zmq.curve_keypair()[1]).hex()
    try:
        descriptor = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600)
    except FileExistsError:
        raise InputError(f"{path}: it exists, and a class may depend on it") from None
    except OSError as error:
        raise JobError(f"{path}: {error.strerror}") from error
    try:
        with os.fdopen(descriptor, "w") as file:
            file.write(f"{_HEADING}\n{digits}\n")
    except OSError as error:
        path.unlink(missing_ok=True)
        raise JobError(f"{path}: {error.strerror}") from error
