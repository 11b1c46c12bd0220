import pytest

from support import cesarblg


@pytest.fixture
def linked(rig):
    """A rig whose EVC is present, and has said nothing yet."""
    cesarblg.connect(rig)
    rig.feed(cesarblg.notice(True))
    rig.sent.clear()
    return rig
