"""Every target, by name."""

from fuzzing import files, panel, simulator, streams, track

TARGETS = streams.TARGETS | track.TARGETS | files.TARGETS | panel.TARGETS | simulator.TARGETS
