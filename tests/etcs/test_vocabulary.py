"""The vocabulary is typed, whole, and declared in one place."""

import os
import subprocess
import sys

import pytest

from dmi import resources
from dmi.etcs import items
from dmi.etcs.symbols import Symbol
from support.command import ROOT

MISTAKES = """\
from dmi.etcs import items
from dmi.etcs.symbols import Symbol
from dmi.etcs.terms import Level, Mode
from dmi.model.state import EvcState
speed: float | None = EvcState()[items.PERMITTED_SPEED]
EvcState()[items.PERMITED_SPEED]
wrong: str = EvcState()[items.TRAIN_SPEED]
Mode.FX
Symbol.MO99
items.MODE.of(Level.L1)
items.MODE.of("FS")
"""


def test_a_misspelling_or_a_wrong_type_is_a_mypy_error():
    call = [
        sys.executable,
        "-m",
        "mypy",
        f"--cache-dir={os.devnull}",
        "--config-file=",
        "-c",
        MISTAKES,
    ]
    output = subprocess.run(call, cwd=ROOT, capture_output=True, text=True).stdout
    lines = [line.split(":")[1] for line in output.splitlines() if line.startswith("<string>")]
    assert sorted(set(map(int, lines))) == [6, 7, 8, 9, 10, 11]


@pytest.mark.parametrize("speed", [-1, 601, float("nan")])
def test_an_impossible_value_is_refused_by_name(speed):
    with pytest.raises(ValueError, match=r"Vtrain: .* is outside 0 to 600"):
        items.TRAIN_SPEED.of(speed)


def test_every_symbol_has_its_file():
    assert set(Symbol) <= {file.stem for file in (resources.ROOT / "icons").glob("*.svg")}


def test_one_declaration_takes_a_new_item_from_a_scenario_to_the_display():
    program = """
from dmi.etcs import items
from dmi.etcs.item import real
items.BY_NAME["BrakePipe"] = BRAKE_PIPE = real(0xF0, "BrakePipe", "bar", 0, 10)
from dmi.app.assembly import build_display
from dmi.clock import ManualClock
from dmi.design.situation import tell
tell(display := build_display(ManualClock()), "BrakePipe 4.5")
print(display.state[BRAKE_PIPE])
"""
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True) == "4.5\n"
