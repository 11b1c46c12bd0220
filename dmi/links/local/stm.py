"""The LS06 in the simulated train: the same bytes as over TCP, through memory."""

from dmi.evc.world.simulation import Simulation
from dmi.links.local.pipe import Pipe
from dmi.links.stm_session import StmSession
from dmi.ls06.stm import Aspect, Ls06
from dmi.model.stm.function import StmFunction

_ASPECTS = {aspect.name.lower(): aspect for aspect in Aspect}


def fit_ls06(stms: StmFunction, simulation: Simulation) -> Ls06:
    """An STM of the same number that connects from outside takes its place."""

    def read_the_rails() -> None:
        stm.set_aspect(_ASPECTS.get(simulation.layout.route.aspect(simulation.front)))
        stm.moving = bool(simulation.train.speed)

    stm = Ls06(stms.clock, lambda data: session.receive(data))
    to_stm = Pipe(stms.clock, stm.receive)
    session = StmSession(stms, to_stm.write, lambda: None, is_built_in=True)
    simulation.observers.append(read_the_rails)
    stm.connect()
    return stm
