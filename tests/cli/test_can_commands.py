"""--can across processes, on python-can's `serial` interface over pseudo-terminals."""

import os
import subprocess
import sys
from contextlib import ExitStack, closing

import pytest

from dmi.app.can_bus import join_bus
from dmi.app.scenarios import scenario_named
from dmi.links.can.bus import CanBus
from dmi.links.can.settings import BusName, CanSettings
from dmi.links.tcp.address import Address
from dmi.links.tcp.evc_client import EvcClient
from support.can_bus import SerialHub
from support.command import ROOT
from support.rig import NEVER_SILENT
from support.systems import IS_WINDOWS, KILL, needs_terminals
from support.waiting import wait_until


@pytest.fixture
def ports(dmi):
    with SerialHub(3) as hub, dmi:
        yield hub.names


def pictures(screen, count):
    """After each of the first messages that the screen's link brings."""
    taken, receive = [], screen.display.evc.receive

    def receive_and_look(message):
        change = receive(message)
        if len(taken) < count:
            taken.append(hash(screen.picture().image.tobytes()))
        return change

    screen.display.evc.receive = receive_and_look
    screen.advance(0)
    wait_until(lambda: len(taken) == count)
    return taken


@needs_terminals
def test_a_scenario_gives_the_same_pictures_as_over_tcp(dmi, ports, open_screen):
    count = sum(len(second.messages) for second in scenario_named("target"))
    play = ("evc", "target", "--speed", 1000)
    address = Address.parse(dmi.start(*play, "--listen", 0).expect("Listening").split()[-1])
    screen = open_screen(timing=None)
    with closing(EvcClient(screen.clock, screen.display.evc, address, NEVER_SILENT)):
        over_tcp = pictures(screen, count)
    dmi.start(*play, "--can", ports[0]).expect("Listening")
    screen = open_screen(timing=None)
    with ExitStack() as stack:
        bus = stack.enter_context(closing(CanBus(CanSettings(BusName.parse(ports[1])))))
        join_bus(stack, screen.display, bus, NEVER_SILENT, with_evc=True)
        over_can = pictures(screen, count)
    assert over_can == over_tcp
    assert len(set(over_tcp)) > count / 2


@needs_terminals
def test_three_commands_share_a_bus_and_each_may_restart(dmi, desktop, ports):
    def green_lamp(picture):
        return picture.getpixel((457 * 1.25, 165 * 1.25))[1] > 200

    def start_display():
        return dmi.start("--can", ports[0], "--mute", DISPLAY=desktop.name)

    starts = (
        start_display,
        lambda: dmi.start("evc", "national", "--loop", "--can", ports[1]),
        lambda: dmi.start("ls06", "--speed", 0.01, "--can", ports[2]),
    )
    running = [start() for start in starts]
    for index, start in enumerate(starts):
        desktop.wait_until(green_lamp)
        running[index].stop(KILL)
        desktop.wait_until(lambda picture: not green_lamp(picture))
        running[index] = start()
    desktop.wait_until(green_lamp)
    for result in [process.stop() for process in running]:
        assert result.status == 0
        assert all(line.startswith("dmi: ") for line in result.stderr.splitlines())


@needs_terminals
def test_the_simulated_train_over_can(dmi, ports):
    display = dmi.start("--can", ports[0], "--mute")
    dmi.start("evc", "--line", "demo", "--speed", 3, "--can", ports[1])
    display.expect("mode FS")


@needs_terminals
def test_the_options_are_keys_of_the_config_file(dmi, ports):
    text = f"""can = "{ports[0]}"
        can_from_evc = 0x18DA0102
        can-to-evc = "0x20"
        can_bitrate = 250000
        can_option = ["baudrate=57600", "timeout = 0.2"]
        mute = true"""
    ids = ("--can-from-evc", "0x18da0102", "--can-to-evc", 32)
    dmi.start("evc", "ceiling", "--can", ports[1], *ids)
    dmi.start("--config", dmi.write("dmi.toml", text)).expect("mode FS")
    speed = subprocess.check_output(["stty", "-F", ports[0].partition(":")[2], "speed"])
    assert int(speed) == 57600


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("run --can can0", "'can0' is not INTERFACE:CHANNEL"),
        ("run --can virtal:0", "unknown CAN interface 'virtal'; did you mean virtual?"),
        ("run --can virtual:0 --can-to-evc 256", "--can-to-evc both use the identifier 0x100"),
        ("run --can virtual:0 --can-to-stm 0x4FF", "both use the identifier 0x4FF"),
        ("run --can virtual:0 --can-to-stm 0x1FFFFFFF", "more than 29 bits"),
        ("run --can virtual:0 --can-to-evc -1", "'-1' is not an identifier"),
        ("run --can virtual:0 --can-option fast", "'fast' is not NAME=VALUE"),
        ("evc ceiling", "give either --listen or --can"),
        ("ls06 --connect 1 --can virtual:0", "give either --connect or --can"),
    ],
)
def test_a_wrong_call_is_one_line(dmi, arguments, cause):
    assert cause in dmi.run(*arguments.split()).complaint()


@pytest.mark.parametrize("command", ["run", "evc ceiling", "ls06"])
def test_a_missing_device_is_one_line(dmi, command):
    name = f"serial:{dmi.folder}/absent"
    complaint = dmi.run(*command.split(), "--can", name).complaint(1)
    assert complaint.startswith(f"cannot open CAN {name}: ")
    assert ("FileNotFoundError" if IS_WINDOWS else "No such file or directory") in complaint


def test_a_missing_driver_is_one_line(dmi):
    dmi.write("acme-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: acme\nVersion: 1\n")
    dmi.write("acme-1.dist-info/entry_points.txt", "[can.interface]\nacme = acme:Bus\n")
    dmi.write("acme.py", 'import logging\nlogging.getLogger("can.acme").warning("No libacme.")\n')
    path = f"{ROOT}{os.pathsep}{dmi.folder}"
    complaint = dmi.run("--can", "acme:0", PYTHONPATH=path).complaint(1)
    assert complaint.startswith("cannot open CAN acme:0: No libacme; ")


def test_the_libraries_load_only_for_can():
    code = "import sys, dmi.cli.run, dmi.cli.evc, dmi.cli.ls06; print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert "dmi.cli.can_options" in modules
    assert not {"can", "isotp"} & set(modules)
