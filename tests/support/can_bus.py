"""Virtual CAN buses on a wire that can lose frames, and a peer that is only the libraries."""

import os
import select
import threading
import uuid
from contextlib import ExitStack, closing, suppress

import can
import isotp

from dmi.app.can_bus import join_bus
from dmi.links.can.bus import CanBus
from dmi.links.can.settings import BusName, CanSettings, Identifiers
from dmi.links.evc_session import LinkTiming
from support.waiting import wait_until

FROM_EVC, TO_EVC, FROM_STM, TO_STM = 0x100, 0x101, 0x400, 0x500
SINGLE, FIRST, CONSECUTIVE, FLOW_CONTROL = range(4)
RECEIPT = bytes.fromhex("30 08 00 52 43 50 54")  # Its number follows.
START, OK = b"\xff", b"\xfe"


class Wire(ExitStack):
    """Each node has a channel of its own. Frames cross only while the test is in `until`."""

    def __init__(self):
        super().__init__()
        self.frames = []
        self.is_cut = False
        self.now = 0.0  # By which the buses tell the age of a frame.
        self.taps, self._pumps, self._losses = [], [], []

    def display(self, rig, ids=None, *, with_evc=True, **timing):
        """Gives the stack whose closing takes the display off the bus."""
        stack = self.enter_context(ExitStack())
        bus = stack.enter_context(closing(self._bus(ids)))
        join_bus(stack, rig.display, bus, LinkTiming(**timing), with_evc=with_evc)
        self._pumps.append(lambda: rig.advance(0))
        return stack

    def node(self, clock):
        """A bus for an EVC or an STM, and the stack whose closing is its death."""
        stack = self.enter_context(ExitStack())
        bus = stack.enter_context(closing(self._bus(None)))

        def pump():
            bus.deliver()
            clock.advance(0)

        self._pumps.append(pump)
        stack.callback(self._pumps.remove, pump)
        return bus, stack

    def plain(self, tx_id=FROM_EVC, rx_id=TO_EVC, **parameters):
        bus = self.enter_context(can.Bus(self._channel(), "virtual"))
        peer = PlainPeer(self, bus, tx_id, rx_id, parameters)
        self._pumps.append(peer.layer.process)
        return peer

    def lose(self, identifier, kind, skip=0):
        """The next such frame, after `skip` of them. A `RECEIPT` is no `FLOW_CONTROL` here."""
        self._losses.append([identifier, kind, skip])

    def inject(self, identifier, digits="", **flags):
        flags = {"is_extended_id": False} | flags
        for tap in self.taps:
            tap.send(can.Message(arbitration_id=identifier, data=bytes.fromhex(digits), **flags))

    def until_lost(self):
        self.until(lambda: not self._losses)

    def until(self, condition, passing=None):
        """With `passing`, a clock, its time runs on meanwhile."""

        def turn():
            for tap in self.taps:
                while frame := tap.recv(0):
                    self._carry(tap, frame)
            for pump in self._pumps:
                pump()
            if passing:
                passing.advance(0.002)
            return condition()

        return wait_until(turn)

    def _carry(self, source, frame):
        kind = RECEIPT if frame.data.startswith(RECEIPT) else frame.data[0] >> 4
        for loss in self._losses:
            if loss[:2] == [frame.arbitration_id, kind]:
                loss[2] -= 1
                if loss[2] < 0:
                    self._losses.remove(loss)
                    return
        self.frames.append(frame)
        for tap in self.taps:
            if tap is not source and not self.is_cut:
                tap.send(frame)

    def _bus(self, ids):
        settings = CanSettings(BusName("virtual", self._channel()), ids or Identifiers())
        return CanBus(settings, lambda: self.now)

    def _channel(self):
        name = f"wire-{uuid.uuid4()}"
        self.taps.append(self.enter_context(can.Bus(name, "virtual")))
        return name


class PlainPeer:
    """Knows ISO-TP and nothing of this project."""

    def __init__(self, wire, bus, tx_id, rx_id, parameters):
        self._wire = wire
        mode = isotp.AddressingMode["Normal_29bits" if tx_id > 0x7FF else "Normal_11bits"]
        address = isotp.Address(mode, txid=tx_id, rxid=rx_id)
        self.layer = isotp.CanStack(bus, address=address, params=parameters)
        self.send = self.layer.send

    def read(self):
        return bytes(self._wire.until(self.layer.recv))

    def tell(self, message):
        self.send(message)
        assert self.read() == OK


class SerialHub(ExitStack):
    """Pseudo-terminals that all hear each other, for python-can's `serial` interface."""

    def __init__(self, count):
        import tty  # Windows has none.

        super().__init__()
        self.names, self._unfinished = [], {}
        for _ in range(count):
            ours, theirs = os.openpty()
            self.callback(os.close, ours)
            self.callback(os.close, theirs)
            tty.setraw(theirs)
            os.set_blocking(ours, False)
            self.names.append(f"serial:{os.ttyname(theirs)}")
            self._unfinished[ours] = b""
        self._ending = threading.Event()
        thread = threading.Thread(target=self._run)
        thread.start()
        self.callback(thread.join)
        self.callback(self._ending.set)

    def _run(self):
        while not self._ending.is_set():
            for source in select.select(list(self._unfinished), [], [], 0.05)[0]:
                data = self._unfinished[source] + os.read(source, 4096)
                # Whole frames only, or those of two senders would mix. Byte 5 is the length.
                while len(data) > 5 and len(data) >= (size := 11 + data[5]):
                    for other in self._unfinished.keys() - {source}:
                        with suppress(BlockingIOError):
                            os.write(other, data[:size])
                    data = data[size:]
                self._unfinished[source] = data
