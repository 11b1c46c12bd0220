"""What the tests of the two promises share. Like them, it imports only promised Python."""

import json
import re
import socket

from dmi.codec.evc import General, Reader, encode, general
from support.command import PATIENCE, ROOT

PROMISES = ROOT / "tests" / "promises"
STORED = PROMISES / "stored"
PROBE = PROMISES / "Probe.qml"


def released_lines(name):
    """The lines of a list of what has been released, without its comments."""
    lines = (PROMISES / "released" / name).read_text("utf-8").splitlines()
    return [line for line in lines if not line.startswith("#")]


def probed(result):
    """What Probe.qml reported, by topic, from a command that succeeded."""
    assert result.status == 0, result
    reports = re.findall(r"probe (\w+) (.+)", result.stderr)
    return {topic: json.loads(value) for topic, value in reports}


def warnings_of(result):
    return [line for line in result.stderr.splitlines() if not line.startswith("dmi: probe ")]


def connect_to(announcement):
    """Connects to the port that a command has said it listens on."""
    port = int(re.search(r"127\.0\.0\.1:(\d+)", announcement)[1])
    return socket.create_connection(("127.0.0.1", port), PATIENCE)


class OutsideEvc:
    """An EVC on a loopback port, for one display."""

    def __init__(self):
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._listener.settimeout(PATIENCE)
        self._connection = None
        self._reader = Reader(signals=True)
        self._unread = []
        self.options = ("--evc", self._listener.getsockname()[1], "--link-timeout", 600)

    def send(self, **items):
        self._connected().sendall(encode(general(**items)))

    def expect(self, name):
        """Waits for the display's next message with that item, and returns all its items."""
        while True:
            while not self._unread:
                data = self._connected().recv(4096)
                assert data, f"the display left without sending {name}"
                self._unread += self._reader.feed(data)
            message = self._unread.pop(0)
            fields = message.fields if isinstance(message, General) else ()
            if name in (items := {field.name: field.value for field in fields}):
                return items

    def close(self):
        self._listener.close()
        if self._connection:
            self._connection.close()

    def _connected(self):
        if not self._connection:
            self._connection, _ = self._listener.accept()
            self._connection.settimeout(PATIENCE)
        return self._connection
