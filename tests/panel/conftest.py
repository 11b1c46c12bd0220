import pytest

from support.command import Command


@pytest.fixture
def dmi(tmp_path):
    """Its folder stands for the panel's: the owner's partition, the data partition and /run."""
    for name in ("owner", "data", "state", "run"):
        (tmp_path / name).mkdir()
    with Command(tmp_path) as command:
        yield command
