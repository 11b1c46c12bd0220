"""Whom a cab admits, and what it does once its station has gone."""

from contextlib import ExitStack, closing

import pytest

from dmi.links.qt_clock import QtClock
from dmi.links.station.client import CabClient
from dmi.links.station.key import make_key, read_key
from dmi.links.tcp.address import Address
from support.command import Command
from support.instructor import start_cab
from support.waiting import wait_until


def test_only_the_classs_key_is_admitted_and_a_pause_ends_with_the_station(qapp, tmp_path):
    for name in ("class.key", "other.key"):
        make_key(tmp_path / name)
    with ExitStack() as stack:
        dmi, clock = stack.enter_context(Command(tmp_path)), QtClock()
        stack.callback(clock.close)
        cab, port = start_cab(dmi, "Ann", "--station-key", "class.key")

        def station(name):
            key = read_key(tmp_path / name) if name else None
            return closing(CabClient(clock, Address("127.0.0.1", port), key))

        for name in ("other.key", None):
            with station(name) as stranger:
                wait_until(lambda: stranger.problem.startswith("refused"))
                assert stranger.last_status is None
        with station("class.key") as client:
            wait_until(lambda: client.status)
            client.pause()
            wait_until(lambda: client.status and client.status.is_paused)
        cab.expect("mode SR")  # The automatic driver has gone on with the start of mission.


# The command, but a station's socket ends it with a status of its own instead of being bound.
NEVER_BINDING = """
import os, runpy, zmq
zmq.Socket.bind = lambda *arguments: os._exit(77)
runpy.run_module("dmi", run_name="__main__")
"""


def run_unbound(tmp_path, address):
    options = "--mute", "--no-desk", "--station-listen", address
    with Command(tmp_path) as dmi:
        script = dmi.write("never_binding.py", NEVER_BINDING)
        return dmi.run("run", *options, script=script, QT_QPA_PLATFORM="offscreen")


@pytest.mark.parametrize("address", ["0.0.0.0:7500", "[::]:7500"])
def test_without_a_key_a_cab_exits_before_it_listens_beyond_loopback(tmp_path, address):
    assert "needs a station key" in run_unbound(tmp_path, address).complaint()


def test_on_loopback_a_cab_needs_no_key_to_get_as_far_as_binding(tmp_path):
    assert run_unbound(tmp_path, "127.0.0.1:7500").status == 77
