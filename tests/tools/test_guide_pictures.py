import re
import subprocess
import sys

from support.command import ROOT


def test_the_script_draws_every_picture_of_the_guide(tmp_path):
    script = ROOT / "tools" / "make_guide_pictures.py"
    subprocess.run([sys.executable, script, tmp_path], check=True)
    guide = "".join(page.read_text("utf-8") for page in (ROOT / "docs" / "driver").glob("*.md"))
    shown = set(re.findall(r"\(\.\./images/(guide-.+?)\)", guide))
    assert {file.name for file in tmp_path.iterdir()} == shown
    assert {file.name for file in (ROOT / "docs" / "images").glob("guide-*")} == shown
