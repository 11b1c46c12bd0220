"""A property test draws the same inputs whatever ran before it, and under any hash seed."""

import os
import subprocess
import sys

from support.command import ROOT

PROGRAM = """
import importlib, sys
import conftest
from hypothesis import given, strategies as st
from support.wire import framed_messages

for name in sys.argv[1:]:
    importlib.import_module(name)

@given(framed_messages, st.text(), st.integers(), st.floats())
def draw(message, text, whole, real):
    print(ascii((message, text, whole, real)))

draw()
"""


def inputs(folder, hash_seed, *modules):
    paths = os.pathsep.join((str(ROOT), str(ROOT / "tests")))
    environment = os.environ | {"PYTHONHASHSEED": hash_seed, "PYTHONPATH": paths}
    (folder / "draw.py").write_text(PROGRAM)
    call = [sys.executable, "draw.py", *modules]
    return subprocess.check_output(call, cwd=folder, env=environment, text=True).splitlines()


def test_the_inputs_depend_on_neither_the_imports_nor_the_hash_seed(tmp_path):
    first = inputs(tmp_path, "1")
    assert len(set(first)) > 50
    assert inputs(tmp_path, "2", "dmi.evc.world.simulation", "dmi.conformance.cases") == first
