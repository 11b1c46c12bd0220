"""The stand-in keyboard on a socket, which is how it works on Windows."""

import subprocess
from contextlib import closing

import pytest
import serial

from dmi.files.keys_profile import read_keys_profile
from dmi.links.ap9_stand_in import StandIn
from support.command import PATIENCE, Command

ANY_PORT = "socket://127.0.0.1:0"


def keys_down(port):
    port.write(b"\x1b#K\r")
    return port.read_until(b"\r")


def connect(device):
    return serial.serial_for_url(device.port, timeout=PATIENCE)


def test_it_keeps_its_address_and_its_keys_when_it_is_plugged_in_again():
    with closing(StandIn(read_keys_profile(), ANY_PORT)) as device:
        address = device.port
        device.press(17)
        with connect(device) as port:
            assert keys_down(port) == b"\x1b#K010000\r"
            device.unplug()
            with pytest.raises(serial.SerialException):
                keys_down(port)
        device.plug()
        with connect(device) as port:
            assert (device.port, keys_down(port)) == (address, b"\x1b#K010000\r")


def test_it_serves_one_program_at_a_time():
    with closing(StandIn(read_keys_profile(), ANY_PORT)) as device:
        with connect(device) as first:
            assert keys_down(first) == b"\x1b#K000000\r"
            with pytest.raises(serial.SerialException), connect(device) as second:
                keys_down(second)
            assert keys_down(first) == b"\x1b#K000000\r"
        with connect(device) as third:
            assert keys_down(third) == b"\x1b#K000000\r"


def test_the_command_tells_the_address_that_it_got(tmp_path):
    with Command(tmp_path) as dmi:
        stand_in = dmi.start("keys", "stand-in", "--port", ANY_PORT, stdin=subprocess.PIPE)
        with stand_in.process.stdin as keyboard:
            monitor = dmi.start("keys", "monitor", stand_in.expect("--keys").split()[-1])
            monitor.expect("no key")
            print("ack", file=keyboard, flush=True)
            monitor.expect("key 17 (ack)")
        assert stand_in.wait().status == 0
        assert "HOST:PORT" in dmi.run("keys", "stand-in", "--port", "socket://x").complaint()
