"""The EVC's end of a loopback connection."""

import socket
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from benchmarking.dialects import DIALECTS
from benchmarking.scenes import Scene, braking, profiles
from dmi.codec.evc import General, Message
from dmi.protocols import NATIVE


class Feed:
    def __init__(self, listener: socket.socket, protocol: str = NATIVE) -> None:
        self._dialect = DIALECTS[protocol]
        listener.settimeout(30)
        self._socket, _ = listener.accept()
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._socket.recv(1)  # Of the greeting. What follows is little enough to stay unread.
        self._message_at: Callable[[float], General] = braking
        self._began = 0.0
        self._turn = threading.Lock()
        self._socket.sendall(self._dialect.opening)

    def send(self, message: Message) -> float:
        """Returns the moment at which the bytes left."""
        data = self._dialect.encode(message)
        sent = time.monotonic()
        self._socket.sendall(data)
        return sent

    def switch_to(self, message_at: Callable[[float], General]) -> float:
        """The scene that is playing goes on with these messages, the first of them at once."""
        with self._turn:
            self._message_at = message_at
            return self.send(message_at(time.monotonic() - self._began))

    def close(self) -> None:
        self._socket.close()

    @contextmanager
    def playing(self, scene: Scene) -> Iterator[None]:
        stop = threading.Event()
        self._message_at, self._began = scene.message_at, time.monotonic()

        def play() -> None:
            number = 0
            while not stop.wait(self._began + number / scene.hertz - time.monotonic()):
                with self._turn:
                    self.send(self._message_at(time.monotonic() - self._began))
                    if scene.density and number % 10 == 0:
                        for profile in profiles(scene.density, number // 10):
                            self.send(profile)
                number += 1

        thread = threading.Thread(target=play)
        thread.start()
        try:
            yield
        finally:
            stop.set()
            thread.join()
