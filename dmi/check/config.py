"""What the commissioning screen is told, and the problems that it collects."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path

from attrs import Factory, frozen

from dmi.app.assembly import DisplayConfig
from dmi.errors import JobError
from dmi.files.keys_profile import KeysProfile, read_keys_profile
from dmi.links.can.settings import CanSettings
from dmi.links.evc_session import LinkTiming
from dmi.links.tcp.address import Address


class Problems:
    """Mistakes that would stop `dmi run`. Here they are only shown."""

    def __init__(self, lines: Iterable[str] = ()) -> None:
        self.lines: list[str] = []
        # It may add to an error the line of the configuration that caused it.
        self.blaming: Callable[[], AbstractContextManager[None]] = nullcontext
        for line in lines:
            self.add(line)

    def add(self, problem: object) -> None:
        """The caller may have told of the same mistake, with more or less of its place."""
        line = str(problem).encode(errors="replace").decode().strip()
        if line and not any(_is_same(line, known) for known in self.lines):
            self.lines.append(line)

    @contextmanager
    def noting(self) -> Iterator[None]:
        try:
            with self.blaming():
                yield
        except JobError as error:
            self.add(error)


def _is_same(line: str, known: str) -> bool:
    return (
        line == known or line.endswith((f"/{known}", f"\\{known}")) or known.endswith(f": {line}")
    )


@frozen(kw_only=True)
class CheckConfig:
    output: Path
    file: Path | None = None  # The configuration file that the rest came from.
    problems: Problems = Factory(Problems)
    display: DisplayConfig = Factory(DisplayConfig)
    timing: LinkTiming = Factory(LinkTiming)
    evc: Address | None = None
    stm_listen: Address | None = None
    can: CanSettings | None = None
    is_evc_on_can: bool = False
    keys: str | None = None
    keys_profile: KeysProfile = Factory(read_keys_profile)
    fullscreen: bool = False
    mute: bool = False
