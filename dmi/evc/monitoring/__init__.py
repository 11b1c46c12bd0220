"""Speed and distance monitoring. Clause numbers are those of SUBSET-026 4.0.0.

`Monitor.set_track` works out the speed profile and a braking curve for each target. Then each
`Monitor.cycle` compares the train with their limits and gives a `Result`. Units are SI, except
gradients in per mille. All locations lie on one axis that grows in the running direction.
"""

from dmi.evc.monitoring.brakes import Brake, GammaBrakes, NormalBrake
from dmi.evc.monitoring.deceleration import brake_performance, gradient_acceleration
from dmi.evc.monitoring.fixed_values import KMH
from dmi.evc.monitoring.limits import Target, TargetKind
from dmi.evc.monitoring.monitor import Monitor
from dmi.evc.monitoring.national_values import AdhesionAid, ContactReaction, NationalValues
from dmi.evc.monitoring.result import Result
from dmi.evc.monitoring.steps import Steps
from dmi.evc.monitoring.track import (
    CALCULATED,
    EndOfAuthority,
    Gradient,
    LimitOfAuthority,
    Restriction,
    Track,
)
from dmi.evc.monitoring.train import BrakePosition, Position, TrainData

__all__ = [
    "CALCULATED",
    "KMH",
    "AdhesionAid",
    "Brake",
    "BrakePosition",
    "ContactReaction",
    "EndOfAuthority",
    "GammaBrakes",
    "Gradient",
    "LimitOfAuthority",
    "Monitor",
    "NationalValues",
    "NormalBrake",
    "Position",
    "Restriction",
    "Result",
    "Steps",
    "Target",
    "TargetKind",
    "Track",
    "TrainData",
    "brake_performance",
    "gradient_acceleration",
]
