"""The example STM on the display of an on-board's bench."""

from dmi.links.stm_session import StmSession
from dmi.ls06.stm import Ls06


def plug_in(bench):
    stm = Ls06(bench.cab.clock, lambda data: session.receive(data))
    session = StmSession(bench.cab.display.stms, stm.receive, lambda: None)
    stm.connect()
    bench.wait(1)
    return stm
