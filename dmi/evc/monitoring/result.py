"""What one cycle gives to the train interface and the display."""

from attrs import frozen

from dmi.etcs import Monitoring, SupervisionStatus
from dmi.evc.monitoring.limits import Target


@frozen(kw_only=True)
class Result:
    monitoring: Monitoring
    status: SupervisionStatus
    service_brake: bool
    emergency_brake: bool
    traction_cut_off: bool

    ceiling_speed: float  # V_MRSP
    permitted_speed: float
    warning_speed: float  # worked out like the other two; in RSM, the release speed
    sbi_speed: float  # in RSM, the release speed
    release_speed: float | None  # only while it is to be displayed

    target: Target | None  # the MRDT; an EOA stands for its SvL too
    target_distance: float | None  # for a speed drop, to the foot of the permitted curve

    indication_target: Target | None  # these three only in CSM
    indication_distance: float | None
    time_to_indication: float | None
