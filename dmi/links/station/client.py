"""A cab, as the instructor's station sees and steers it."""

import json
from collections.abc import Callable, Mapping
from math import inf
from typing import Any, Protocol

from dmi.clock import Clock
from dmi.links.station.connection import Connection
from dmi.links.station.key import Key
from dmi.links.station.library import zmq
from dmi.links.station.messages import (
    MAX_ORDERS,
    MAX_REQUEST_BYTES,
    CabStatus,
    Cursor,
    Order,
    Reply,
    Request,
    ScreenPiece,
    decode,
    encode,
)
from dmi.links.station.sockets import Context
from dmi.links.tcp.address import Address
from dmi.marks.logbook import Happening, Kind

SILENCE_SECONDS = 2  # After that, what a cab has said is no longer live.
# Each request costs the cab some time, and being watched may cost it only a fifth more.
_STATUS_SECONDS, _SCREEN_SECONDS, _RETRY_SECONDS = 0.5, 0.2, 1
_LOOK_SECONDS = 0.01  # For a reply that is about to come.
_MAX_LOGBOOK = 100_000
_KINDS = {kind.value: kind for kind in Kind}


class Watcher(Protocol):
    cursor: Cursor

    def play(self, piece: ScreenPiece) -> None: ...
    def lose(self) -> None: ...


class CabClient:
    """It connects by itself, and again after a loss. Nothing blocks; it runs on `clock`'s timers.

    `status` is None unless it is live, and then `problem` says why. `last_status` and `logbook`
    outlast a loss, for the class's summary. `on_change` follows any change of these.

    An order returns at once. If it is not carried out, `on_refusal` gets the reason, which may be
    that the cab is not live: no order waits for a cab to come back.

    For the cab's screen, make a `dmi.app.screen_copy.ScreenCopy` of this client.
    """

    def __init__(self, clock: Clock, address: Address, key: Key | None = None) -> None:
        self.address = address
        self.status: CabStatus | None = None
        self.last_status: CabStatus | None = None
        self.problem = "no answer"
        self.on_change: Callable[[], None] = lambda: None
        self.on_refusal: Callable[[str], None] = lambda reason: None
        self._clock, self._key = clock, key
        self._context: Context = zmq.Context()  # Its own, so a slow name look-up stalls no other.
        self._connection: Connection | None = None
        self._orders: list[Order] = []
        self._edition = ""
        self._happenings: list[Happening] = []
        self._heard_of = 0  # Happenings, with those of a kind that this release lacks.
        self._watcher: Watcher | None = None
        self._asked: Request | None = None
        self._asked_for: Watcher | None = None
        self._asked_at = self._status_due = -inf
        self._timer = clock.timer(self._turn)
        self._timer.start(0)

    @property
    def logbook(self) -> list[Happening]:
        """Of the present run and closed by NOW, as `dmi.report.summary.Trainee` takes it."""
        return [*self._happenings, self.last_status.now] if self.last_status else []

    def hand_out(self, lesson: Mapping[str, Any], at: float = 0) -> None:
        """`lesson` is a line file's table, as `read_toml` gives it. It starts `at` metres."""
        self._order(Order("lesson", at, json.dumps(lesson, default=str)))

    def start_at(self, place: float) -> None:
        """A new run of the cab's present line."""
        self._order(Order("start_at", place))

    def pause(self, is_paused: bool = True) -> None:
        self._order(Order("pause" if is_paused else "resume"))

    def go_back(self, seconds: float) -> None:
        """The cab pauses at that moment, counted as `status.seconds` and the logbook count it."""
        self._order(Order("go_back", seconds))

    def set_signal(self, at: int, *, to_stop: bool) -> None:
        self._order(Order("stop" if to_stop else "clear", at))

    def inject(self, event: Mapping[str, Any]) -> None:
        """`event` is an entry of a line file's `events`, such as {"kind": "emergency_stop"}."""
        self._order(Order("event", table=json.dumps(event, default=str)))

    def watch(self, watcher: Watcher | None) -> None:
        self._watcher = watcher
        self._hurry()

    def close(self) -> None:
        self._timer.stop()
        self._hang_up()
        self._context.term()

    def _order(self, order: Order) -> None:
        orders = (*self._orders, order)
        if not self.status:
            self.on_refusal(self.problem)
        elif len(orders) > MAX_ORDERS:
            self.on_refusal("too many orders at once")
        elif len(encode(Request(orders=orders))) > MAX_REQUEST_BYTES - 4096:
            self.on_refusal("it is too large to send")
        else:
            self._orders.append(order)
            self._hurry()

    def _hurry(self) -> None:
        if self._connection and self._timer.running:
            self._timer.start(0)

    def _turn(self) -> None:
        self._timer.start(_STATUS_SECONDS)
        connection = self._connection or Connection(self._context, self.address, self._key)
        self._connection = connection
        data, now = connection.receive(), self._clock.now()
        if connection.failure:
            self._fail(connection.failure)
        elif data is not None and self._asked:
            self._hear(data, self._asked)
        elif self._asked:
            if now - self._asked_at > SILENCE_SECONDS:
                self._lose("it is busy, or has stopped answering")
            else:
                self._timer.start(_LOOK_SECONDS)
        elif connection.is_open:
            self._ask(connection, now)

    def _ask(self, connection: Connection, now: float) -> None:
        orders, self._orders = tuple(self._orders), []
        wants_status = bool(orders) or now >= self._status_due or not self.status
        self._asked = Request(
            orders=orders,
            wants_status=wants_status,
            edition=self._edition if wants_status else "",
            happenings=self._heard_of if wants_status else 0,
            screen=self._watcher.cursor if self._watcher else None,
        )
        self._asked_at, self._asked_for = now, self._watcher
        if self._asked.wants_status:
            self._status_due = now + _STATUS_SECONDS
        connection.send(encode(self._asked))
        self._timer.start(_LOOK_SECONDS)

    def _hear(self, data: bytes, asked: Request) -> None:
        self._asked = None
        try:
            reply = decode(data, Reply)
        except ValueError as error:
            self._fail(f"its answer is not understood: {error}")
            return
        watcher, piece = self._watcher, reply.screen
        is_behind = watcher and not (piece and (piece.is_latest or piece.problem))
        due = self._asked_at + _SCREEN_SECONDS if watcher else self._status_due
        self._timer.start_at(self._clock.now() if self._orders or is_behind else due)
        if reply.status:
            self._take_status(reply, reply.status)
        if piece and watcher and watcher is self._asked_for and watcher.cursor == asked.screen:
            watcher.play(piece)
        for reason in reply.refusals:
            self.on_refusal(reason)

    def _take_status(self, reply: Reply, status: CabStatus) -> None:
        has_changed = status != self.status or reply.happenings or reply.edition != self._edition
        if reply.edition != self._edition:
            self._edition, self._happenings, self._heard_of = reply.edition, [], 0
        self._heard_of += len(reply.happenings)
        self._happenings += (
            Happening(entry.time, entry.place, _KINDS[entry.kind], entry.detail, entry.value)
            for entry in reply.happenings[: max(_MAX_LOGBOOK - len(self._happenings), 0)]
            if entry.kind in _KINDS
        )
        self.status = self.last_status = status
        self.problem = ""
        if has_changed:
            self.on_change()

    def _fail(self, reason: str) -> None:
        is_in_doubt = self._asked and self._asked.orders
        self._hang_up()
        self._timer.start(_RETRY_SECONDS)
        self._lose(reason)
        if is_in_doubt:
            self.on_refusal(f"{reason}, so the order may not have arrived")

    def _lose(self, reason: str) -> None:
        if reason != self.problem:
            unsent, self._orders = self._orders, []
            self.status, self.problem = None, reason
            if self._watcher:
                self._watcher.lose()
            self.on_change()
            if unsent:
                self.on_refusal(reason)

    def _hang_up(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = self._asked = None
