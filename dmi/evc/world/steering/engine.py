"""Runs a state cycle by cycle, and lets nothing else change it but commands."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

from dmi.codec.evc import FramingError
from dmi.errors import JobError
from dmi.evc.onboard import Evc
from dmi.evc.ports import Send
from dmi.evc.world.desk import Desk
from dmi.evc.world.desk_extras import DeskExtras
from dmi.evc.world.displays import Displays
from dmi.evc.world.steering.command import Logged, command
from dmi.evc.world.steering.connections import Connection

if TYPE_CHECKING:
    from dmi.evc.world.steering.checkpoint import Checkpoint
    from dmi.evc.world.steering.history import History


class Engine(ABC):
    """The slots are outside the state. Every other attribute, which is `vars(self)`, is in it.

    Anyone may work the desk: what has moved there is logged before the next cycle or command.
    """

    __slots__ = (
        *("_connections", "_desk_before", "_is_busy", "_is_unseen", "_outbox", "_recorder"),
        *("desk", "desk_extras", "extra_listeners", "history", "on_arrival", "__dict__"),
    )
    _displays: Displays
    _evc: Evc
    cycles: int

    def __init__(self, desk: Desk, record: Send) -> None:
        self.desk, self.desk_extras = desk, DeskExtras()
        self.extra_listeners: list[Callable[[str], None]] = []  # They get `name=value`.
        self.on_arrival: Callable[[], None] = _nothing
        self.history: History | None = None
        self._recorder = record
        self._connections: list[Connection] = []
        self._outbox: list[tuple[int, bytes]] = []
        self._desk_before: dict[str, Any] = {}
        self._is_busy = self._is_unseen = False

    @abstractmethod
    def _cycle(self) -> None: ...

    def attach_display(self, send: Send) -> Connection:
        connection = Connection(send, self._from_display, self._leave)
        self._connections.append(connection)
        if not self._is_unseen:
            connection.number = self._open_link()
        return connection

    def keep_history(self) -> None:
        """From here on it can go back. That costs memory, so it has to be asked for."""
        from dmi.evc.world.steering.history import History

        if self.history is None:
            self.history = History(self.cycles, self.checkpoint())

    def checkpoint(self) -> "Checkpoint":
        from dmi.evc.world.steering.checkpoint import Checkpoint

        self._desk_before = self.desk.positions()
        return Checkpoint((vars(self), self._desk_before), outside=(self, self.desk))

    def replay(self, commands: Iterable[Logged], until: int) -> None:
        """Gives each command after its cycle, and runs on to the cycle `until`."""
        for cycle, name, arguments, keywords in commands:
            while self.cycles < cycle:
                self._step()
            with suppress(ValueError, FramingError, JobError):  # It was refused then, too.
                getattr(self, name)(*arguments, **keywords)
        while self.cycles < until:
            self._step()

    @contextmanager
    def commanded(
        self, name: str, arguments: tuple[Any, ...], keywords: dict[str, Any]
    ) -> Iterator[None]:
        if self._is_busy:  # The state has called it, and will do so again in a replay.
            yield
            return
        if self.history:
            self._log_desk(self.history)
            self.history.log(Logged(self.cycles, name, arguments, keywords))
        self._is_busy = True
        try:
            yield
        finally:
            self._finish()

    def _step(self) -> None:
        if self.history:
            self._log_desk(self.history)
        self._is_busy = True
        try:
            self.cycles += 1
            self._cycle()
        finally:
            self._finish()

    def _finish(self) -> None:
        """The displays get their bytes only here, so an answer is a command of its own."""
        self._is_busy = False
        if history := self.history:
            self._desk_before = self.desk.positions()
            if history.is_chapter_full(self.cycles):
                history.open_chapter(self.cycles, self.checkpoint())
        outbox, self._outbox = self._outbox, []
        for number, data in outbox:
            for connection in tuple(self._connections):
                if connection.number == number:
                    connection.send(data)

    def _log_desk(self, history: "History") -> None:
        if (positions := self.desk.positions()) != self._desk_before:
            history.log(Logged(self.cycles, self._work_desk.__name__, (positions,), {}))

    def _restore(self, checkpoint: "Checkpoint") -> None:
        state, positions = checkpoint.unpack()
        vars(self).clear()
        vars(self).update(state)
        self.desk.put(positions)

    @contextmanager
    def _unseen(self) -> Iterator[None]:
        """Nothing gets out meanwhile. Then each display starts afresh."""
        numbers = {connection: connection.number for connection in self._connections}
        history, self.history, self._is_unseen = self.history, None, True
        on_arrival, self.on_arrival = self.on_arrival, _nothing
        for connection in self._connections:
            connection.number = None
        try:
            yield
        finally:
            self.history, self.on_arrival, self._is_unseen = history, on_arrival, False
            self._desk_before = self.desk.positions()
            self._reconnect(numbers)

    def _reconnect(self, numbers: dict[Connection, int | None]) -> None:
        """A link carries on if it can, so that the on-board does not lose the STMs behind it."""
        spare = self._displays.numbers
        for connection in self._connections:
            if (number := numbers.get(connection)) is not None and number in spare:
                connection.number = number
                spare.remove(number)
        for connection in self._connections:
            if connection.number is None:
                connection.number = spare.pop(0) if spare else self._open_link()
            self._restart_link(connection.number)
        for number in spare:
            self._close_link(number)
        self._break_connections()

    def _break_connections(self) -> None:
        for connection in tuple(self._connections):
            connection.on_break()

    def _leave(self, connection: Connection) -> None:
        if connection in self._connections:
            self._connections.remove(connection)
        number, connection.number = connection.number, None
        if number is not None:
            self._close_link(number)

    def _to_display(self, number: int, data: bytes) -> None:
        self._outbox.append((number, data))

    def _record(self, message: bytes) -> None:
        if not self._is_unseen:
            self._recorder(message)

    def _pass_extra(self, text: str) -> None:
        for listener in () if self._is_unseen else self.extra_listeners:
            listener(text)

    @command
    def _work_desk(self, positions: dict[str, Any]) -> None:
        self.desk.put(positions)

    @command
    def _show_extras(self, values: dict[str, str]) -> None:
        self._displays.of_desks = values

    @command
    def _open_link(self) -> int:
        return self._displays.attach(self._to_display)

    @command
    def _from_display(self, number: int, data: bytes) -> None:
        self._displays.link(number).receive(data)

    @command
    def _restart_link(self, number: int) -> None:
        self._displays.link(number).restart()
        self._evc.expect_repeats()

    @command
    def _close_link(self, number: int) -> None:
        self._displays.close(number)


def _nothing() -> None:
    pass
