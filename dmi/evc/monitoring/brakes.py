"""Braking models (3.13.2.2.3) and their correction factors (3.13.2.2.9)."""

from attrs import frozen

from dmi.evc.monitoring.steps import Steps

_NO_CORRECTION = Steps((0.0,))


@frozen
class Brake:
    """A brake that does nothing until its reaction time, then builds up evenly (figure 31)."""

    steps: Steps
    reaction_time: float
    build_up_time: float  # the equivalent time of 3.13.2.2.3.2.4

    @property
    def full_time(self) -> float:
        return 2 * self.build_up_time - self.reaction_time

    def deceleration(self, speed: float) -> float:
        """At full effort on level track."""
        return self.steps.at(speed)

    def effort(self, seconds_since_command: float) -> float:
        """The share of the full effort, from 0 to 1."""
        if seconds_since_command >= self.full_time:
            return 1.0
        if seconds_since_command <= self.reaction_time:
            return 0.0
        return (seconds_since_command - self.reaction_time) / (self.full_time - self.reaction_time)


@frozen
class BrakePerformance:
    service: Brake
    emergency: Brake


@frozen
class GammaBrakes(BrakePerformance):
    """Models that are train data. The factors have the speed steps of the emergency brake."""

    kdry: tuple[Steps, ...]  # for M_NVEBCL 0 to 9
    kwet: Steps


@frozen
class NormalBrake:
    """The normal service brake, with Kn+ and Kn- in m/s2."""

    steps: Steps
    kn_uphill: Steps = _NO_CORRECTION
    kn_downhill: Steps = _NO_CORRECTION
