"""The examples of the manual run, and do what their pages say."""

import re
import socket
import subprocess
import sys

import pytest

from support.command import PATIENCE, ROOT, Command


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


def first_block(name, language):
    page = (ROOT / "docs" / name).read_text("utf-8")
    return re.search(rf"```{language}\n(.+?)```", page, re.S)[1]


def test_the_integrators_evc_drives_a_display(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        free_port = listener.getsockname()[1]
    program = first_block("integrator/README.md", "python")
    program = program.replace("5000", str(free_port)).replace("sleep(0.1)", "sleep(0.01)")
    with Command(tmp_path) as dmi:
        display = dmi.start("--evc", free_port, "--mute")
        subprocess.run([sys.executable, "-c", program], cwd=ROOT, check=True, timeout=PATIENCE)
        display.expect("mode FS")
        display.expect("over-speed")


def test_the_instructors_line_can_be_driven_to_its_end(tmp_path):
    with Command(tmp_path) as dmi:
        line = dmi.write("short.toml", first_block("instructor/lines.md", "toml"))
        assert "standing at Terminus" in dmi.run("--line", line, "--size", "64x64").output()


def test_the_code_that_the_manual_quotes_is_the_projects():
    sources = [*(ROOT / "dmi").rglob("*.py"), ROOT / "examples" / "embed.py"]
    lines = {line.strip() for file in sources for line in file.read_text("utf-8").splitlines()}
    for page in ("contributor/architecture.md", "integrator/embedding.md"):
        blocks = re.findall(r"```python\n(.+?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)
        assert blocks
        assert {line.strip() for line in "".join(blocks).splitlines()} - lines == set()
