"""The LS06 in the simulated train: the same bytes as over TCP, through memory."""

from dmi.codec.stm_packets import State
from dmi.evc.world.simulation import Simulation
from dmi.evc.world.steering.steering import Jump
from dmi.links.local.pipe import Pipe
from dmi.links.stm_session import StmSession
from dmi.ls06.stm import NID_STM, Aspect, Ls06
from dmi.model.stm.function import StmFunction

_ASPECTS = {aspect.name.lower(): aspect for aspect in Aspect}


def fit_ls06(stms: StmFunction, simulation: Simulation) -> Ls06:
    """An STM of the same number that connects from outside takes its place."""

    def read_the_rails() -> None:
        stm.set_aspect(_ASPECTS.get(simulation.layout.route.aspect(simulation.front)))
        stm.moving = bool(simulation.train.speed) and not simulation.is_paused

    def follow_jump(_: Jump) -> None:
        """It takes up the state in which the on-board believes it to be."""
        known = simulation.stm(NID_STM)
        to_stm.empty()
        if session.is_open:
            is_braking = known is not None and any(known.brakes.values())
            stm.take_up((known.order or known.state) if known else State.PO, is_braking=is_braking)

    stm = Ls06(stms.clock, lambda data: session.receive(data))
    stm.can_be_seen = lambda: stms.has_evc
    to_stm = Pipe(stms.clock, stm.receive)
    session = StmSession(stms, to_stm.write, lambda: None, is_built_in=True)
    simulation.observers.append(read_the_rails)
    simulation.jump_observers.append(follow_jump)
    simulation.has_ls06 = True
    stm.connect()
    return stm
