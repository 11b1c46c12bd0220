"""A cab of the class: its link, its name, and its results for the summary."""

from collections.abc import Callable

from attrs import evolve

from dmi.clock import Clock
from dmi.instructor.class_file import Seat
from dmi.links.station.client import CabClient
from dmi.links.station.key import Key
from dmi.report.summary import Trainee


class Cab:
    def __init__(
        self, clock: Clock, seat: Seat, key: Key | None, on_change: Callable[[], None]
    ) -> None:
        self.seat = seat
        self.client = CabClient(clock, seat.address, key)
        self.client.on_change = self._follow
        self._on_change = on_change
        self._earlier: list[Trainee] = []
        self._present: Trainee | None = None

    @property
    def name(self) -> str:
        status = self.client.last_status
        own = " ".join(status.name.split()) if status else ""
        return self.seat.name or own or str(self.seat.address)

    @property
    def results(self) -> list[Trainee]:
        """One for each lesson that was marked, up to the present one. A loss takes none away."""
        results = *self._earlier, self._present or Trainee(name="", runs=0)
        return [evolve(result, name=self.name) for result in results]

    def _follow(self) -> None:
        if status := self.client.status:
            if (before := self._present) and before.marks and before.lesson != status.line:
                self._earlier.append(before)
            self._present = Trainee(
                name="",
                lesson=status.line,
                marks=status.marks,
                logbook=self.client.logbook,
                runs=status.runs,
                went_back=status.went_back,
            )
        self._on_change()
