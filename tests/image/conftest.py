"""These tests boot the image in DMI_IMAGE. tools/test --panel builds it, and runs them."""

import os
from pathlib import Path

import pytest

from support.command import Command
from support.virtual_panel import Flash


@pytest.fixture(scope="session", autouse=True)
def _only_loopback():
    """QEMU would pass the guest's packets on to any network that it has."""
    routes = Path("/proc/net/route").read_text().splitlines()[1:]
    assert not routes, "run these tests in a network namespace that has only loopback"


@pytest.fixture(scope="module")
def flash(tmp_path_factory):
    """The tests of one file follow each other on one card."""
    return Flash(os.environ["DMI_IMAGE"], tmp_path_factory.mktemp("panel"))


@pytest.fixture
def dmi(tmp_path):
    with Command(tmp_path) as command:
        yield command
