from contextlib import ExitStack, closing

import pytest
from serial.tools.list_ports_common import ListPortInfo

from dmi.files.keys_profile import read_keys_profile
from dmi.view.application import start_qt
from support.command import Command
from support.commissioning import Commissioning
from support.desktop import Desktop


@pytest.fixture
def stack(qapp):
    with ExitStack() as opened:
        yield opened


@pytest.fixture
def open_check(stack, tmp_path):
    """It takes the text of dmi.toml, and flags by their names."""
    start_qt(off_screen=True)
    return lambda *args, mute=True, **flags: Commissioning(
        stack, tmp_path, *args, mute=mute, **flags
    )


@pytest.fixture
def check(open_check):
    return open_check()


@pytest.fixture
def touch_file(config_home):
    (config_home / "etcs-dmi").mkdir()
    return config_home / "etcs-dmi" / "touch.toml"


@pytest.fixture
def device(stack, tmp_path, monkeypatch):
    """The keyboard's stand-in, as the computer's only serial port."""
    from dmi.links.keys.stand_in import StandIn

    stand_in = StandIn(read_keys_profile(), tmp_path / "port", unasked=True)
    found = [ListPortInfo(str(stand_in.port), skip_link_detection=True)]
    monkeypatch.setattr("dmi.check.serial_ports.comports", lambda: found)
    return stack.enter_context(closing(stand_in))


@pytest.fixture
def dmi(tmp_path):
    with Command(tmp_path) as command:
        yield command


@pytest.fixture
def desktop(dmi):
    with closing(Desktop((800, 600))) as screen, dmi:
        yield screen
