import socket

from support import stm_wire as wire
from support.command import PATIENCE


def test_it_waits_for_the_display_cycles_and_reconnects(dmi):
    with socket.socket() as listener:
        listener.bind(("127.0.0.1", 0))
        listener.settimeout(PATIENCE)
        stm = dmi.start("ls06", "--connect", listener.getsockname()[1], "--speed", 100)
        assert "refused" in stm.expect("; trying again", "stderr")
        listener.listen()
        for farewell in (b"", b"\x21\x00", b"\x21\x04\xff\xff", b""):
            with listener.accept()[0] as display:
                first = wire.packets_in(display.recv(11, socket.MSG_WAITALL))[0]
                assert first == [wire.version(4, 0), wire.state(wire.DA)]
                display.sendall(farewell)
                while farewell and display.recv(4096):
                    pass  # Until it hangs up on what it cannot read.
        for code in ("green", "yellow", "annulus", "red", "none", "green"):
            assert stm.expect("Track code") == f"Track code: {code}"
        result = stm.stop()
    assert result.status == 0
    assert "Traceback" not in result.stderr


def test_three_commands_show_it(dmi, desktop):
    evc = dmi.start("evc", "national", "--loop", "--listen", 0).expect("Listening").split()[-1]
    display = dmi.start("--evc", evc, "--stm-listen", 0, "--mute", DISPLAY=desktop.name)
    dmi.start("ls06", "--connect", display.expect("for STMs", "stderr").split()[-1], "--speed", 10)
    green_lamp = (457 * 1.25, 165 * 1.25)
    desktop.wait_until(lambda picture: picture.getpixel(green_lamp)[1] > 200)


def test_a_wrong_address_is_one_line(dmi):
    assert "--connect" in dmi.run("ls06", "--connect", "display").complaint()
