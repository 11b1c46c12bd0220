"""Working by keys alone, the serial port, and learning the key map."""

import time
import tomllib

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi.files.keys_profile import read_keys_profile
from support.waiting import wait_until

ASKED = [
    *(f"F{number}" for number in range(1, 11)),
    *(f"H{number}" for number in range(2, 8)),
    *("brighten", "dim", "autoBrightness", "louder", "quieter", "language", "speedInfo", "ack"),
]


class Hand:
    """Each move returns once the screen has heard it."""

    def __init__(self, check, device):
        self._check, self._device = check, device
        self.settle()

    def settle(self):
        polls = self._device.polls
        wait_until(lambda: self._device.polls >= polls + 3)
        self._check.advance(0.03)

    def down(self, number):
        self._device.press(number)
        self.settle()

    def press(self, number=7, seconds=0):
        self.down(number)
        self._check.advance(seconds)
        self._device.release(number)
        self.settle()

    def move_to(self, label):
        for _ in range(15):
            if self._check.focused == label:
                return
            self.press()
        pytest.fail(f"the focus never came to {label}")

    def choose(self, *labels):
        for label in labels:
            self.move_to(label)
            self.press(seconds=1)


def test_a_computers_keyboard_reaches_everything(check):
    check.type("Right", "Tab", "Left", "Return")
    assert check.title == "Colours"
    check.type("Escape", "Up", "Up", "Space")
    assert check.has_left


def test_any_other_key_of_a_computer_moves_on_and_chooses_when_held(check):
    check.type("F3", "Q")
    QTest.keyPress(check.window, Qt.Key.Key_F7)
    check.advance(1)
    QTest.keyRelease(check.window, Qt.Key.Key_F7)
    assert check.title == "Sound"


def test_the_panels_keys_work_without_a_key_map(open_check, device, tmp_path):
    (tmp_path / "wrong.toml").write_text("[keys]\n")
    check = open_check(f"keys = '{device.port}'\nkeys_profile = 'wrong.toml'")
    assert "Any key moves" in check.text
    Hand(check, device).choose("Colours", "Fail", "Back", "Save the report", "Exit")
    report = (tmp_path / "dmi-report.txt").read_text()
    assert check.has_left and "Colours and greys:  failed" in report
    assert "1b 23 4b 30 30 30 30 34 30 0d  key 7 (not in the profile)" in report
    assert device.levels == {}  # It got nothing but polls.


def test_a_key_that_is_stuck_from_the_start_chooses_nothing(open_check, device):
    device.press(24)
    check = open_check(keys=str(device.port))
    hand = Hand(check, device)
    check.advance(2)
    hand.press()
    assert (check.title, check.focused) == ("Commissioning", "Colours")


def test_a_key_is_not_held_by_a_keyboard_that_is_gone(open_check, device):
    check = open_check(keys=str(device.port))
    Hand(check, device).down(1)
    device.unplug()
    wait_until(lambda: check.type("Shift", "Escape") or "reports its keys" not in check.text)
    check.advance(2)
    assert check.title == "Commissioning"


def test_a_port_that_is_not_configured_is_only_listened_to(check, device):
    check.tap("Serial port", "Port", str(device.port))
    check.wait_for("only listening")
    device.write(b"0123456789\xfe\xff")
    check.wait_for("fe ff")
    time.sleep(0.1)
    assert "30 31 32 33 34 35 36 37 38 39" in check.text and device.polls == 0
    check.tap("Poll")
    assert "switch the computer off" in check.text and device.polls == 0
    check.tap("Poll this port")
    check.wait_for("1b 23 4b 30 30 30 30 30 30 0d")
    assert "out\nK\n1b 23 4b 0d" in check.text


def test_a_change_by_keys_that_silences_them_is_undone(open_check, device):
    check = open_check(keys=str(device.port))
    hand = Hand(check, device)
    hand.choose("Serial port", "Baud rate")
    hand.down(1)
    check.advance(1)
    assert "1200 baud" in check.text
    check.advance(10)
    assert "115200 baud" in check.text and "earlier port settings are back" in check.text
    hand.settle()
    device.release(1)
    hand.choose("Back")
    assert check.title == "Commissioning"


def test_the_whole_map_is_learnt_and_saved_by_keys_alone(open_check, device, tmp_path):
    (tmp_path / "keys.toml").write_text("# the owner's own")
    check = open_check(keys=str(device.port))
    hand = Hand(check, device)
    hand.choose("Key map", "Learn")
    for number in range(24, 0, -1):
        hand.press(number)
    hand.choose("Save")
    profile = read_keys_profile(tmp_path / "keys.toml")
    assert profile.keys == dict(zip(range(24, 0, -1), ASKED, strict=True))
    assert (tmp_path / "keys-1.toml").read_text() == "# the owner's own"
    lines = "\n".join(line for line in check.text.splitlines() if " = " in line)
    assert tomllib.loads(lines) == {"keys": str(device.port), "keys_profile": "keys.toml"}


def test_keys_are_skipped_or_refused_and_the_port_is_saved_too(open_check, device, tmp_path):
    check = open_check(keys=str(device.port))
    check.tap("Serial port", "Baud rate", "9600", "Poll", "Poll this port", "Back")
    check.tap("Key map", "Learn")
    hand = Hand(check, device)
    hand.press(5)
    hand.press(5)
    assert "That key is F1 already" in check.text and "Press F2" in check.text
    check.tap("Skip")
    check.advance(10)
    hand.press(9)
    check.tap("Stop", "Save")
    profile = read_keys_profile(tmp_path / "keys.toml")
    assert (profile.keys, profile.port.baud) == ({5: "F1", 9: "F4"}, 9600)


def test_a_missing_port_is_said(open_check, tmp_path):
    check = open_check(keys=str(tmp_path / "absent"))
    check.tap("Serial port")
    wait_until(lambda: check.advance(0.5) or "opening" not in check.text)
    assert "absent, 115200 baud, 8N1: " in check.text and "reports" not in check.text
