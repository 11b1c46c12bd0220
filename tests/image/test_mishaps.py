"""Other hardware than expected, and a flash in a poor state."""

from pathlib import Path

import pytest

from support.driver import SETTINGS, Finger
from support.guest import TOUCH_SCREEN, Guest
from support.virtual_panel import ARCHITECTURE, Flash, VirtualPanel, eventually

_OVMF = Path("/usr/share/ovmf/OVMF.fd")


@pytest.fixture
def own_flash(flash, tmp_path):
    yield Flash(flash.path, tmp_path)
    (tmp_path / "flash.img").unlink()


def test_a_usb_stick_with_two_ruined_partitions_boots_on_the_bios_frame_buffer(own_flash):
    for partition in (1, 4):
        own_flash.ruin(partition)
    loader = own_flash.read("syslinux.cfg", 2).replace(b"APPEND", b"APPEND nomodeset")
    own_flash.write("syslinux.cfg", loader, 2)
    with VirtualPanel(own_flash, disk="usb-storage") as panel:
        guest = Guest(panel)
        guest.wait_for_commissioning()  # It says that nothing can be kept.
        guest.tap((530, 412))  # Start the display
        eventually(lambda: guest.has("background", (2, 2)) and guest.has("grey", (194, 145)))  # Hub


def test_a_turned_touch_sensor_is_calibrated_by_touch_alone(own_flash):
    own_flash.write("panel.toml", 'check = true\nserial_shell = "/dev/ttyS0"')
    own_flash.write("touch_screen.py", TOUCH_SCREEN)
    with VirtualPanel(own_flash) as panel:
        guest = Guest(panel)
        guest.wait_for_commissioning()
        guest.fit_touch_screen(lambda x, y: (y * 4 / 3, 599 - x * 3 / 4))
        guest.tap((2, 2), hold=3)
        for x, y in (0.1, 0.1), (0.9, 0.1), (0.9, 0.9), (0.1, 0.9), (0.5, 0.5), (0.75, 0.4):
            guest.tap((640 * x, 480 * y))
        eventually(lambda: "format" in panel.shell("cat /data/settings/etcs-dmi/touch.toml"), 30)
        panel.shell("systemctl restart dmi")
        guest.sees("MO11", "B7")
        with guest.to_next_window():
            Finger(guest).open(SETTINGS)
        guest.sees("NA11", (334 + 41, 15 + 425))  # Close
        assert " /owner vfat ro," in panel.shell("cat /proc/mounts")


@pytest.mark.skipif(ARCHITECTURE != "amd64", reason="only the amd64 image boots by UEFI")
@pytest.mark.skipif(not _OVMF.exists(), reason="needs Debian's ovmf")
def test_it_boots_by_uefi(own_flash):
    with VirtualPanel(own_flash, firmware=_OVMF) as panel:
        eventually(lambda: panel.screen().size == (800, 600))
        Guest(panel).sees("MO11", "B7")
