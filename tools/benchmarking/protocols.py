"""The same braking through each EVC protocol."""

from functools import partial
from pathlib import Path

from benchmarking.dialects import DIALECTS
from benchmarking.measure import show_pointer
from benchmarking.sampling import Samples, cpu, display, latencies
from benchmarking.scenes import MOVING
from benchmarking.screen import Screen


def measure_protocols(samples: Samples, screen: Screen, folder: Path, seconds: float) -> None:
    for protocol in DIALECTS:
        with display(screen, folder, protocol=protocol) as (program, feed):
            with feed.playing(MOVING):
                cpu(samples, protocol, program, screen, seconds)
            samples["latency" + protocol] += latencies(partial(show_pointer, feed, screen), seconds)
