"""The fuzz targets, without the fuzzer: their seeds must still reach what they are meant to."""

import logging

import pytest
from fuzzing import files, track
from fuzzing.catalogue import TARGETS
from fuzzing.target import Target

from dmi.errors import InputError, carrying_on


@pytest.mark.parametrize("name", TARGETS)
def test_most_seeds_are_sound_and_none_breaks_anything(name, tmp_path, caplog):
    seeds, refused = list(TARGETS[name].seeds())[::4], 0
    for seed in seeds:
        try:
            TARGETS[name].take(seed, tmp_path)
        except InputError:
            refused += 1
    assert refused < len(seeds) / 2
    assert [record.message for record in caplog.records if record.levelno >= logging.ERROR] == []


@pytest.mark.parametrize(
    ("name", "hear"), [("balise", track.over_balises), ("radio", track.under_radio)]
)
def test_a_seed_gives_the_on_board_its_authority(name, hear):
    assert hear(next(iter(TARGETS[name].seeds()))).mode == "FS"


def test_a_fault_that_is_only_logged_is_a_finding(tmp_path):
    def take(data, folder):
        with carrying_on():
            data[0]

    with pytest.raises(IndexError):
        Target(take, list).run(b"", tmp_path)


@pytest.mark.parametrize("name", ["../icon.bmp", "..\\icon.bmp", "{outer}/icon.bmp"])
def test_a_configuration_that_names_a_file_outside_is_not_read(name, tmp_path, monkeypatch):
    read = []
    monkeypatch.setattr(files, "read_service", read.append)
    (folder := tmp_path / "scratch").mkdir()
    for file in (name.format(outer=tmp_path), "icon.bmp"):
        text = f"nid_stm = 1\nicons = [{{ id = 1, file = '{file}' }}]"
        TARGETS["stm-config"].run(text.encode(), folder)
    assert len(read) == 1
