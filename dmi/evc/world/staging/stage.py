"""Lets each event happen when it is due, and keeps the list of those that have."""

import logging
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from operator import itemgetter
from typing import TYPE_CHECKING

from attrs import evolve

from dmi.clock import Clock
from dmi.etcs import Level, Mode, items
from dmi.evc.world.cab_view import CabView
from dmi.evc.world.events.event import Event, Happening
from dmi.evc.world.layout import Layout
from dmi.evc.world.line_entries import MAX_ENTRIES
from dmi.evc.world.radio_link import RadioLink
from dmi.evc.world.rbc import TracksideRbc
from dmi.evc.world.signals import Signals
from dmi.evc.world.staging.agenda import Agenda
from dmi.evc.world.staging.balise_faults import BaliseFaults
from dmi.evc.world.staging.signaller import Ending, Signaller
from dmi.evc.world.train import Train

if TYPE_CHECKING:
    from dmi.evc.world.track.entries import Track

log = logging.getLogger(__name__)


class Stage:
    """`fail_stms` says whether there was one to fail. `note` writes in the run's logbook."""

    def __init__(
        self,
        clock: Clock,
        layout: "Layout | Track",
        parts: tuple[Signals, CabView, Train],
        radios: Sequence[RadioLink],
        fail_stms: Callable[[], bool],
        note: Callable[[str], None],
    ) -> None:
        self._clock = clock
        self._layout = layout
        self._signals, self._view, self._train = parts
        self._radios = radios
        self._fail_stms = fail_stms
        self._note = note
        self._has_holes = any(area.kind == "radio_hole" for area in layout.line.conditions)
        self._is_slippery = False
        self.reset()

    def reset(self, front: float = 0) -> None:
        """A new run begins at that place. The line's events before it are left out."""
        self.happened: list[Happening] = []
        self.written_order: Event | None = None  # It lies on the desk.
        self.may_override = False  # Until the automatic driver has used the order.
        self.agenda = Agenda(self._layout.line.events)
        self.agenda.skip_to(front)
        self._began, self._front = self._clock.now(), front
        self._faults = BaliseFaults()
        self._radio_losses: list[int] = []  # Each by its index in `happened`.
        self._slippery_spells: list[int] = []
        self._signaller: Signaller | None = None
        self._clearings = self._signals.clearings
        self._set_rail()

    def inject(self, event: Event) -> str:
        """Why it cannot apply; empty if it can, or if it waits for its place or time."""
        if len(self.agenda) + len(self.happened) >= 2 * MAX_ENTRIES:
            return f"a run takes at most {2 * MAX_ENTRIES} events"
        if event.at is None and event.time is None:
            if event.kind == "text" and self._waits_for_a_balise():
                return "a train that stands in SR gets no text until it passes a balise"
            return self._let_happen(event)
        if event.at is not None and event.at > self._layout.line.length:
            return f"{event.at} m is past the last stop, at {self._layout.line.length} m"
        self.agenda.add(event)
        return ""

    def follow(self, front: float) -> None:
        """Once a cycle."""
        self._front = front
        if self.agenda:
            for event in self.agenda.take_due(self._time, front):
                if refusal := self._let_happen(event):
                    log.warning("event %s at %.0f m: %s", event.kind, front, refusal)
        is_covered = not (self._radio_losses or (self._has_holes and self._is_in_hole()))
        for radio in self._radios:
            radio.cover(is_covered)
        if self._signaller:
            rbc = self._radios[self._radios[0].onboard.supervising_terminal].rbc
            rbc = rbc if isinstance(rbc, TracksideRbc) and rbc.has_train_data else None
            self._signaller.follow(self._time, front, rbc)
            if rbc and self._clearings != self._signals.clearings:
                self._clearings = self._signals.clearings
                rbc.review()

    def telegrams(
        self, fixed: Iterable[tuple[bytes, float]], front: float
    ) -> list[tuple[bytes, float]]:
        """What the antenna truly gets, when the train has passed the `fixed` balises."""
        read = list(self._faults.read(fixed))
        temporary = self._signaller.notices.read(front) if self._signaller else []
        return sorted([*read, *temporary], key=itemgetter(1)) if temporary else read

    @property
    def _time(self) -> float:
        return self._clock.now() - self._began

    def _waits_for_a_balise(self) -> bool:
        """An RBC too needs a group that the train has passed, to count places from."""
        rbc = self._radios[self._radios[0].onboard.supervising_terminal].rbc
        has_radio = isinstance(rbc, TracksideRbc) and rbc.origin is not None
        is_waiting = self._view.mode is Mode.SR and not self._train.speed
        return is_waiting and not has_radio and isinstance(self._layout, Layout)

    def _is_in_hole(self) -> bool:
        """Our choice: only past the border, as no train could enter level 2 without a radio."""
        route, entered = self._layout.route, self._view[items.LEVEL] == Level.L2
        here = route.conditions.touching(self._front, self._front) if entered else ()
        return any(area.kind == "radio_hole" for _, area in here)

    def _let_happen(self, event: Event) -> str:
        number = len(self.happened)
        self.happened.append(Happening(time=self._clock.now(), place=self._front, event=event))
        try:
            ending = self._act(event, number)
        except ValueError as error:
            self.happened[number] = evolve(self.happened[number], refusal=str(error))
            self._note(self.happened[number].wording)
            return str(error)
        self._note(self.happened[number].wording)
        if ending and event.seconds:
            self.agenda.end_at(self._time + event.seconds, ending)
        return ""

    def _note_refusal(self, number: int, why: str) -> None:
        self.happened[number] = happening = evolve(self.happened[number], refusal=why)
        self._note(happening.wording)
        log.warning("event %s at %.0f m: %s", happening.event.kind, happening.place, why)

    def _act(self, event: Event, number: int) -> Ending:
        layout = self._layout
        match event.kind:
            case "balise_error" | "missed_group":
                self._faults.spoil_next(is_silent=event.kind == "missed_group")
            case "radio_loss":
                levels = (area.level for area in layout.line.levels)
                if isinstance(layout, Layout) and Level.L2 not in levels:
                    raise ValueError("the line has no level 2, and so no radio")
                self._radio_losses.append(number)
                return partial(self._end, self._radio_losses, number)
            case "radio_back":
                if not self._radio_losses:
                    raise ValueError("no radio_loss is in force")
                self._radio_losses.clear()
            case "slippery_rail":
                self._slippery_spells.append(number)
                self._set_rail()
                return partial(self._end, self._slippery_spells, number)
            case "dry_rail":
                self._slippery_spells.clear()
                self._set_rail()
            case "stm_failure":
                if not self._fail_stms():
                    raise ValueError("no working STM is connected")
            case "written_order":
                self.written_order, self.may_override = event, event.override
                return partial(self._withdraw_order, event)
            case _ if isinstance(layout, Layout):
                self._signaller = self._signaller or Signaller(layout, self._signals, self._view)
                return self._signaller.act(event, self._front, partial(self._note_refusal, number))
            case _:
                raise ValueError("a track has no signals, and its RBC says only what is listed")
        return None

    def _end(self, spells: list[int], number: int) -> None:
        if number in spells:
            spells.remove(number)
        self._set_rail()

    def _set_rail(self) -> None:
        if self._is_slippery != bool(self._slippery_spells):
            self._train.is_slippery = self._is_slippery = bool(self._slippery_spells)

    def _withdraw_order(self, order: Event) -> None:
        if self.written_order is order:
            self.written_order, self.may_override = None, False
