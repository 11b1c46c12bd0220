"""A packed copy of the simulator's state. It never leaves the process."""

import io
import pickle
import zlib
from collections.abc import Iterable
from types import FunctionType
from typing import Any

from dmi.etcs.item import Item
from dmi.evc.world.layout import Layout
from dmi.evc.world.line_entries import EndOfBlock
from dmi.evc.world.route import Route

# They never change, and some are told apart by identity, so every copy has the very same ones.
CONSTANTS = (Item, Layout, Route, EndOfBlock, FunctionType)


def _kept(number: int) -> object:
    """Its name stands in the bytes for an object that was not copied."""
    raise NotImplementedError


class _Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO, outside: Iterable[object]) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self.kept: list[object] = []
        self._outside = set(map(id, outside))

    def reducer_override(self, thing: object) -> Any:
        is_constant = isinstance(thing, CONSTANTS) or type(thing) is object
        if (is_constant and thing is not _kept) or id(thing) in self._outside:
            self.kept.append(thing)
            return _kept, (len(self.kept) - 1,)
        return NotImplemented


class _Unpacker(pickle.Unpickler):
    kept: list[object]

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == (__name__, _kept.__name__):
            return self.kept.__getitem__
        return super().find_class(module, name)


class Checkpoint:
    """The state may refer to the `outside` objects. Those are not copied."""

    def __init__(self, state: object, outside: Iterable[object] = ()) -> None:
        file = io.BytesIO()
        packer = _Packer(file, outside)
        packer.dump(state)
        self._packed, self._kept = zlib.compress(file.getvalue(), 1), packer.kept
        self.size = len(self._packed) + 8 * len(self._kept)

    def unpack(self) -> Any:
        unpacker = _Unpacker(io.BytesIO(zlib.decompress(self._packed)))
        unpacker.kept = self._kept
        return unpacker.load()
