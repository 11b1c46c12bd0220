"""Every target, by name."""

from fuzzing import cesarblg, files, panel, simulator, streams, track

TARGETS = streams.TARGETS | track.TARGETS | files.TARGETS | panel.TARGETS | simulator.TARGETS
TARGETS |= cesarblg.TARGETS
