"""What the display hears: the EVC, an STM, the keyboard, and a recording of them."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import cache
from pathlib import Path

from dmi import resources
from dmi.app.assembly import DisplayConfig, build_display
from dmi.app.replay import build_replayer
from dmi.app.scenarios import scenario_named
from dmi.cli import decode
from dmi.clock import ManualClock
from dmi.codec import ap9
from dmi.codec.evc import General, encode, general
from dmi.files.keys_profile import KeysProfile, read_keys_profile
from dmi.files.stm_config import read_services
from dmi.links.evc_session import EvcSession, LinkTiming
from dmi.links.keys.session import Ap9Session
from dmi.links.stm_session import StmSession
from dmi.ls06.stm import NID_STM, Ls06
from dmi.marks.criteria import Criteria
from dmi.marks.logbook import Happening, Kind
from dmi.model.display import Display
from dmi.model.sounds import Silence
from dmi.protocols import NATIVE
from dmi.recording.file import Recording
from dmi.recording.recorder import Recorder, open_new
from dmi.recording.simulator import Back, Begun, Cab, Said, as_entry
from dmi.report.analysis import analyse
from dmi.report.tables import tables
from fuzzing import samples
from fuzzing.target import Target, saved

_PIECE_BYTES = 48
_LONGEST_REPLAY = 300  # Seconds. A week of silence is a sound recording, and a slow one.
_UNIFIED_STM = 20
_NATIONAL = encode(general(Mode="SN", ETCSLevel="NTC", Vtrain=0.0))
_services = cache(lambda: read_services([resources.STM_CONFIGS]))
_shipped_profile = cache(read_keys_profile)


def ignore(*anything: object) -> None:
    pass


class _Cab:
    def __init__(self, display: Display | None = None, protocol: str = NATIVE) -> None:
        self._protocol = protocol
        self.display = display or build_display(ManualClock(), DisplayConfig(services=_services()))
        assert isinstance(self.display.clock, ManualClock)
        self.clock = self.display.clock
        self._connect()

    def hear(self, data: bytes) -> None:
        self._session.receive(data)

    def play(self, data: bytes, receive: Callable[[bytes], None]) -> None:
        """In pieces, with time passing and a driver who presses whatever is offered."""
        for start in range(0, len(data), _PIECE_BYTES):
            piece = data[start : start + _PIECE_BYTES]
            receive(piece)
            self.clock.advance(0.3)
            if buttons := self.display.buttons.live():  # A dark screen has none.
                self.display.input.activate(buttons[sum(piece) % len(buttons)].name)
            self.display.texts.visible_lines()
        self.clock.advance(2)

    def _connect(self) -> None:
        timing = LinkTiming(timeout=1e9)
        port, protocol = self.display.evc, self._protocol
        self._session = EvcSession(self.clock, port, timing, ignore, self._reconnect, protocol)

    def _reconnect(self, reason: str) -> None:
        self._session.close()
        self.display.evc.link_lost()
        self._connect()


def drive(display: Display, data: bytes) -> None:
    """Gives a display an EVC's stream, and a driver."""
    cab = _Cab(display)
    cab.play(data, cab.hear)


def hear_from(protocol: str, data: bytes) -> None:
    cab = _Cab(protocol=protocol)
    cab.play(data, cab.hear)


def decode_as(language: str, data: bytes) -> None:
    """What `dmi decode` does."""
    for _ in decode.decoded(language, data):
        pass


def _take_evc(data: bytes, folder: Path) -> None:
    cab = _Cab()
    cab.play(data, cab.hear)
    decode_as("evc", data)


def _evc_seeds() -> Iterator[bytes]:
    for path in sorted(resources.SCENARIOS.glob("*.txt")):
        messages = [
            encode(message) for second in scenario_named(str(path)) for message in second.messages
        ]
        for start in range(0, len(messages), 8):
            yield b"".join(dict.fromkeys(messages[:3] + messages[start : start + 8]))
    fields = tuple(samples.evc_fields())
    for start in range(0, len(fields), 12):
        mode = general(Mode=("SB", "FS", "SR")[start // 12 % 3], ETCSLevel="2", Vtrain=0.0)
        yield encode(mode) + encode(General(fields[start : start + 12]))


def _take_stm(data: bytes, folder: Path) -> None:
    cab = _Cab()
    cab.hear(_NATIONAL)
    session = StmSession(cab.display.stms, ignore, ignore)
    cab.play(data, session.receive)
    session.close("done")
    decode_as("stm", data)


def _stm_seeds() -> Iterator[bytes]:
    yield _ls06_stream()
    for nid in (_UNIFIED_STM, NID_STM):
        messages = list(samples.stm_messages(nid))
        for start in range(0, len(messages), 3):
            yield b"".join(messages[start : start + 3])


def _ls06_stream() -> bytes:
    sent, clock = bytearray(), ManualClock()
    Ls06(clock, sent.extend, standalone=True).connect()
    clock.advance(1.5)
    return bytes(sent)


class _NoWire:
    write = fail = staticmethod(ignore)


def talk_to_keys(profile: KeysProfile, data: bytes) -> None:
    clock = ManualClock()
    session = Ap9Session(clock, profile, _NoWire(), ignore, ignore)
    session.lights.set(50, automatic=True)
    session.opened()
    for start in range(0, len(data), 7):
        session.receive(data[start : start + 7])
        clock.advance(0.05)
    session.closed()


def ap9_frames() -> list[bytes]:
    texts = ("K000000", "K010003", "K?", "B50", "L50", "B?", "S512", "X1,2")
    return [ap9.encode(ap9.Frame(text[0], tuple(text[1:].split(",")))) for text in texts]


def _take_recording(data: bytes, folder: Path) -> None:
    recording = Recording(saved(data, folder / "run.rec"))
    recording.seconds = min(recording.seconds, _LONGEST_REPLAY)
    if all(entry.time <= _LONGEST_REPLAY for entry in recording.entries()):
        with closing(build_replayer(recording, Silence())) as replayer:
            replayer.prepare()
            replayer.seek(recording.seconds / 2)
    for lines in tables(analyse(recording)).values():
        list(lines)


_OF_THE_SIMULATOR: tuple[Said, ...] = (
    Begun(run=1, line="Line", criteria=Criteria(trips=0, modes=("FS",), reach_end=True)),
    Happening(0, 0, Kind.START),
    Cab(1, 20, 0.5, 1, 0),
    Happening(2, 40, Kind.TRIP, "Emergency stop"),
    Back(1, 1, 1, 20),
)


def _recording_seeds() -> Iterator[bytes]:
    sessions = [(seed, b"") for seed in list(_evc_seeds())[::8]] + [(_NATIONAL, _ls06_stream())]
    sessions.append((_NATIONAL, b"".join(list(samples.stm_messages(_UNIFIED_STM))[::6])))
    for from_evc, from_stm in sessions:
        cab = _Cab()
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "run.rec")
            with closing(Recorder(cab.display, open_new(path))):
                cab.play(from_evc, cab.hear)
                cab.play(from_stm, StmSession(cab.display.stms, ignore, ignore).receive)
                for said in _OF_THE_SIMULATOR if from_stm else ():
                    cab.display.journal.note(*as_entry(said))
                cab.clock.advance(20)
            yield path.read_bytes()


TARGETS = {
    "evc": Target(_take_evc, _evc_seeds, 1024),
    "stm": Target(_take_stm, _stm_seeds, 600),
    "ap9": Target(
        lambda data, folder: talk_to_keys(_shipped_profile(), data),
        lambda: [*ap9_frames(), b"".join(ap9_frames() * 2)],
        400,
    ),
    "recording": Target(_take_recording, _recording_seeds, 2**16),
}
