"""A line file can ask for a fixed text."""

import pytest

from dmi.errors import InputError
from dmi.evc.world import packets
from dmi.evc.world.line_entries import Text
from dmi.evc.world.line_file import load_line
from dmi.files.structure import structure
from support.onboard import Bench

REQUIRED = 'speeds = [{ at = 0, speed = 80 }]\nstops = [{ at = 2000, name = "End" }]'


@pytest.mark.parametrize(
    ("name", "q_text"), [("level_crossing_not_protected", 0), ("Acknowledgement", 1)]
)
def test_it_reaches_the_onboard_as_its_number(tmp_path, name, q_text):
    text = structure(tmp_path, {"at": 0, "fixed": name}, Text)
    bench = Bench().start()
    bench.balise(packets.text_message(0, text))
    assert [record["Q_TEXT"] for record in bench.records(16)] == [q_text]


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ("", "give either text or fixed"),
        (', text = "A", fixed = "acknowledgement"', "give either text or fixed"),
        (', fixed = "crossing"', "fixed: 'crossing' is not one of level_crossing_not_protected"),
    ],
)
def test_a_wrong_one_is_named(tmp_path, keys, complaint):
    path = tmp_path / "line.toml"
    path.write_text(f"texts = [{{ at = 100{keys} }}]\n{REQUIRED}")
    with pytest.raises(InputError, match=complaint):
        load_line(str(path))
