"""An adapter for each EVC protocol. It turns bytes into typed updates, and requests into bytes.

An adapter has no socket and no timer: a link carries its bytes, and `EvcSession` watches the time.
`adapter` says what one must do, and `native` is the protocol of the built-in EVC.
"""

from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from dmi.protocols.adapter import Adapter


class EvcProtocol(NamedTuple):
    """It only names its adapter, so that a display loads no protocol but the one that it speaks."""

    adapter: str  # As "module:Class".
    port: int | None = None  # Where its EVC usually listens.

    def new_adapter(self) -> "Adapter":
        module, _, name = self.adapter.partition(":")
        adapter: Adapter = getattr(import_module(module), name)()
        return adapter


NATIVE = "native"
# By the name that an address and a recording use, which is in lower case.
PROTOCOLS = {
    NATIVE: EvcProtocol("dmi.protocols.native:NativeAdapter"),
    "cesarblg": EvcProtocol("dmi.protocols.cesarblg:CesarBlgAdapter", 5070),
    "zusi": EvcProtocol("dmi.protocols.zusi:ZusiAdapter", 1436),
}
