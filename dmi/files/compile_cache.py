"""Keeps the bytecode of source that is in no file, which Python itself compiles at every start.

attrs writes the methods of each class as source, and PySide carries modules inside its library.
"""

import builtins
import marshal
import re
import sys
import zlib
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from types import CodeType
from typing import Any

# How their file names begin. The source that cattrs writes differs from one start to the next.
_KEPT = ("<attrs ", "shibokensupport", "signature_bootstrap")
_MAX_ENTRIES = 1000  # A start needs under half of this. The rest would be of earlier releases.
# attrs mixes a number into each class's hash. Any serves, but its own differs at every start.
_HASH_SALT = re.compile(r"(?<=hash\(\(\n) +-?\d+,")
_compile = builtins.compile

_Entries = dict[tuple[str | bytes, str], CodeType]  # By the source and its file name.


class CompileCache:
    """It stands in for the built-in `compile` until it is closed.

    Source whose file name is `left_out` counts as empty.
    """

    def __init__(self, path: Path, left_out: Collection[str] = ()) -> None:
        self._path, self._left_out = path, left_out
        self._stored = _read(path)
        self._new: _Entries = {}
        builtins.compile = self._compile

    def close(self) -> None:
        builtins.compile = _compile
        if self._new and not sys.dont_write_bytecode:
            stored = _read(self._path)
            if self._new.keys() - stored.keys():
                _write(self._path, (stored if len(stored) < _MAX_ENTRIES else {}) | self._new)

    def _compile(self, *call: Any, **options: Any) -> Any:
        if options or call[2:] != ("exec",) or not str(call[1]).startswith(_KEPT):
            return _compile(*call, **options)
        source, file_name, _ = call
        if file_name in self._left_out:
            source = ""
        elif file_name.startswith("<attrs "):
            source = _HASH_SALT.sub(f" {zlib.crc32(file_name.encode())},", source)
        code = self._stored.pop((source, file_name), None)  # Its memory then serves again.
        if code is None:
            code = self._new[source, file_name] = _compile(source, file_name, "exec")
        return code


def _read(path: Path) -> _Entries:
    with suppress(OSError):
        data = path.read_bytes()
        if data[:4] == _checksum(data[4:]):  # Damaged bytecode could crash Python.
            return dict(marshal.loads(data[4:]))
    return {}


def _write(path: Path, entries: _Entries) -> None:
    from dmi.files.whole import replace_files

    data = marshal.dumps(entries)
    with suppress(OSError):
        replace_files({path: [_checksum(data), data]})


def _checksum(data: bytes) -> bytes:
    """Each build of Python has its own, since its bytecode may suit no other."""
    return zlib.crc32(data, zlib.crc32(sys.version.encode())).to_bytes(4)
