"""The desk socket's language: lines of words, without I/O. simulator.md describes it."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from dmi.codec.evc_values import parse_number
from dmi.errors import quoted, suggest
from dmi.etcs.extras import parse_extra
from dmi.evc.monitoring import KMH
from dmi.evc.ports import Send
from dmi.evc.world.desk import DIRECTIONS
from dmi.evc.world.events.event import parse_words
from dmi.evc.world.simulation import Simulation

VERSION = 1
MAX_LINE = 200
_ON_OFF = {"on": True, "off": False}
_CHANNELS = {str(number): number for number in range(5)}
_DOORS = {"open": True, "closed": False}
_UP_DOWN = {"up": True, "down": False}
_SWITCH = {"closed": True, "open": False}
_ENDS = {"a": False, "b": True}
_T = TypeVar("_T")


class DeskSession:
    """One connection. Every line gets one answer; `brakes` lines come unasked.

    So do `extra` lines, but only after `extras on`: an older desk would take them for answers.
    """

    def __init__(self, simulation: Simulation, send: Send) -> None:
        self._simulation = simulation
        self._send = send
        self._unfinished = b""
        self._told = self._brakes()
        desk = simulation.desk
        self._setters: dict[str, Callable[[str], None]] = {
            "lever": lambda word: desk.set_lever(_number(word, 100) / 100),
            "direction": lambda word: desk.set_direction(_one_of(word, DIRECTIONS)),
            "cab": lambda word: desk.set_cab(_one_of(word, _ON_OFF)),
            "auto": lambda word: desk.set_automatic(_one_of(word, _ON_OFF)),
            "emergency_brake": lambda word: desk.set_emergency_brake(_one_of(word, _ON_OFF)),
            "main_switch": lambda word: desk.set_main_switch(_one_of(word, _SWITCH)),
            "pantograph": lambda word: desk.set_pantograph(_one_of(word, _UP_DOWN)),
            "end": self._go_to_end,
            "speed": self._supply,
            "channel": lambda word: simulation.choose_channel(_one_of(word, _CHANNELS)),
            "extras": lambda word: self._hear_extras(_one_of(word, _ON_OFF)),
        }
        if desk.doors_open is not None:
            self._setters["doors"] = lambda word: desk.set_doors(_one_of(word, _DOORS))
        self._actions = {"state": self._state, "restart": self._restart}
        self._actions |= {"horn": self._sound_horn, "assist": self._assist}
        simulation.observers.append(self._follow)
        self._say(f"etcs-desk {VERSION}\nbrakes {self._brakes()}")

    def receive(self, data: bytes) -> None:
        *lines, rest = (self._unfinished + data).replace(b"\r", b"\n").split(b"\n")
        self._unfinished = rest[: MAX_LINE + 1]
        if answers := [self._answer(line) for line in lines if line.strip()]:
            self._say("\n".join(answers))

    def stop(self) -> None:
        self._simulation.observers.remove(self._follow)
        self._simulation.desk_extras.withdraw(self)
        self._hear_extras(False)

    def _answer(self, line: bytes) -> str:
        if len(line) > MAX_LINE:
            return f"error the line is longer than {MAX_LINE} bytes"
        command, *words = line.decode("utf-8-sig", errors="replace").lower().split() or [""]
        if command == "extra":
            return self._set_extra(line.decode("utf-8-sig", errors="replace"))
        if command == "event":
            return self._inject(line.decode("utf-8-sig", errors="replace"))
        if command not in self._setters and command not in self._actions:
            hint = suggest(command, [*self._setters, *self._actions, "extra", "event"])
            return f"error unknown command {quoted(command)}; {hint}"
        if len(words) != (command in self._setters):
            return f"error {command}: it takes {'one' if command in self._setters else 'no'} value"
        if not words:
            return self._actions[command]()
        try:
            self._setters[command](words[0])
        except ValueError as error:
            return f"error {command}: {error}"
        return "ok"

    def _set_extra(self, line: str) -> str:
        """The rest of the line keeps its letter case and its spaces."""
        try:
            extra = parse_extra("".join(line.split(maxsplit=1)[1:]))
            self._simulation.desk_extras.set(extra, self)
        except ValueError as error:
            return f"error extra: {error}"
        return "ok"

    def _inject(self, line: str) -> str:
        try:
            refusal = self._simulation.inject(parse_words("".join(line.split(maxsplit=1)[1:])))
        except ValueError as error:
            refusal = str(error)
        return f"error event: {refusal}" if refusal else "ok"

    def _hear_extras(self, is_on: bool) -> None:
        listeners = self._simulation.extra_listeners
        if self._pass_extra in listeners:
            listeners.remove(self._pass_extra)
        if is_on:
            listeners.append(self._pass_extra)

    def _pass_extra(self, text: str) -> None:
        self._send(f"extra {text}\n".encode())

    def _supply(self, word: str) -> None:
        if word == "off":
            self._simulation.desk.release_speed()
        else:
            self._simulation.desk.supply_speed(_number(word, 600) * KMH)

    def _go_to_end(self, word: str) -> None:
        simulation = self._simulation
        is_other = _one_of(word, _ENDS) != simulation.ends.is_cab_b
        if simulation.ends.is_changing:
            raise ValueError("the driver is on the way to the other cab")
        if is_other and simulation.train.speed:
            raise ValueError("the train must stand")
        if is_other:
            simulation.desk.change_ends()

    def _sound_horn(self) -> str:
        self._simulation.desk.sound_horn()
        return "ok"

    def _assist(self) -> str:
        if not self._simulation.power.is_stranded:
            return "error assist: the train is not stranded in a powerless section"
        self._simulation.desk.call_for_help()
        return "ok"

    def _restart(self) -> str:
        self._simulation.desk.new_mission()
        return "ok"

    def _state(self) -> str:
        simulation, desk = self._simulation, self._simulation.desk
        direction = next(word for word, way in DIRECTIONS.items() if way == desk.direction)
        active = simulation.channels.active
        channel = "" if active is None else f" channel={active}"
        doors = {None: "", True: " doors=open", False: " doors=closed"}[desk.doors_open]
        return (
            f"state time={simulation.time.now():.1f} position={simulation.front:.1f} "
            f"speed={simulation.train.speed / KMH:.1f} source={desk.source.name.lower()} "
            f"lever={round(desk.lever * 100)} direction={direction} "
            f"cab={'on' if desk.cab_active else 'off'} auto={'on' if desk.automatic else 'off'} "
            f"{self._brakes()}{self._controls()}{doors}{channel}"
        )

    def _controls(self) -> str:
        simulation, desk = self._simulation, self._simulation.desk
        return (
            f" emergency_brake={'on' if desk.emergency_brake else 'off'}"
            f" main_switch={'closed' if desk.main_switch else 'open'}"
            f" pantograph={'up' if desk.pantograph else 'down'}"
            f" horn={'on' if desk.horn_seconds else 'off'}"
            f" end={'b' if simulation.ends.is_cab_b else 'a'}"
            f" stranded={simulation.power.is_stranded:d}"
        )

    def _brakes(self) -> str:
        commands = self._simulation.commands
        return (
            f"service={commands.service_brake:d} emergency={commands.emergency_brake:d} "
            f"cut_off={commands.traction_cut_off:d}"
        )

    def _follow(self) -> None:
        if (brakes := self._brakes()) != self._told:
            self._told = brakes
            self._say(f"brakes {brakes}")

    def _say(self, text: str) -> None:
        self._send(f"{text}\n".encode("ascii", errors="backslashreplace"))


def _number(word: str, limit: float) -> float:
    value = parse_number(word)
    if not abs(value) <= limit:
        raise ValueError(f"{quoted(word)} is outside -{limit} to {limit}")
    return value


def _one_of(word: str, choices: Mapping[str, _T]) -> _T:
    if word not in choices:
        raise ValueError(f"{quoted(word)} is not one of {', '.join(choices)}")
    return choices[word]
