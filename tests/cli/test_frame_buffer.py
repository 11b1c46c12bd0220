"""A platform that the user chose and that has no screen costs one line and status 1."""

import os
import sys

import pytest

from dmi.errors import JobError
from dmi.view.screen import check_frame_buffer

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has frame buffers")

_NOBODY = 65534


@pytest.mark.parametrize("command", ["run", "design"])
@pytest.mark.parametrize(
    ("device", "cause"),
    [("gone", "No such file or directory"), ("plain", "it is another kind of file")],
)
def test_a_frame_buffer_that_is_none(dmi, command, device, cause):
    dmi.write("plain", "")
    result = dmi.run(command, QT_QPA_PLATFORM=f"linuxfb:size=800x600:fb={device}")
    assert result.complaint(1) == f"cannot draw on the frame buffer {device}: {cause}"


def test_a_machine_without_a_frame_buffer(dmi):
    if any(map(os.path.exists, ("/dev/fb0", "/dev/graphics/fb0"))):
        pytest.skip("this machine has one")
    assert "/dev/fb0: No such file" in dmi.run(QT_QPA_PLATFORM="linuxfb").complaint(1)


def test_a_frame_buffer_that_the_user_may_not_write(tmp_path, monkeypatch):
    (device := tmp_path / "fb0").touch(mode=0o444)
    monkeypatch.setenv("QT_QPA_PLATFORM", f"linuxfb:fb={device}")
    user = os.geteuid()
    os.seteuid(user or _NOBODY)  # Root may write anything.
    try:
        with pytest.raises(JobError, match=r"fb0: Permission denied; .* group video$"):
            check_frame_buffer()
    finally:
        os.seteuid(user)


def test_a_command_that_needs_no_screen_needs_no_frame_buffer(dmi):
    dmi.run("snapshot", "ceiling", "-o", "a.png", QT_QPA_PLATFORM="linuxfb:fb=gone").output()
    assert (dmi.folder / "a.png").exists()


def test_any_other_platform_that_finds_no_screen(dmi):
    screens = dmi.write("screens.json", '{"screens": []}')
    result = dmi.run(QT_QPA_PLATFORM=f"offscreen:configfile={screens}")
    assert result.complaint(1) == "Qt's platform offscreen finds no screen"
