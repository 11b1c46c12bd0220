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
    evc_begins: bytes = b""  # A regular expression, which no other protocol's first bytes match.
    display_begins: bytes = b""  # The first bytes of its greeting.

    def load(self) -> "type[Adapter]":
        module, _, name = self.adapter.partition(":")
        adapter: type[Adapter] = getattr(import_module(module), name)
        return adapter

    def new_adapter(self) -> "Adapter":
        return self.load()()


NATIVE = "native"
# By the name that an address and a recording use, which is in lower case.
PROTOCOLS = {
    NATIVE: EvcProtocol(
        "dmi.protocols.native:NativeAdapter",
        evc_begins=rb"[\0\x01](?!\0\0)..|\x01\0\0\x01",  # A type, then a length.
    ),
    "cesarblg": EvcProtocol(
        "dmi.protocols.cesarblg:CesarBlgAdapter",
        port=5070,
        evc_begins=rb"[\x01\x02\x03]\0\0\0[A-Z_]{4}",  # The broker's word, and a kind of client.
        display_begins=bytes.fromhex("0b000000"),
    ),
    "zusi": EvcProtocol(
        "dmi.protocols.zusi:ZusiAdapter",
        port=1436,
        evc_begins=bytes.fromhex("00000000 0100 00000000 0200"),  # ACK_HELLO
        display_begins=bytes.fromhex("00000000 0100 00000000 0100"),  # HELLO
    ),
}
