"""Every target, by name."""

from fuzzing import (
    cesarblg,
    files,
    instructor,
    language,
    panel,
    simulator,
    station,
    streams,
    track,
    zusi,
)

TARGETS = streams.TARGETS | track.TARGETS | files.TARGETS | panel.TARGETS | simulator.TARGETS
TARGETS |= language.TARGETS | instructor.TARGETS
TARGETS |= cesarblg.TARGETS | zusi.TARGETS
TARGETS |= station.TARGETS
