"""Plots how far a train runs after an emergency stop, from ten speeds, on dry and slippery rail.

python examples/stopping_distances.py distances.png
"""

import sys
from pathlib import Path

from matplotlib.figure import Figure

from dmi.scripting import Simulator

LINE = Path(__file__).with_name("straight-line.toml")
SPEEDS = range(30, 130, 10)


def full_power(simulator: Simulator) -> None:
    """A driver of our own."""
    simulator.desk.set_lever(1)


def stopping_distance(speed: float, *, is_slippery: bool) -> float:
    with Simulator(LINE) as simulator:
        simulator.start_at(300)  # There it stands in Full Supervision.
        simulator.run(full_power, until=lambda state: state.speed >= speed)
        simulator.desk.set_lever(0)
        if is_slippery:
            simulator.inject("slippery_rail")
        simulator.inject("emergency_stop")
        ordered_at = simulator.state.place
        return simulator.run(until=lambda state: state.speed == 0).place - ordered_at


def main(picture: str) -> None:
    figure = Figure()
    axes = figure.subplots()
    for rail, is_slippery in (("dry", False), ("slippery", True)):
        distances = [stopping_distance(speed, is_slippery=is_slippery) for speed in SPEEDS]
        print(rail, *(f"{distance:.0f}" for distance in distances))
        axes.plot(SPEEDS, distances, marker="o", label=f"{rail} rail")
    axes.set(xlabel="Speed at the emergency stop (km/h)", ylabel="Distance to standstill (m)")
    axes.legend()
    figure.savefig(picture)


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else "distances.png")
