"""Which bus, and which identifiers on it. It imports neither of the CAN libraries."""

from contextlib import suppress
from itertools import combinations

from attrs import evolve, field, frozen

from dmi.errors import InputError, quoted
from dmi.written_numbers import as_thousands

STM_NUMBERS = range(256)  # NID_STM
LAST_SHORT_ID, _LAST_ID = 0x7FF, 0x1FFF_FFFF
_CHANNEL_STEP = 2 * len(STM_NUMBERS)


@frozen
class BusName:
    interface: str
    channel: str

    @classmethod
    def parse(cls, text: str) -> "BusName":
        interface, _, channel = (part.strip() for part in text.partition(":"))
        if not (interface and channel):
            raise ValueError(f"{quoted(text)} is not INTERFACE:CHANNEL, such as socketcan:can0")
        return cls(interface.lower(), channel)

    def __str__(self) -> str:
        return f"{self.interface}:{self.channel}"


@frozen
class Identifiers:
    """As the display sees them. An STM adds its NID_STM to the last two."""

    from_evc: int = 0x100
    to_evc: int = 0x101
    from_stm: int = 0x400
    to_stm: int = 0x500

    def __attrs_post_init__(self) -> None:
        spans = {
            "--can-from-evc": (self.from_evc, self.from_evc),
            "--can-to-evc": (self.to_evc, self.to_evc),
            "--can-from-stm": (self.from_stm, self.from_stm + STM_NUMBERS[-1]),
            "--can-to-stm": (self.to_stm, self.to_stm + STM_NUMBERS[-1]),
        }
        for name, (_, last) in spans.items():
            if last > _LAST_ID:
                raise InputError(f"{name} reaches 0x{last:X}, which has more than 29 bits")
        for one, other in combinations(spans, 2):
            shared = max(spans[one][0], spans[other][0])
            if shared <= min(spans[one][1], spans[other][1]):
                raise InputError(f"{one} and {other} both use the identifier 0x{shared:X}")

    def of_dmi_channel(self, number: int) -> "Identifiers":
        """Those of the display that is that channel, if these are the first one's."""
        step = (number - 1) * _CHANNEL_STEP
        return evolve(self, from_stm=self.from_stm + step, to_stm=self.to_stm + step)


@frozen
class CanSettings:
    bus: BusName
    ids: Identifiers = field(factory=Identifiers)
    arguments: dict[str, str] = field(factory=dict)  # python-can converts the values.


def parse_identifier(text: str) -> int:
    digits = text.strip().lower()
    with suppress(ValueError):
        if (value := int(digits, 16 if digits.startswith("0x") else 10)) >= 0:
            return value
    raise ValueError(f"{quoted(text)} is not an identifier, such as 0x100 or 256")


def parse_argument(text: str) -> tuple[str, str]:
    name, _, value = (part.strip() for part in text.partition("="))
    if not (name.isidentifier() and value):
        raise ValueError(f"{quoted(text)} is not NAME=VALUE")
    if name in ("interface", "channel"):
        raise ValueError(f"the {name} is given by --can")
    if name.endswith("rate") and (thousands := as_thousands(value)):
        raise ValueError(f"{name}: {value} is no whole number; write {thousands}")
    return name, value
