"""panel.toml: what a panel's owner says about the computer, rather than about the display."""

import ipaddress
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from attrs import Attribute, field, frozen

from dmi.errors import quoted
from dmi.files.structure import structure
from dmi.files.toml import read_toml

NO_NETWORK, DHCP = "none", "dhcp"
_SSH_KEY = r"(ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp\d+) [A-Za-z0-9+/]{60,}={0,2}( [^\r\n]*)?"
_CAN_BITRATES = range(10_000, 1_000_001)


def _is_address(text: str) -> bool:
    try:
        ipaddress.ip_address(text)
    except ValueError:
        return False
    return "%" not in text


def _is_own_address(text: str) -> bool:
    address, _, prefix = text.partition("/")
    longest = 128 if ":" in address else 32
    has_prefix = bool(re.fullmatch("[0-9]{1,3}", prefix)) and int(prefix) <= longest
    return text in (NO_NETWORK, DHCP) or (_is_address(address) and has_prefix)


def _must(is_good: Callable[[Any], object], expected: str) -> Callable[[Any, Any, Any], None]:
    """A value that is left out always passes."""

    def check(_: Any, attribute: "Attribute[Any]", value: Any) -> None:
        for each in value if isinstance(value, tuple) else [value]:
            if each != attribute.default and not is_good(each):
                raise ValueError(f"{attribute.name}: {quoted(str(each))} is not {expected}")

    return check


def _tidy(text: str) -> str:
    return text.strip().lower()


@frozen(kw_only=True)
class PanelOptions:
    check: bool = False
    address: str = field(
        default=NO_NETWORK,
        converter=_tidy,
        validator=_must(_is_own_address, "none, dhcp or an address like 192.168.1.20/24"),
    )
    gateway: str = field(default="", converter=_tidy, validator=_must(_is_address, "an address"))
    dns: str = field(default="", converter=_tidy, validator=_must(_is_address, "an address"))
    can_bitrate: int = field(
        default=0, validator=_must(_CAN_BITRATES.__contains__, "from 10000 to 1000000")
    )
    ssh_keys: tuple[str, ...] = field(
        default=(),
        validator=_must(lambda key: re.fullmatch(_SSH_KEY, key.strip()), "a .pub file's line"),
    )
    serial_shell: str = field(
        default="",
        validator=_must(re.compile("/dev/tty[A-Z]+[0-9]+").fullmatch, "a port like /dev/ttyS0"),
    )

    def __attrs_post_init__(self) -> None:
        for name in ("gateway", "dns", "ssh_keys"):
            if getattr(self, name) and self.address == NO_NETWORK:
                raise ValueError(f'{name}: the network is off; give address, such as "dhcp"')


def read_options(folder: Path) -> PanelOptions:
    """Without the file, there is no network and no way to log in."""
    path = folder / "panel.toml"
    return structure(path, read_toml(path), PanelOptions) if path.exists() else PanelOptions()
