"""The manual's example of a further protocol, run as the manual says."""

import socket

from support.command import PATIENCE, ROOT

EXAMPLE = ROOT / "examples" / "own_protocol.py"


def test_it_is_shown_recorded_and_replayed(dmi):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(PATIENCE)
        address = f"lines://127.0.0.1:{server.getsockname()[1]}"
        options = "--evc", address, "--record", "run.rec", "--link-timeout", 600, "--mute"
        display = dmi.start(*options, script=EXAMPLE)
        with server.accept()[0] as evc:
            assert evc.recv(6) == b"hello\n"
            evc.sendall(b"speed 42\nnonsense\nmode SR\nask OS\n")
            display.expect("the driver is to acknowledge the mode")
            assert display.stop().status == 0
    told = dmi.run("replay", "run.rec", script=EXAMPLE).output()
    assert "42 km/h" in told and "mode SR" in told
    assert "lacks its protocol" in dmi.run("replay", "run.rec").complaint()
