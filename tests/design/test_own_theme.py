"""A layout that names its own theme, and brings a part, a picture and a script's tricks with it."""

import pytest
from PIL import Image

from dmi import resources
from dmi.cli.side_by_side import each_in_each
from dmi.errors import InputError
from support.command import Command

LAYOUT = """import QtQuick
import Dmi

TouchDisplay {
    // readonly property string defaultTheme: "day"
    readonly property string defaultTheme: "paper"

    Label { text: "it's".replace(/'/g, ""); Image { source: 'dot.png' } }
}
"""
PAPER, DARK_BLUE = (0xF0, 0xF0, 0xE0), (3, 17, 34)


@pytest.fixture
def mine(tmp_path):
    (tmp_path / "mine/paper").mkdir(parents=True)
    (tmp_path / "mine/paper/theme.toml").write_text('[colours]\nbackground = "#F0F0E0"\n')
    (tmp_path / "mine/Mine.qml").write_text(LAYOUT)
    Image.new("RGB", (2, 2)).save(tmp_path / "mine/dot.png")
    return tmp_path / "mine/Mine.qml"


def ground(dmi, folder, *options):
    dmi.run("snapshot", "tour", "--at", "1", "-o", "shot.png", *options).output()
    return Image.open(folder / "shot.png").convert("RGB").getpixel((400, 595))


def test_a_copy_keeps_its_own_theme_unless_another_is_named(mine, tmp_path):
    with Command(tmp_path) as dmi:
        dmi.run("design", "copy", "mine/Mine.qml", "new/New.qml").output()
        assert (tmp_path / "new/dot.png").is_file()
        assert ground(dmi, tmp_path, "--layout", "new/New.qml") == PAPER
        assert ground(dmi, tmp_path, "--layout", "new/New.qml", "--theme", "standard") == DARK_BLUE


def test_layouts_side_by_side_each_get_their_own(mine):
    both = [resources.LAYOUTS / "Wide.qml", mine, resources.TOUCH_LAYOUT]
    heading = "Wide.qml in slate | Mine.qml in paper | Touchscreen.qml in standard"
    assert each_in_each(both, ()).heading == heading
    assert each_in_each([mine], ["day"]).heading == "Mine.qml in day"


def test_a_misspelt_theme_is_named_with_its_line(mine):
    mine.write_text(LAYOUT.replace("paper", "slat"))
    with pytest.raises(InputError, match=r"Mine\.qml, line 6: defaultTheme: .*slate"):
        each_in_each([mine], ())
