"""The `console` examples of the docs run, and print what the page says."""

import re

import pytest

from support.command import ROOT, Command


@pytest.mark.parametrize(
    "name", ["integrator/protocol.md", "instructor/scenarios.md", "integrator/stm.md"]
)
def test_the_examples_of_a_page(name, tmp_path):
    page = (ROOT / "docs" / name).read_text("utf-8")
    blocks = "".join(re.findall(r"```console\n(.+?)```", page, re.S))
    examples = re.findall(r"\$ dmi (.+)\n([^$]*)", blocks)
    assert examples
    with Command(tmp_path) as dmi:
        for file, content in re.findall(r"Save this as `(.+?)`:\n\n```\w*\n(.+?)```", page, re.S):
            dmi.write(file, content)
        for arguments, output in examples:
            assert dmi.run(*arguments.split()).output() == output
