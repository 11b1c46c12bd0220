"""The files that only a panel has."""

from pathlib import Path

from dmi.files.touch import read_mounting
from dmi.panel.options import read_options
from dmi.panel.system import write_system_files
from fuzzing.target import Target, saved

_OPTIONS = [
    b'address = "192.168.1.20/24"\ngateway = "192.168.1.1"\ndns = "::1"\ncheck = true\n',
    b'address = "dhcp"\nssh_keys = ["ssh-ed25519 ' + b"A" * 68 + b' me"]\n',
    b'can_bitrate = 250 000\nserial_shell = "/dev/ttyS0"\n',
]
_MOUNTING = b"format = 1\nrotation = 180\n[calibration]\nx = [-1, 0, 1]\ny = [0, 1.02, 0]\n"


def _take_options(data: bytes, folder: Path) -> None:
    """No value may become a line of its own in the system's files."""
    saved(data, folder / "panel.toml")
    options = read_options(folder)
    write_system_files(options, folder / "run")
    texts = (options.address, options.gateway, options.dns, options.serial_shell)
    assert not any("\n" in text for text in (*texts, *map(str.strip, options.ssh_keys)))


def _take_mounting(data: bytes, folder: Path) -> None:
    read_mounting(saved(data, folder / "touch.toml"))


TARGETS = {
    "panel": Target(_take_options, lambda: _OPTIONS),
    "touch": Target(_take_mounting, lambda: [_MOUNTING]),
}
