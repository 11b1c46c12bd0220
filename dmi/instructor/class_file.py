"""Who is in a class: the cabs' addresses, from the command line or a class file."""

from collections.abc import Sequence
from pathlib import Path

from attrs import field, frozen

from dmi.errors import quoted
from dmi.files.paths import configured_path, in_folder
from dmi.files.structure import structure
from dmi.files.toml import mistake_in, read_toml
from dmi.limits import sized, under_key
from dmi.links.tcp.address import Address

MAX_CABS, _MAX_NAME = 12, 40


@frozen
class Seat:
    """Without a name, the cab's own is shown."""

    address: Address
    name: str = field(default="", validator=sized(0, _MAX_NAME))

    @classmethod
    def parse(cls, text: str) -> "Seat":
        """[NAME=]HOST:PORT. Raises ValueError."""
        name, _, address = text.rpartition("=")
        return cls(_address(address), name.strip())


@frozen(kw_only=True)
class _Entry:
    address: str
    name: str = field(default="", validator=sized(0, _MAX_NAME))


@frozen(kw_only=True)
class _ClassFile:
    key: str = ""
    cabs: tuple[_Entry, ...] = field(default=(), validator=sized(0, MAX_CABS))


def read_class(path: Path) -> tuple[list[Seat], Path | None]:
    """The cabs, and the file of their key. Raises InputError."""
    written = structure(path, read_toml(path), _ClassFile)
    seats: list[Seat] = []
    try:
        for number, entry in enumerate(written.cabs):
            with under_key(f"cabs[{number}]: address"):
                seat = Seat(_address(entry.address), entry.name.strip())
                check_room(seats, seat)
            seats.append(seat)
        with under_key("key"):
            key = in_folder(path.parent, configured_path(written.key)) if written.key else None
    except ValueError as error:
        raise mistake_in(path, str(error)) from error
    return seats, key


def check_room(seats: Sequence[Seat], newcomer: Seat) -> None:
    """Raises ValueError."""
    if any(seat.address == newcomer.address for seat in seats):
        raise ValueError(f"{newcomer.address} is in the class already")
    if len(seats) >= MAX_CABS:
        raise ValueError(f"a class has at most {MAX_CABS} cabs")


def _address(text: str) -> Address:
    address = Address.parse(text.lower())
    is_host = all(letter.isalnum() or letter in "._:%-" for letter in address.host)
    if not (address.port and is_host):
        raise ValueError(f"{quoted(text)} is not a cab's HOST:PORT")
    return address
