import pytest

from support.can_bus import Wire


@pytest.fixture
def wire(qapp, open_screen):
    """It asks for `open_screen` so as to close first."""
    with Wire() as wire:
        yield wire
