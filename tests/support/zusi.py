"""A stand-in for Zusi 3, written from the notes on its protocol and without our codec.

Speeds are given in km/h. What the display sends is read as {"2/10A/2/4/A": b"\\x01"}.
"""

import queue
import socket
import struct
import threading
from contextlib import suppress

LEVELS = {"NTC": 1, "0": 2, "1": 3, "2": 4, "3": 5}
_MODES = "FS OS SR SH UN SL SB TR PT SF IS NP NL SE SN RV LS PS"
MODES = {name: code for code, name in enumerate(_MODES.split(), 1)}
SETTINGS, KEY = "2/10A/2/4", "2/10A/1"
PATIENCE = 60  # Seconds. It only bounds a hang.


def node(id, *children):
    return struct.pack("<IH", 0, id) + b"".join(children) + b"\xff\xff\xff\xff"


def attribute(id, data):
    return struct.pack("<IH", len(data) + 2, id) + data


def _packer(layout):
    return lambda id, value: b"" if value is None else attribute(id, struct.pack(layout, value))


u8, u16, u32, f32, f64 = map(_packer, ("<B", "<H", "<I", "<f", "<d"))


def string(id, words):
    return b"" if words is None else attribute(id, words.encode("latin-1"))


def speed_in(id, kmh):
    return f32(id, kmh if kmh is None or kmh == -1 else kmh / 3.6)


def ack_hello(refusal=0):
    return node(1, node(2, string(1, "3.5.9.0"), string(2, "0"), u8(3, refusal), f64(4, 41390.5)))


def ack_needed_data(refusal=0):
    return node(2, node(4, u8(1, refusal)))


def new_train():
    return node(2, node(0x0C, u8(5, 1)))


def cab(*parts, speed=None, second=None, km=None, set_speed=None, cruising=None, off=None):
    """A whole message. `parts` come from `etcs` and `settings`."""
    values = (
        speed_in(0x01, speed),
        speed_in(0x17, set_speed),
        f32(0x23, None if second is None else second / 86400),
        f32(0x36, cruising),
        f32(0x61, km),
        f32(0xAC, off),
    )
    return node(2, node(0x0A, *values, *parts))


def etcs(*more, level="2", mode="FS", permitted=None, target=-1, distance=-1, curve=0, **others):
    """`others` are release, warning and intervention, which is otherwise 5 and 8 km/h above."""
    limits = {"release": 0}
    if permitted is not None:
        limits |= {"warning": permitted + 5, "intervention": permitted + 8}
    limits |= others
    state = (
        u16(0x01, LEVELS.get(level, 0)),
        u16(0x02, MODES.get(mode, 0)),
        speed_in(0x09, target),
        f32(0x0A, distance),
        speed_in(0x0C, limits["release"]),
        speed_in(0x0D, permitted),
        speed_in(0x0E, limits.get("warning")),
        speed_in(0x0F, limits.get("intervention")),
        u8(0x11, curve),
    )
    return node(0x65, node(5, *state, *more))


def announced_level(level, state):
    return node(6, u16(1, LEVELS[level]), u8(2, state))


def announced_mode(mode, state=3):
    return node(7, u16(1, MODES[mode]), u8(2, state))


def radio(state):
    return node(8, u8(1, state))


def brake(reason, *, service=False):
    return u16(0x16 if service else 0x03, reason)


def power_order(order):
    return node(0x17, u8(1, order))


def point(distance, speed=0, *, parameter=0, height=0, gradient=None, origin=14):
    place = f32(3, distance), f32(4, height)
    return node(
        0x12, u16(1, origin), speed_in(2, speed), *place, u16(5, parameter), f32(6, gradient)
    )


def text(id, words, *, asks=False):
    return node(0x1A, u32(1, id), f64(2, 41390.5), u16(3, 0), string(5, words), u8(7, asks))


def settings(*more, state=None, stms=(), adhesion=None):
    listed = (node(2, u16(1, index), string(2, name)) for index, name in enumerate(stms, 1))
    rail = b"" if adhesion is None else node(4, u8(1, adhesion))
    return node(0x65, node(4, u8(1, state), *listed, rail, *more))


def split(data):
    """The whole messages, and the bytes after them. A path that repeats has its values joined."""
    messages, path, found, offset, taken = [], [], {}, 0, 0
    with suppress(struct.error):
        while True:
            (length,) = struct.unpack_from("<I", data, offset)
            if length == 0xFFFFFFFF:
                offset += 4
                path.pop()
                if not path:
                    messages.append(found)
                    found, taken = {}, offset
                continue
            id, value = struct.unpack_from(f"<H{max(length - 2, 0)}s", data, offset + 4)
            offset += 6 + len(value)
            if length:
                name = "/".join([*path, f"{id:X}"])
                found[name] = found.get(name, b"") + value
            else:
                path.append(f"{id:X}")
    return messages, data[taken:]


class Zusi:
    """A server on loopback. It shakes hands with one display after another, and then sends
    `picture`, as Zusi sends all values once.
    """

    def __init__(self, picture=b"", *, refusal=0):
        self.picture, self._refusal = picture, refusal
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._listener.settimeout(0.05)
        self.port = self._listener.getsockname()[1]
        self.address = f"zusi://127.0.0.1:{self.port}"
        self._inputs = queue.SimpleQueue()
        self._is_subscribed, self._is_closed = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._serve)
        self._thread.start()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self._is_closed.set()
        self._thread.join()
        self._listener.close()

    def send(self, data):
        assert self._is_subscribed.wait(PATIENCE)
        self._connection.sendall(data)

    def next_input(self):
        return self._inputs.get(timeout=PATIENCE)

    def _serve(self):
        while not self._is_closed.is_set():
            with suppress(OSError), self._listener.accept()[0] as self._connection:
                self._connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                self._connection.settimeout(0.5)
                self._converse()
            self._is_subscribed.clear()

    def _converse(self):
        rest = b""
        while not self._is_closed.is_set():
            with suppress(TimeoutError):
                if not (data := self._connection.recv(4096)):
                    return
                messages, rest = split(rest + data)
                for message in messages:
                    self._answer(message)

    def _answer(self, message):
        if "1/1/1" in message:
            self._connection.sendall(ack_hello(self._refusal))
        elif "2/3/A/1" in message:
            self._connection.sendall(ack_needed_data() + self.picture)
            self._is_subscribed.set()
        else:
            self._inputs.put(message)


def shake_hands(rig):
    rig.feed(ack_hello() + ack_needed_data())
    rig.sent.clear()
    return rig


def heard(rig):
    """What a rig has sent since the last call. Settings are named from their node on."""
    messages, rest = split(bytes(rig.sent))
    assert rest == b""
    rig.sent.clear()
    return [
        {path.removeprefix(f"{SETTINGS}/"): value for path, value in message.items()}
        for message in messages
    ]


def key(command, position):
    """The acknowledgement key, as `heard` gives it."""
    values = (0x0F, command, 7, position)
    return {f"{KEY}/{id}": struct.pack("<H", value) for id, value in enumerate(values, 1)}


KEY_DOWN, KEY_UP = key(0x7F, 1), key(0x80, 0)
