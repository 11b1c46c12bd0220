"""One moment of a run, as a script reads it."""

from attrs import frozen

from dmi.etcs import Level, Mode, SupervisionStatus, items
from dmi.evc.monitoring import KMH
from dmi.evc.world.simulation import Simulation


@frozen(kw_only=True)
class State:
    """In seconds, metres and km/h. What the display does not show at that moment is None."""

    time: float
    place: float
    speed: float
    acceleration: float
    lever: float
    is_automatic: bool
    service_brake: bool
    emergency_brake: bool
    mode: Mode | None
    level: Level | None
    status: SupervisionStatus | None
    permitted_speed: float | None
    target_speed: float | None
    target_distance: float | None
    release_speed: float | None
    request: str | None
    next_stop: float | None


def state_of(simulation: Simulation) -> State:
    view, train, desk = simulation.view, simulation.train, simulation.desk
    signal = simulation.signals.next_at_stop(simulation.front) if simulation.is_on_line else None
    return State(
        time=round(simulation.time.now(), 1),
        place=simulation.front,
        speed=train.speed / KMH,
        acceleration=train.acceleration,
        lever=desk.lever,
        is_automatic=desk.automatic,
        service_brake=simulation.commands.service_brake,
        emergency_brake=simulation.commands.emergency_brake,
        mode=view.mode,
        level=view[items.LEVEL],
        status=view[items.SUPERVISION_STATUS],
        permitted_speed=view[items.PERMITTED_SPEED],
        target_speed=view[items.TARGET_SPEED],
        target_distance=view[items.TARGET_DISTANCE],
        release_speed=view[items.RELEASE_SPEED],
        request=str(view.requests[0].fields[-1].value) if view.requests else None,
        next_stop=signal.at if signal else None,
    )
