"""A panel that its owner has set up, with an EVC outside it. The tests follow each other."""

import array
import base64
import json
import subprocess
from contextlib import ExitStack, closing

import pytest

from dmi.files.keys_profile import read_keys_profile
from dmi.links.ap9_stand_in import StandIn
from support.command import Command
from support.driver import DELAY, SETTINGS, START, TRAIN_DATA, Finger, Keys
from support.guest import TOUCH_SCREEN, Guest
from support.hearing import strongest
from support.virtual_panel import HOST, VirtualPanel, eventually

_PORT = 5000  # The network namespace is ours alone.
_SHELL = 'serial_shell = "/dev/ttyS0"\r\n'
_EVC = f'evc = "{HOST}:{_PORT}"\r\nlink_timeout = 10\r\nrecord = "run.rec"\r\n'
_KEYS = 'layout = "softkey"\r\nkeys = "/dev/ttyS1"\r\nkeys_profile = "Slow.toml"\r\n'
_WARNING = "Mode FS Supervision1 CSM Supervision2 WaS Vtrain 105 Vperm 100 VSBI 105.5"
_PID = "$(systemctl show --property MainPID --value dmi)"
_WAV_HEADER, _RATE = 44, 44100


class Cab(ExitStack):
    """Holds the panel and the EVC from one test to the next."""

    def __init__(self, flash):
        super().__init__()
        self.flash, self.evc = flash, None
        self.dmi = self.enter_context(Command(flash.folder))
        keys = StandIn(read_keys_profile(), flash.folder / "keys")
        self.keys = self.enter_context(closing(keys))

    def switch_on(self, layout):
        self.panel = self.enter_context(VirtualPanel(self.flash, self.keys.port.resolve()))
        self.guest, self.shell = Guest(self.panel, layout, self.keys), self.panel.shell

    def start_evc(self, *arguments):
        if self.evc:
            self.evc.stop()
        self.evc = self.dmi.start("evc", *arguments, "--listen", _PORT)

    def start_mission(self, driver, driver_id):
        """With the built-in on-board, whose juridical recording says what reached it."""
        guest, jru = self.guest, f"{driver_id}.jru"
        self.start_evc("--line", "demo", "--manual", "--jru", jru)
        guest.sees("MO13", "B7")  # Stand-by
        steps = (
            lambda: driver.fill(str(driver_id)),
            lambda: driver.fill(1),  # Level 1
            lambda: driver.select(TRAIN_DATA),
            lambda: (driver.fill(1), driver.complete()),
            driver.enter,
            lambda: driver.fill("12"),
            lambda: driver.select(START),
        )
        for step in steps:
            with guest.to_next_window():
                step()
        guest.sees("MO10", "C1")
        driver.acknowledge(DELAY)
        guest.sees("MO09", "B7")  # Staff responsible
        recorded = self.dmi.run("decode", "jru", jru).output()
        assert f'DRIVER_ID "{driver_id}"' in recorded and "L_TRAIN 200" in recorded


@pytest.fixture(scope="module")
def cab(flash):
    with Cab(flash) as cab:
        yield cab


def test_a_start_of_mission_by_touch(cab):
    cab.flash.write("panel.toml", f'address = "DHCP"\r\n{_SHELL}'.encode("utf-16"))
    cab.flash.write("dmi.toml", _EVC)
    cab.flash.write("touch_screen.py", TOUCH_SCREEN)
    cab.switch_on("touch")
    cab.guest.fit_touch_screen()
    cab.start_mission(Finger(cab.guest), 571)


def test_it_runs_as_an_ordinary_user_on_a_read_only_root_and_listens_nowhere(cab):
    assert cab.shell(f"stat -c %U /proc/{_PID}") == "dmi"
    for folder in ("/", "/usr", "/etc", "/owner"):
        assert "Read-only file system" in cab.shell(f"touch {folder}/new")
    assert cab.shell("grep -h ' 0A ' /proc/net/tcp /proc/net/tcp6") == ""  # 0A is LISTEN.
    assert cab.shell("systemctl --failed --no-legend") == ""
    assert cab.shell("ls -d /usr/bin/X[a-z]* /usr/lib/xorg 2>/dev/null") == ""


def test_the_warning_is_heard(cab):
    before = cab.panel.sound.stat().st_size
    cab.start_evc(cab.dmi.write("warning.txt", _WARNING))
    pitches = []

    def has_both_tones():
        data = cab.panel.sound.read_bytes()[max(before, _WAV_HEADER) :]
        samples = array.array("h", data[: len(data) // 2 * 2])
        for start in range(len(pitches) * 2000, len(samples) - 2000, 2000):
            piece = samples[start : start + 2000]
            pitches.append(max(piece) > 1000 and strongest(piece, _RATE, (523, 650, 785, 940)))
        return min(pitches.count(523), pitches.count(785)) >= 20

    eventually(has_both_tones, 120)
    assert 940 not in pitches[-20:]


@pytest.mark.parametrize("signal", ["KILL", "STOP"])
def test_a_display_that_dies_or_hangs_is_blanked_and_restarted(cab, signal):
    cab.start_evc(cab.dmi.write("run.txt", "Mode FS Vtrain 0 Vperm 100"))
    cab.guest.sees("MO11", "B7")
    cab.shell(f"kill -{signal} {_PID}")
    eventually(cab.guest.is_blank, 60)
    cab.guest.sees("MO11", "B7")


def test_settings_and_recordings_outlast_a_power_cut(cab):
    guest, driver = cab.guest, Finger(cab.guest)
    for step in (lambda: driver.open(SETTINGS), lambda: driver.select(1), lambda: driver.fill(3)):
        with guest.to_next_window():
            step()
    eventually(lambda: '"de"' in cab.shell("cat /data/settings/etcs-dmi/settings.toml"))
    cab.panel.cut_power()

    key = cab.flash.folder / "key"
    subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", key], check=True)
    ssh_keys = f"ssh_keys = {json.dumps([key.with_suffix('.pub').read_text()])}\r\n"
    cab.flash.write("panel.toml", f'address = "10.0.2.15/24"\r\n{_SHELL}{ssh_keys}')
    cab.flash.write("dmi.toml", _EVC + _KEYS)
    cab.flash.write("slow.toml", "[timing]\r\npoll = 0,1\r\nsilence = 30\r\nreply = 10\r\n")
    cab.switch_on("softkey")
    cab.guest.sees("MO11", "B7")
    assert 'language = "de"' in cab.shell("cat /data/settings/etcs-dmi/settings.toml")
    assert cab.shell("ls /data/recordings").split() == [f"0000{n}-run.rec" for n in (1, 2, 3, 4)]
    assert '"language":"de"' in cab.shell("grep -m1 ' start ' /data/recordings/00004-run.rec")
    cut_short = base64.b64decode(cab.shell("base64 /data/recordings/00003-run.rec"))
    assert b" press " in cut_short
    assert cab.dmi.run("report", cab.dmi.write("cut.rec", cut_short), "-o", "report").status == 0


def test_a_start_of_mission_by_keys(cab):
    cab.start_mission(Keys(cab.guest, cab.guest), 983)


def test_the_24_keys_reach_settings_and_isolation(cab):
    with cab.guest.to_next_window():
        cab.guest.key("language", DELAY)
    with cab.guest.to_next_window():
        cab.guest.key("H3")
    cab.guest.key("language+autoBrightness", DELAY)
    isolated = "M_MODE 10"  # SUBSET-026 7.5.1.72
    eventually(lambda: isolated in cab.dmi.run("decode", "jru", "983.jru").output(), 60)


def test_the_owner_logs_in_with_a_key_and_nobody_else_does(cab):
    def log_in(*options):
        quietly = ["-o", "StrictHostKeyChecking=no", "-o", "UserKnownHostsFile=/dev/null"]
        command = ["ssh", "-F", "none", "-o", "BatchMode=yes", *quietly, *options, "-p", "2222"]
        return subprocess.run([*command, "root@127.0.0.1", "hostname"], capture_output=True).stdout

    assert log_in("-i", cab.flash.folder / "key") == b"dmi-panel\n"
    assert log_in("-o", "PubkeyAuthentication=no") == b""


def test_a_mistake_is_shown_with_its_file_and_line(cab):
    cab.panel.cut_power()
    cab.flash.write("dmi.toml", f"{_KEYS}\r\ndial = 205\r\n")
    cab.switch_on("softkey")
    cab.guest.wait_for_commissioning()
    cab.panel.screen().save(cab.flash.folder / "mistake.png")
    cab.guest.key("F1")  # Any key moves on to "Save the report", and chooses when it is held.
    cab.guest.key("F1", 1)
    report = eventually(lambda: cab.flash.read("dmi-report.txt")).decode()
    assert "dmi.toml, line 5: dial" in report
