"""The `dmi` command with a protocol of your own: python own_protocol.py --evc lines://HOST.

Its EVC sends lines such as `speed 42.5`, and hears `ack` when the driver acknowledges.
"""

from collections.abc import Iterator

from dmi.cli import main
from dmi.codec.evc import FramingError
from dmi.etcs import Mode, Topic, items
from dmi.etcs.requests import Acknowledged, DriverRequest
from dmi.etcs.updates import Asked, Update
from dmi.protocols import PROTOCOLS, EvcProtocol
from dmi.protocols.adapter import Received

LONGEST_LINE = 200


class LinesAdapter:
    greeting, receipt = b"hello\n", b""
    expects_silence = False

    def __init__(self) -> None:
        self.failed_frame = self._unread = b""

    def read(self, data: bytes) -> Iterator[Received]:
        *lines, self._unread = (self._unread + data).split(b"\n")
        for line in lines:
            yield Received(line + b"\n", updates_in(line))
        if len(self._unread) > LONGEST_LINE:
            self.failed_frame = self._unread
            raise FramingError(f"a line is longer than {LONGEST_LINE} bytes")

    def write(self, request: DriverRequest) -> bytes:
        return b"ack\n" if isinstance(request, Acknowledged) else b""


def updates_in(line: bytes) -> list[Update]:
    """A value that makes no sense becomes unknown, so that the one before it does not stay."""
    match line.decode(errors="replace").split():
        case ["speed", number]:
            is_number = number.replace(".", "", 1).isdecimal() and float(number) <= 600
            return [items.TRAIN_SPEED.of(float(number) if is_number else None)]
        case ["mode", name]:
            return [items.MODE.of(Mode.__members__.get(name))]
        case ["ask", name] if name in Mode.__members__:
            return [Asked(Topic.MODE, Mode[name])]
    return []


if __name__ == "__main__":
    PROTOCOLS["lines"] = EvcProtocol("__main__:LinesAdapter", port=5080)
    main()
