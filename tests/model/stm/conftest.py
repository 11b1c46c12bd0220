from contextlib import ExitStack, closing

import pytest

from dmi.links.tcp.address import Address
from dmi.links.tcp.stm_server import StmServer
from support.stm import NATIONAL, TcpStm


@pytest.fixture
def listen(open_screen):
    """Makes a rig or a screen accept STMs, and gives the function that connects one."""
    with ExitStack() as stack:

        def start(rig):
            rig.send(**NATIONAL)
            server = stack.enter_context(
                closing(StmServer(rig.display.stms, Address("127.0.0.1", 0)))
            )
            return lambda nid=20: stack.enter_context(closing(TcpStm(server.address.port, nid)))

        yield start
