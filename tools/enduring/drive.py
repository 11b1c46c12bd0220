"""One lap of three minutes, in which the EVC and the STM each connect five times."""

from collections.abc import Sequence
from itertools import count
from random import Random

from benchmarking import national, scenes

from dmi.app.scenarios import scenario_named
from dmi.codec.evc import Message, general
from dmi.codec.stm import encode, packet
from dmi.codec.stm_packets import Nid
from enduring.cab import NID_STM, Cab
from enduring.peers import Ending, Evc, Stm

LAP_MINUTES = 3
_DEMO_SECONDS = 120
_WINDOWS = ("main", "override", "dataView", "special", "settings")
_STM_LOOKS = (national.RED, national.GREEN | national.FLASHING, 0)


class Drive:
    def __init__(self, cab: Cab) -> None:
        self._cab = cab
        self._tour = scenario_named("tour")
        self._serial = count()  # No text comes twice, so a cache of texts would show.
        self._random = Random()
        self._end = 0.0

    def lap(self, seed: int) -> None:
        cab = self._cab
        self._random.seed(seed)
        self._end = cab.clock.now() + 60 * LAP_MINUTES
        legs = self._start_up, self._menus, self._national, self._demo, self._texts
        for leg, ending in zip(legs, self._random.sample(list(Ending), 5), strict=True):
            with cab.connected(ending) as (evc, stm):
                leg(evc, stm)

    def _step(
        self, evc: Evc, *messages: Message, presses: Sequence[str] = (), lasts: float = 1
    ) -> None:
        for message in messages or (general(),):
            evc.tell(message)
        for name in presses:
            self._cab.display.input.activate(name)
        self._cab.pass_time(lasts)

    def _press_any(self) -> None:
        display = self._cab.display
        names = [button.name for button in display.buttons.live() if button.enabled]
        before = display.dialogues.stack.top
        display.input.press(self._random.choice(names), "finger")
        self._cab.clock.advance(0.1)
        display.input.release("finger")
        self._cab.clock.advance(0)
        self._cab.done["presses"] += 1
        self._cab.done["windows"] += display.dialogues.stack.top not in (None, before)

    def _start_up(self, evc: Evc, stm: Stm) -> None:
        self._fiddle(evc, general(Mode="SB", ETCSLevel="1", Vtrain=0.0), 3)

    def _menus(self, evc: Evc, stm: Stm) -> None:
        for window in _WINDOWS:
            self._cab.display.dialogues.stack.show_only()
            self._step(evc, general(Mode="SR", ETCSLevel="2", Vtrain=0.0), presses=[window])
            self._fiddle(evc, general(), 2)

    def _fiddle(self, evc: Evc, message: Message, seconds: int) -> None:
        for _ in range(seconds):
            evc.tell(message)
            for _ in range(3):
                self._press_any()
            self._step(evc)

    def _national(self, evc: Evc, stm: Stm) -> None:
        evc.tell(scenes.national_standstill(0))
        for look in _STM_LOOKS:
            text = packet(
                Nid.TEXT,
                NID_XMESSAGE=next(self._serial) % 256,
                M_XATTRIBUTE=national.RED,
                Q_ACK=0,
                X_TEXT=f"National text {next(self._serial)}",
            )
            stm.tell(national.buttons(look) + national.indicators(look) + encode(NID_STM, text))
            if active := self._cab.display.stms.active:
                self._cab.done["STM objects"] += len(active.objects.shown)
            self._press_any()
            self._step(evc)

    def _demo(self, evc: Evc, stm: Stm) -> None:
        lasts = _DEMO_SECONDS / len(self._tour)
        for second in self._tour:
            self._step(evc, *second.messages, presses=second.presses, lasts=lasts)

    def _texts(self, evc: Evc, stm: Stm) -> None:
        """For the rest of the lap, with S2 sounding."""
        self._step(evc, scenes.CAB, *scenes.TRACK)
        while self._cab.clock.now() < self._end:
            text = general(TextMsg=f"Text {next(self._serial)} of the drive", Ack="TextMsg")
            moving = scenes.braking(self._cab.clock.now() - self._end)
            self._step(evc, moving, text, general(Supervision2="WaS"), presses=["ack"])
