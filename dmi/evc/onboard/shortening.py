"""Whether the train can still stop for an authority that the RBC proposes (3.8.6)."""

from math import inf

from dmi.etcs import Monitoring
from dmi.evc.monitoring import EndOfAuthority, LimitOfAuthority, Monitor, Position, Track
from dmi.evc.onboard.description import Description
from dmi.evc.onboard.state import State


def is_before_indication(
    state: State, description: Description, end: EndOfAuthority | LimitOfAuthority
) -> bool:
    """3.8.6.1 b, by a monitor that has that end as its only target."""
    if state.data.train is None or end.location < state.front:
        return False
    accuracy, monitor = state.inputs.accuracy, Monitor()
    track = Track(
        gradients=description.gradients,
        authority=end,
        slippery=state.data.is_slippery,
        reference_location=state.reference if accuracy else inf,
    )
    monitor.set_track(track, state.data.train, state.national)
    position = Position(state.front, state.min_front, state.max_front)
    error = accuracy.speed if accuracy else 0.0
    result = monitor.cycle(state.speed, state.inputs.acceleration, position, error)
    return result.monitoring is Monitoring.CSM
