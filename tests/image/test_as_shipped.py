"""The image as it is written to the flash, with nothing edited."""

import pytest

from support.driver import SETTINGS, Finger
from support.guest import Guest
from support.virtual_panel import VirtualPanel, eventually

_EMPTY_CAPTURE = 24  # The header of a pcap file.


@pytest.fixture(scope="module")
def guest(flash):
    with VirtualPanel(flash) as panel:
        yield Guest(panel)


def test_it_is_at_most_400_megabytes(flash):
    assert flash.path.stat().st_size <= 400_000_000


def test_it_boots_into_the_display_without_a_letter_of_the_console(guest):
    # The BIOS and the boot loader write in text mode, which has another size.
    eventually(lambda: guest.panel.screen().size == (800, 600))
    while guest.picture().colour((2, 2)) != "background":
        colours = {rgb for _, rgb in guest.panel.screen().getcolors(800 * 600)}
        assert colours == {(0, 0, 0)} or (3, 17, 34) in colours
        guest.advance(0.5)


def test_a_long_touch_opens_the_commissioning_screen_which_saves_a_report(guest, flash):
    guest.advance(5)  # Linux's input devices are opened after the first frame.
    guest.panel.put(400, 8)
    eventually(guest.is_blank)
    guest.panel.lift()
    guest.wait_for_commissioning()
    guest.tap(guest.SAVE_THE_REPORT)
    report = eventually(lambda: flash.read("dmi-report.txt")).decode()
    assert "linuxfb" in report and "/dev/ttyS0" in report
    guest.tap(guest.START_THE_DISPLAY)


def test_the_demo_drives_and_takes_a_touch(guest):
    guest.sees("MO11", "B7")  # Full supervision
    with guest.to_next_window():
        Finger(guest).open(SETTINGS)
    guest.sees("NA11", (334 + 41, 15 + 425))  # Close


def test_nobody_can_log_in_and_the_network_is_silent(guest):
    assert guest.panel.serial_answer("echo hello", 5) == b""
    assert guest.panel.packets.stat().st_size <= _EMPTY_CAPTURE
