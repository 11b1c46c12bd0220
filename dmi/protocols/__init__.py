"""An adapter for each EVC protocol. It turns bytes into typed updates, and requests into bytes.

An adapter has no socket and no timer: a link carries its bytes, and `EvcSession` watches the time.
`adapter` says what one must do, and `native` is the protocol of the built-in EVC.
"""

from collections.abc import Callable

from dmi.protocols.adapter import Adapter
from dmi.protocols.native import NativeAdapter

NATIVE = "native"
ADAPTERS: dict[str, Callable[[], Adapter]] = {NATIVE: NativeAdapter}  # As a recording names them.
