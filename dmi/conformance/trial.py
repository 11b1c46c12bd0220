"""One run of a case: what it can do to the bench, and what it can ask of the judge."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from PySide6.QtGui import QImage

from dmi.conformance.bench.bench import Bench
from dmi.conformance.bench.evc import Said, ScriptedEvc
from dmi.conformance.judge import borders
from dmi.conformance.judge.board import describe
from dmi.conformance.judge.flashing import Flasher, judge_flashing, sampling
from dmi.conformance.judge.look import Look, expect_look
from dmi.conformance.judge.mismatch import expect_equal
from dmi.conformance.judge.replies import Event, button_events
from dmi.conformance.spec.areas import Technology, areas
from dmi.conformance.spec.configuration import Configuration, Place
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.conformance.spec.requests import Object, State
from dmi.conformance.stm import Stm
from dmi.etcs import Level, Mode, items

UNIFIED = CONFIGURATIONS["7a.1"]
FRAME_HZ = 2  # DMI 5.1.1.3.2


class Step(NamedTuple):
    interface: str
    what: str
    applies: bool


class Trial:
    def __init__(self, bench: Bench, technology: Technology) -> None:
        self.bench = bench
        self.technology = technology
        self.areas = areas(technology)
        self.evc = bench.attach_evc(ScriptedEvc)
        self.step = ""  # Where the case is, for the report of a mismatch.
        self.steps: list[Step] = []  # Of a case that the report shows step by step.
        self.photograph: QImage | None = None
        self._bare: QImage | None = None

    @property
    def now(self) -> float:
        return self.bench.clock.now()

    def begin_step(self, interface: str, what: str, *, applies: bool = True) -> None:
        self.steps.append(Step(interface, what, applies))
        self.step = f"step {len(self.steps)}"

    def wait(self, seconds: float) -> None:
        self.bench.clock.advance(seconds)

    def picture(self) -> QImage:
        return self.bench.picture()

    def keep_picture(self) -> None:
        """For the report, which otherwise shows the end of the case."""
        self.photograph = self.picture()

    def tell(self, *said: Said) -> None:
        """One message from the EVC."""
        self.evc.tell(*said)
        self.bench.settle()

    def enter_level_ntc(self, stm: Stm, mode: Mode = Mode.SN) -> None:
        level = items.LEVEL.of(Level.NTC), items.NTC_ID.of(stm.nid)
        self.tell(items.MODE.of(mode), *level, items.TRAIN_SPEED.of(0))

    def connect(self, name: str) -> Stm:
        config = CONFIGURATIONS[name]
        return Stm(config, self.technology, self.bench.open_channel(config.nid_stm))

    def activate(self, name: str) -> Stm:
        """Connects the STM of that configuration, and makes it the active one in mode SN."""
        self.step = name
        stm = self.connect(name)
        self.enter_level_ntc(stm)
        stm.report(State.DA)
        self._bare = self.picture()
        stm.board.judge_vacant(self._bare)
        return stm

    def each_stm(self, *names: str) -> Iterator[Stm]:
        """One active STM after the other."""
        for name in names:
            stm = self.activate(name)
            yield stm
            stm.leave()

    def press(self, place: Place) -> None:
        self.bench.hands.press(place)
        self.bench.settle()

    def release(self) -> None:
        self.bench.hands.release()
        self.bench.settle()

    def tap(self, place: Place) -> None:
        self.press(place)
        self.release()

    def acknowledge(self, area: str, config: Configuration = UNIFIED) -> None:
        """DMI 5.4.1.4"""
        self.tap(Place(config.place_of(self.technology, area).box, "H7"))

    def expect_objects(self, stm: Stm, *, alone: bool = False, pressed: int = 0) -> None:
        """With `alone`, nothing else but the clock has changed since `activate`."""
        picture, board = self.picture(), stm.board
        for request in board.objects:
            board.judge(picture, request, pressed=(request.kind, request.id) == ("button", pressed))
        if alone and self._bare:
            clock = stm.config.place_of(self.technology, "G13").box
            board.judge_rest(picture, self._bare, but=[clock])
        else:
            board.judge_vacant(picture)

    def show(self, stm: Stm, *objects: Object) -> None:
        """Requests them, and expects that and nothing else to happen."""
        stm.request(*objects)
        self.expect_objects(stm, alone=True)

    def expect_flashing(self, stm: Stm) -> None:
        """Every object is judged at every look, the steady ones too."""
        rates = {"slow": stm.config.slow_hz, "fast": stm.config.fast_hz}
        objects = stm.board.objects
        flashing = [request for request in objects if request.attribute.flashing]

        def lit(picture: QImage) -> list[bool]:
            states = {request: stm.board.judge(picture, request) for request in objects}
            return [states[request] for request in flashing]

        flashers = [
            Flasher(describe(obj), rates[obj.attribute.flashing], obj.attribute.counterphase)
            for obj in flashing
        ]
        self.watch(flashers, lit)

    def watch(self, flashers: Sequence[Flasher], lit: Callable[[QImage], Sequence[bool]]) -> None:
        step, looks = sampling(flashers)
        for _ in range(looks):
            self.wait(step / 2)
            for flasher, state in zip(flashers, lit(self.picture()), strict=True):
                flasher.lit.append(state)
            self.wait(step / 2)
        judge_flashing(flashers, step)

    def expect_frame(self, area: str, config: Configuration = UNIFIED) -> None:
        """The flashing frame of a request for acknowledgement."""
        box = config.place_of(self.technology, area).box
        flasher = Flasher(f"the frame of {area}", FRAME_HZ)
        self.watch([flasher], lambda picture: [borders.is_framed(picture, box)])

    def expect_symbol(self, area: str, symbol: str, config: Configuration = UNIFIED) -> None:
        """In the place that the area has in that configuration."""
        box = config.place_of(self.technology, area).box
        what = f"{area} at {box.x}, {box.y}"
        expect_look(self.picture(), box, Look(symbol=symbol), box.inset(borders.WIDTH), what)

    def expect_events(self, stm: Stm, *events: tuple[int, str, float]) -> None:
        """Each is a button, "pressed" or "released", and the time on the bench's clock."""
        expected = [Event(id, change, round(1000 * time)) for id, change, time in events]
        expect_equal("button events", button_events(stm.replies()), expected)

    def click_and_press(self, stm: Stm, button: int, position: int) -> None:
        """The procedure of case 7c4.1: a click, 5 s later a press, and 5 s later the release."""
        place, start = stm.positions("button")[position], self.now
        self.press(place)
        self.wait(0.3)
        self.release()
        self.expect_events(stm, (button, "pressed", start), (button, "released", self.now))
        self.wait(4.7)
        self.press(place)
        self.expect_objects(stm, alone=True, pressed=button)
        self.expect_events(stm, (button, "pressed", self.now))
        self.wait(5)
        self.release()
        self.expect_objects(stm, alone=True)
        self.expect_events(stm, (button, "released", self.now))
