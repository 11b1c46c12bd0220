"""The simulated train for scripts, without a screen. docs/instructor/scripts.md describes it."""

from dmi.scripting.simulator import Driver, Simulator
from dmi.scripting.state import State

__all__ = ["Driver", "Simulator", "State"]
