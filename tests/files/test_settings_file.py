"""The driver's settings on disk."""

import os
import tomllib
from contextlib import closing, contextmanager

import pytest
from attrs import asdict

from dmi.clock import ManualClock
from dmi.files.settings import SettingsFile, settings_path
from dmi.model.preferences import Settings
from support.rig import Rig
from support.systems import needs_links, needs_special_files
from support.waiting import wait_until

OTHER = Settings("cs", 20, 100, True, True)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "settings.toml"


@pytest.fixture
def writes(monkeypatch):
    """The files that were put in place."""
    targets, replace = [], os.replace
    monkeypatch.setattr(os, "replace", lambda old, new: (replace(old, new), targets.append(new)))
    return targets


@contextmanager
def run(path, language=None, clock=None):
    with closing(SettingsFile(path, clock or ManualClock(), language)) as file:
        yield file.preferences


def stored(path):
    with run(path) as preferences:
        return preferences.settings


def change_twice(path):
    clock = ManualClock()
    with run(path, clock=clock) as preferences:
        for volume in (70, 80):
            preferences.change(volume=volume)
            clock.advance(10)


def test_every_setting_survives_a_restart(config_home):
    path = settings_path()
    assert config_home in path.parents
    with run(path) as preferences:
        assert (preferences.settings.volume, preferences.settings.brightness) == (60, 60)
        preferences.change(**asdict(OTHER))
    assert stored(path) == OTHER
    assert tomllib.loads(path.read_text())["format"] == 1
    assert list(path.parent.iterdir()) == [path]


def test_nothing_is_written_without_a_change(path):
    with run(path, "de") as preferences:
        preferences.change(volume=70)
        preferences.change(volume=60)
    assert not path.exists()


def test_a_held_key_costs_one_write_which_does_not_wait_for_the_exit(path, writes):
    clock = ManualClock()
    with run(path, clock=clock) as preferences:
        rig = Rig(preferences=preferences)
        rig.display.keys.press("louder")
        for _ in range(100):
            rig.advance(0.1)
            clock.advance(0.1)
        wait_until(lambda: writes)
        assert stored(path).volume == 100
    assert writes == [path]


def test_the_language_of_one_run_is_not_stored_but_the_drivers_is(path):
    path.write_text('language = "cs"')
    with run(path, "de") as preferences:
        assert preferences.settings.language == "de"
        preferences.change(volume=30)
    assert stored(path) == Settings("cs", volume=30)
    with run(path, "de") as preferences:
        preferences.change(language="pl")
    assert stored(path).language == "pl"


def test_a_file_as_people_save_it(path, caplog):
    path.write_text('Language = "CS"\r\n\r\nautomatic-brightness = True\r\n', encoding="utf-16")
    assert stored(path) == Settings("cs", automatic_brightness=True)
    assert caplog.messages == []


@pytest.mark.parametrize(
    ("content", "brightness"),
    [
        (b"volume = ", 60),
        (b"\xff\0\1\2garbage\0\3 and more garbage", 60),
        (b"brightness = 30\nvolume = 55", 30),
        (b"brightness = 30\nvolume = 0", 30),
        (b'brightness = 30\nlanguage = "German"', 30),
        (b"brightness = 30\nvolum = 50", 30),
        (b"brightness = 30\nvolume = [50]", 30),
    ],
)
def test_a_damaged_file_costs_one_warning_and_is_kept(path, caplog, content, brightness):
    path.write_bytes(content)
    change_twice(path)
    (warning,) = caplog.messages
    (copy,) = set(path.parent.iterdir()) - {path}
    assert str(copy) in warning
    assert copy.read_bytes() == content
    assert stored(path) == Settings(volume=80, brightness=brightness)


def test_copies_are_neither_overwritten_nor_multiplied(path):
    for content in ("first", "second", "second", "first"):
        path.write_text(content)
        stored(path)
    assert sorted(copy.read_text() for copy in path.parent.glob("*damaged*")) == ["first", "second"]


@pytest.mark.parametrize(
    ("content", "mode"),
    [
        ("format = 2\nvolume = 30", 0o644),
        ("volume = 30", 0o444),
        ("volume = ", 0o444),
        ("#" * 2**21, 0o644),
    ],
    ids=["newer", "read-only", "read-only and damaged", "too large to copy"],
)
def test_what_must_not_be_replaced_costs_one_warning(path, caplog, content, mode):
    path.write_text(content)
    path.chmod(mode)
    change_twice(path)
    (warning,) = caplog.messages
    assert str(path) in warning
    assert path.read_text() == content
    assert list(path.parent.iterdir()) == [path]


def test_a_newer_file_that_appears_during_the_run_is_not_replaced(path):
    with run(path) as preferences:
        path.write_text("format = 2")
        preferences.change(volume=30)
    assert path.read_text() == "format = 2"


@pytest.mark.parametrize(
    "obstacle",
    [
        "folder",
        "file for a folder",
        pytest.param("pipe", marks=needs_special_files),
        pytest.param("loop", marks=needs_links),
    ],
)
def test_no_place_for_the_file_costs_one_warning(path, caplog, obstacle):
    make = {
        "folder": os.mkdir,
        "pipe": getattr(os, "mkfifo", None),
        "loop": lambda link: link.symlink_to(link),
    }
    make.get(obstacle, lambda file: file.touch())(path)
    change_twice(path if obstacle in make else path / "settings.toml")
    assert len(caplog.messages) == 1


def test_a_write_that_fails_half_way_leaves_the_old_file(path, caplog, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    path.write_text("volume = 30")
    monkeypatch.setattr(os, "fsync", full)
    change_twice(path)
    (warning,) = caplog.messages
    assert "No space left" in warning
    assert [file.read_text() for file in path.parent.iterdir()] == ["volume = 30"]


@needs_links
def test_a_link_to_a_writable_partition_stays_a_link(path, tmp_path):
    path.symlink_to(tmp_path / "data" / "kept.toml")
    change_twice(path)
    assert path.is_symlink()
    assert stored(tmp_path / "data" / "kept.toml").volume == 80


def test_the_driver_may_choose_the_language_that_the_command_line_has_set(path):
    with run(path, "de") as preferences:
        preferences.choose_language("de")
    assert stored(path).language == "de"
