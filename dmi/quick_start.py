"""Spares the display's start the work that libraries do for features which it never uses.

All this changes the whole process, so only the display's commands keep it, until they have started.
"""

import builtins
import importlib
import sys
from contextlib import ExitStack, closing
from types import ModuleType

_SELDOM_USED = (
    *("ipaddress", "textwrap"),  # The standard library imports these itself.
    *("hashlib", "pdb", "pickle"),  # For construct. The first brings all of OpenSSL.
    "unicodedata",  # For attrs, and for files that are not ASCII.
    *("bz2", "lzma", "PySide6.QtOpenGL"),  # For PySide.
    *("difflib", "fractions", "json", "tomllib"),  # For our own modules.
)
# PySide runs this module whenever it is imported, though it only writes .pyi files.
_STUB_WRITER = "shibokensupport/signature/lib/pyi_generator.py"
_undo = ExitStack()


def postpone_imports() -> None:
    """A seldom used module is then loaded only when one of its names is needed."""
    for name in _SELDOM_USED:
        if name not in sys.modules:
            module = sys.modules[name] = _LoadedOnUse(name)
            _undo.callback(module.withdraw)


def cache_generated_code() -> None:
    """The cache lies among the bytecode, and follows Python's settings for that."""
    from importlib.util import cache_from_source
    from pathlib import Path

    from dmi.files.compile_cache import CompileCache

    path = Path(cache_from_source(__file__)).with_suffix(".generated")
    _undo.enter_context(closing(CompileCache(path, left_out=[_STUB_WRITER])))


def import_pyside() -> None:
    """PySide would read and keep the source of every later import, in search of `__feature__`."""
    import linecache

    importlib.import_module("PySide6")
    builtins.__import__ = vars(builtins).get("__orig_import__", builtins.__import__)
    linecache.clearcache()  # It also holds all that attrs has written, for a debugger.


def end() -> None:
    _undo.close()


class _LoadedOnUse(ModuleType):
    """With importlib's LazyLoader, Python 3.11 loads a module at the next import statement."""

    def __getattr__(self, name: str) -> object:
        if name == "__file__":  # `inspect` asks every module for it.
            raise AttributeError(name)
        self.withdraw()
        return getattr(importlib.import_module(self.__name__), name)

    def withdraw(self) -> None:
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
