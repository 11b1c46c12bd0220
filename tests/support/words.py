"""A protocol of one word a line, whose adapter uses all that an adapter may."""

from dmi.etcs import Mode, Topic, items
from dmi.etcs.requests import Acknowledged
from dmi.etcs.updates import Asked, SpeedProfile
from dmi.links.evc_session import EvcSession, LinkTiming
from dmi.protocols import PROTOCOLS, EvcProtocol
from dmi.protocols.adapter import Later, Received
from support.rig import Rig


class WordsAdapter:
    """A number is a speed in the present `scale`. `answers` shows their count as the set speed."""

    greeting, receipt, failed_frame = b"hello\n", b"", b""

    def __init__(self):
        self.expects_silence = False
        self._unread, self._scale, self._answers = b"", 1, 0

    def read(self, data):
        *lines, self._unread = (self._unread + data).split(b"\n")
        for line in lines:
            yield self._take(line + b"\n", line.decode().strip())

    def write(self, request):
        if not isinstance(request, Acknowledged):
            return b""
        self._answers += 1
        return [Later(1, b"done\n"), Later(0, b"down\n"), Later(0.5, b"up\n")]

    def _take(self, frame, word):
        if word.isdigit():
            speed = items.TRAIN_SPEED.of(self._scale * int(word))
            return Received(frame, [items.MODE.of(Mode.FS), speed])
        if word in ("bye", "back"):
            self.expects_silence = word == "bye"
        if word in ("double", "triple"):
            self._scale = 2 if word == "double" else 3
        said = {
            "ask": [Asked(Topic.MODE, Mode.OS)],
            "answers": [items.SET_SPEED.of(self._answers)],
            "position": [items.TRAIN_POSITION.of(5)],
            "track": [items.TRAIN_POSITION.of(5), SpeedProfile(((900, 80.0),))],
        }
        reply = b"pong\n" if word == "ping" else b""
        is_triple = word == "triple"  # To the model it is a message that changes nothing.
        return Received(
            frame, said.get(word, []), reply, is_heartbeat=is_triple, is_needed_later=is_triple
        )


class WordsRig(Rig):
    def __init__(self, monkeypatch):
        monkeypatch.setitem(PROTOCOLS, "words", EvcProtocol("support.words:WordsAdapter"))
        super().__init__(timing=None)

    def connect(self):
        ends = self.sent.extend, self.disconnect
        self.session = EvcSession(self.clock, self.display.evc, LinkTiming(), *ends, "words")

    def say(self, *words):
        self.feed("".join(f"{word}\n" for word in words).encode())
