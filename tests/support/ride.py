"""A ride on a track, with one look at the automatic driver's display in each cycle."""

from functools import cached_property
from itertools import groupby
from types import SimpleNamespace

from dmi import resources
from dmi.codec import jru, radio
from dmi.etcs import items
from dmi.evc.world.track_summary import Summary
from support.journey import Journey

EXAMPLE = (resources.LINES / "example.txt").read_text("utf-8")


class Ride(Journey):
    def __init__(self, course, rig=None, **options):
        super().__init__(course, rig, **options)
        self.looks, self.summaries = [], []
        self.summary = Summary(self.simulation, self.summaries.append)
        self.simulation.observers.append(self._look)

    def to_the_end(self):
        self.run_until(lambda: self.arrivals, seconds=3000)
        return self

    def changes(self, name):
        """Each value that the look of that name took, with the place where it began."""
        runs = groupby(self.looks, lambda look: getattr(look, name))
        return [(value, next(looks).front) for value, looks in runs]

    def values(self, name):
        return [value for value, _ in self.changes(name)]

    def at(self, place):
        return next(look for look in self.looks if look.front >= place)

    @cached_property
    def by_radio(self):
        """The messages from the RBC and to it, in the juridical recorder's order."""
        kinds = (jru.Nid.FROM_RBC, jru.Nid.TO_RBC)
        records = (jru.decode(record) for record in self.recorded if record[0] in kinds)
        return [radio.decode(record["data"], self.simulation.layout.version) for record in records]

    def _look(self):
        view, commands = self.view, self.simulation.commands
        look = SimpleNamespace(
            front=self.front,
            kmh=self.kmh,
            mode=view.mode,
            level=view[items.LEVEL],
            system=view[items.NTC_ID],
            announced=view[items.LEVEL_ANNOUNCED],
            radio=view[items.RADIO_CONNECTION],
            release=view[items.RELEASE_SPEED],
            speeds=view.speeds,
            end=view.speeds[-1][0] if view.speeds else None,
            is_asked=bool(view.requests),
            is_braked=commands.service_brake or commands.emergency_brake,
        )
        self.looks.append(look)
