import re
import subprocess
import sys

from support.command import ROOT


def test_the_script_draws_every_picture_of_the_guide(tmp_path):
    script = ROOT / "tools" / "make_guide_pictures.py"
    subprocess.run([sys.executable, script, tmp_path], check=True)
    guide = (ROOT / "docs" / "driver" / "README.md").read_text("utf-8")
    shown = set(re.findall(r"\(\.\./images/(.+?)\)", guide))
    assert {file.name for file in tmp_path.iterdir()} == shown
    assert {file.name for file in (ROOT / "docs" / "images").glob("guide-*")} == shown
