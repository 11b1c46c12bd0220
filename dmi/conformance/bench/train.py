"""The real on-board in a train that moves as the case says, with balises, RBC and recorder."""

from collections.abc import Callable

from attrs import evolve

from dmi.clock import Clock
from dmi.codec import jru
from dmi.codec.bits import Values
from dmi.codec.evc import Reader, Signal, encode
from dmi.conformance.bench.bench import Bench
from dmi.conformance.bench.evc import Said, message_of
from dmi.conformance.spec import air_gap
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.conformance.spec.wire import Bits
from dmi.evc.onboard import Evc
from dmi.evc.ports import CYCLE, TrainInputs, TrainOutputs

_SYSTEMS = {stm.nid_stm: stm.name for stm in CONFIGURATIONS.values()}
_ESTABLISHED, _TERMINATION = 159, 156


class Train:
    """What a method does has taken effect, and reached the display, when it returns."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._file = bench.new_recorder_file()
        self.rbc = ScriptedRbc(bench.clock, lambda: self._evc)
        self._evc: Evc = Evc(bench.clock, self.rbc, self._record, _SYSTEMS)
        self._inputs = TrainInputs(0.0, 0.0, 0.0, direction=1, cab_active=True)
        self._outputs = TrainOutputs(False, False, False)
        self._other_desk = _OtherDesk(self._evc)
        self._timer = bench.clock.timer(self._cycle)
        self._timer.start(CYCLE)

    @property
    def front(self) -> float:
        return self._inputs.odometer

    @property
    def brakes(self) -> str:
        names = {"service": self._outputs.service_brake, "emergency": self._outputs.emergency_brake}
        return " and ".join(name for name, is_on in names.items() if is_on) or "none"

    def enter(self, *said: Said) -> None:
        """Enters data at another display, to reach a case's starting conditions."""
        self._other_desk.link.receive(message_of(*said))
        self.settle()

    def connect_display(self) -> None:
        """From now on, the bench's display is the only one."""
        self._other_desk.link.stop()
        self._bench.attach_evc(lambda clock, send: self._evc.attach_display(send))
        self.settle()

    def switch_off(self) -> None:
        self._timer.stop()

    def settle(self) -> None:
        """One cycle for the on-board to act, and one to hear what the display makes of it."""
        self._bench.clock.advance(2 * CYCLE)

    def run_at(self, kmh: float) -> None:
        self._inputs = evolve(self._inputs, speed=kmh / 3.6)
        self.settle()

    def skip_to(self, metres: float) -> None:
        self._inputs = evolve(self._inputs, odometer=metres)
        self.settle()

    def pass_balises(self, *packets: Bits) -> list[bytes]:
        """A new group, at the train's front. Returns its telegrams."""
        self.rbc.last_group += 1
        telegrams = air_gap.telegrams(self.rbc.last_group, *packets)
        for telegram in telegrams:
            self._evc.read_balise(telegram, self.front)
        self.settle()
        return telegrams

    def receive_radio(self, nid: int, *packets: Bits) -> bytes:
        message = self.rbc.say(nid, "".join(packets))
        self.settle()
        return message

    def mark(self) -> int:
        """The present end of the recorder's file."""
        return self._file.stat().st_size

    def recorded(self, since: int) -> list[Values]:
        """Read back from the file, as `dmi decode jru` does."""
        return list(jru.read(self._file.read_bytes()[since:]))

    def _record(self, message: bytes) -> None:
        with self._file.open("ab") as file:
            file.write(message)

    def _cycle(self) -> None:
        self._timer.repeat_after(CYCLE)
        self._inputs = evolve(self._inputs, odometer=self.front + self._inputs.speed * CYCLE)
        self._outputs = self._evc.cycle(self._inputs)


class ScriptedRbc:
    """The radio, with an RBC at its other end that grants whatever the train asks for."""

    def __init__(self, clock: Clock, evc: Callable[[], Evc]) -> None:
        self.has_coverage = True
        self.has_session = False
        self.last_group = 0
        self._clock = clock
        self._evc = evc

    def connect(self) -> None:
        self._evc().radio_connected(self.has_coverage)

    def disconnect(self) -> None:
        self.has_session = False

    def lose_coverage(self) -> None:
        self.has_coverage = False
        self._evc().radio_connected(False)

    def send(self, message: bytes) -> None:
        if message[0] in (_ESTABLISHED, _TERMINATION):
            self.has_session = message[0] == _ESTABLISHED
        if answer := air_gap.answer_to(message):
            self.say(*answer)

    def say(self, nid: int, body: Bits) -> bytes:
        message = air_gap.radio_message(nid, round(100 * self._clock.now()), self.last_group, body)
        self._evc().receive_radio(message)
        return message


class _OtherDesk:
    def __init__(self, evc: Evc) -> None:
        self._reader = Reader()
        self.link = evc.attach_display(self._confirm)
        self.link.receive(encode(Signal.START))

    def _confirm(self, data: bytes) -> None:
        for _ in self._reader.feed(data):
            self.link.receive(encode(Signal.OK))
