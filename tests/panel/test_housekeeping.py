"""Room for recordings, a display that keeps ending, and the long touch."""

import shutil
from types import SimpleNamespace

import pytest
from PySide6.QtGui import QGuiApplication

from dmi.panel.handover import Handover
from dmi.panel.long_touch import LongTouch
from dmi.panel.recordings import copy_newest, new_recording
from dmi.view.watchdog import watchdog

MEBIBYTE = 2**20


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def partition_of(monkeypatch, folder, mebibytes):
    """On it, each byte of a file stands for a mebibyte."""

    def usage(_):
        used = sum(path.stat().st_size for path in folder.rglob("*.*"))
        return SimpleNamespace(free=(mebibytes - used) * MEBIBYTE)

    monkeypatch.setattr(shutil, "disk_usage", usage)


@pytest.mark.parametrize(("size", "kept"), [(200, "123"), (130, "23"), (110, "3"), (70, "3")])
def test_the_oldest_recordings_make_room_but_never_the_last(tmp_path, monkeypatch, size, kept):
    for number in "123":
        (tmp_path / f"0000{number}-run.rec").write_bytes(bytes(20))
    (tmp_path / "notes").write_text("not ours")
    partition_of(monkeypatch, tmp_path, size)
    assert new_recording(tmp_path, "run.rec") == tmp_path / "00004-run.rec"
    assert names(tmp_path) == [*(f"0000{number}-run.rec" for number in kept), "notes"]


def test_the_newest_recordings_that_fit_are_copied(tmp_path, monkeypatch):
    data, owner = tmp_path / "data", tmp_path / "owner"
    for folder in (data, owner):
        folder.mkdir()
    for number in "123":
        (data / f"0000{number}-run.rec").write_bytes(bytes(10))
    partition_of(monkeypatch, owner, 20)
    copy_newest(data, owner / "recordings")
    assert names(owner / "recordings") == ["00002-run.rec", "00003-run.rec"]


def test_a_display_that_keeps_ending_is_reported_and_one_that_seldom_does_is_not(tmp_path):
    handover = Handover(tmp_path)
    assert not any(handover.count_start(60.0 * minute) for minute in range(20))
    complaints = [handover.count_start(2000.0 + 5 * start) for start in range(6)]
    assert complaints == [""] * 5 + ["the display has ended 5 times within 120 seconds"]
    handover.ask_for_check(complaints[-1:])
    assert handover.take_check() == complaints[-1:]
    assert (handover.take_check(), handover.count_start(2040.0)) == (None, "")


@pytest.mark.parametrize("by_mouse", [False, True])
@pytest.mark.parametrize(
    ("after", "held", "opens"), [(1, 11, True), (58, 11, True), (1, 9, False), (62, 11, False)]
)
def test_only_a_long_touch_in_the_first_minute_counts(
    touch, monkeypatch, by_mouse, after, held, opens
):
    exits = []
    monkeypatch.setattr(QGuiApplication, "exit", exits.append)
    long_touch = LongTouch(touch.clock.now)

    def wait(seconds):
        for _ in range(seconds):
            if long_touch.look in watchdog.on_beat:
                long_touch.look()
            touch.advance(1)

    wait(after)
    (touch.mouse_down if by_mouse else touch.put)("D")
    wait(held)
    touch.mouse_up("D") if by_mouse else touch.lift()
    wait(70)
    assert (long_touch.has_happened, exits) == (opens, [0] * opens)
    assert long_touch.look not in watchdog.on_beat
