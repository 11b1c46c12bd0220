"""What the STM control function knows of one STM."""

from math import inf

from attrs import Factory, define

from dmi.codec.stm import Packet
from dmi.codec.stm_packets import State as StmState
from dmi.evc.onboard.link import Link
from dmi.evc.onboard.stm_orders import AVAILABLE


@define
class StmModule:
    nid: int
    relay: Link  # The display through which it is reached.
    state: StmState  # 10.3.2.3
    order: StmState | None = None
    deadline: float = inf
    request: int | None = None
    told: list[Packet] = Factory(list)
    brakes: dict[str, bool] = Factory(dict)

    @property
    def is_available(self) -> bool:
        return self.relay.is_open and self.state in AVAILABLE

    @property
    def is_active(self) -> bool:
        """10.3.3.2"""
        is_on_duty = (self.order or self.state) in (StmState.DA, StmState.CONDITIONAL_CS)
        return is_on_duty and self.relay.is_open
