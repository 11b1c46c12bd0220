"""`dmi evc --line` and `dmi ls06` with two displays as redundant channels."""

import socket
from contextlib import closing

import pytest

from dmi.app.stms import stm_services
from dmi.links.tcp.address import Address
from dmi.links.tcp.evc_client import EvcClient
from dmi.links.tcp.stm_server import StmServer
from support.command import PATIENCE
from support.rig import NEVER_SILENT, Rig
from support.stm import shown
from support.waiting import wait_until


def test_the_commands_change_over_by_the_desk_and_when_a_display_is_lost(dmi, qapp):
    dmi.write(
        "national.toml",
        'speeds = [{ at = 0, speed = 80 }]\nstops = [{ at = 90000, name = "End" }]\n'
        'levels = [{ at = 0, level = "NTC" }]\n',
    )
    ports = "--listen", 0, "--desk-listen", 0
    evc = dmi.start("evc", "--line", "national.toml", "--manual", "--speed", 5, *ports)
    desk_address = Address.parse(evc.expect("desk", "stderr").split()[-1])
    address = Address.parse(evc.expect("Listening").split()[-1])
    rigs, links, options = (
        [Rig(timing=None, dmi_channel=n, services=stm_services(())) for n in (1, 2)],
        [],
        [],
    )

    def until(condition):
        wait_until(lambda: [rig.advance(0) for rig in rigs] and condition())

    def drawn():
        return [bool(shown(rig)) for rig in rigs]

    for rig in rigs:
        links.append(EvcClient(rig.clock, rig.display.evc, address, NEVER_SILENT))
        dmi.callback(links[-1].close)
        server = dmi.enter_context(closing(StmServer(rig.display.stms, Address("127.0.0.1", 0))))
        options += ["--connect", server.address.port]
        until(lambda rig=rig: rig.display.stms.dmi_channel.active == 1)
    ls06 = dmi.start("ls06", *options)
    until(lambda: all(rig.display.stms.connected for rig in rigs))
    desk = socket.create_connection((desk_address.host, desk_address.port), PATIENCE)
    with desk, desk.makefile("r") as lines:

        def ask(command):
            desk.sendall(f"{command}\n".encode())
            return next(line for line in lines if not line.startswith(("brakes", "etcs"))).strip()

        assert ask("auto on") == "ok"  # Only with its STM does the train stay in level NTC.
        until(lambda: drawn() == [True, False])
        assert ask("channel 3") == "error channel: no display with --dmi-channel 3 is connected"
        assert ask("channel 2") == "ok"
        until(lambda: drawn() == [False, True])
        links[1].close()
        until(lambda: drawn()[0])
        assert "channel=1" in ask("state").split()
    assert [ls06.expect("Active DMI channel")[-1] for _ in range(3)] == ["1", "2", "1"]


@pytest.mark.parametrize(
    ("call", "complaint"),
    [
        ("run --dmi-channel 5", "'5' is not 1, 2, 3 or 4"),
        ("ls06 --connect 5001 --connect 5001", "up to 4 different displays"),
        ("ls06 --connect 5001 --can-channels 2", "--can-channels needs --can"),
    ],
)
def test_a_wrong_call_is_one_line(dmi, call, complaint):
    assert complaint in dmi.run(*call.split()).complaint()
