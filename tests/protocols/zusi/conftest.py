import pytest

from support import zusi
from support.rig import Rig


@pytest.fixture
def rig():
    """After the handshake."""
    return zusi.shake_hands(Rig(protocol="zusi"))
