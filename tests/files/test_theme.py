"""A theme's folder as people save it, and what is said of its mistakes."""

import re

import pytest
from PIL import Image

from dmi import resources
from dmi.app.themes import theme_choice
from dmi.errors import InputError
from dmi.files.theme import read_theme
from dmi.files.theme_colours import all_colours
from support.command import Command

PAGE = (resources.ROOT / "docs" / "designer" / "themes.md").read_text("utf-8")


def write(folder, name, content):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


def test_a_file_from_notepad_reads_like_a_clean_one(tmp_path):
    text = '[Colours]\r\n\r\nMedium-Grey = "#ABC"\r\npasp_dark = " 0A0B0C "\r\n'
    write(tmp_path, "Theme.TOML", text.encode("utf-16"))
    assert read_theme(tmp_path).colours == {"mediumGrey": "#aabbcc", "paspDark": "#0a0b0c"}


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ('[colours]\nred = "#f00"\ngray = "#fff"', "line 3: .*did you mean grey?"),
        ('[colours]\nmediumGrey = "#12345"', 'line 2: .*is not a colour; write it as "#RRGGBB"'),
        ('[colours]\ngrey = "#80ffffff"', "line 2: .*no transparency"),
        ("[colours]\ngrey = 123456", "line 2: .*is not a colour"),
        ("[colours]\ngrey = #123456", "line 2: .*write a colour in quotes"),
        ('[colours]\nfont = "a.ttf"', r"line 2: .*belongs above \[colours\]"),
        ('format = 1\ngrey = "#123456"', r"line 2: .*belongs below \[colours\]"),
        ('\n[colors]\ngrey = "#123456"', "line 2: .*did you mean colours?"),
        ("colours = 3", "line 1: colours: a table is expected"),
        ("format = 2", "line 1: format: this release reads 1"),
        ('\nfont = "Mien.ttf"', "line 2: font: there is no file .*did you mean Mine.ttf?"),
        ('font = "theme.toml"', "line 1: font: .*is not a TrueType or OpenType font"),
        ('bold_font = "Mine.ttf"', "line 1: bold_font: it needs a font"),
        ('font = "Mine.ttf"\ncapital_share = 70', "line 2: capital_share: .*not from 0.3 to 1"),
    ],
)
def test_a_mistake_is_named(tmp_path, text, complaint):
    write(tmp_path, "theme.toml", text)
    write(tmp_path, "Mine.ttf", "OTTO")
    with pytest.raises(InputError, match=f"theme.toml, {complaint}"):
        read_theme(tmp_path)


def test_a_file_that_replaces_nothing_gets_a_warning(tmp_path, caplog):
    names = ("M011.svg", "MO01.jpg", "LE01.bmp", "le01.svg", "Thumbs.db", ".DS_Store")
    for name in (*(f"Icons/{name}" for name in names), "sounds/warnign.wav"):
        write(tmp_path, name, "")
    theme = read_theme(tmp_path)
    assert {name: icon.path.name for name, icon in theme.icons.items()} == {"LE01": "le01.svg"}
    assert len(caplog.messages) == 4
    for said in ("mean MO11?", "save it as .svg or", "LE01.bmp: it is not used", "mean warning?"):
        assert said in caplog.text


def test_a_picture_past_the_limit_is_refused(tmp_path):
    write(tmp_path, "icons/MO01.svg", bytes(2**20 + 1))
    with pytest.raises(InputError, match="limit of 1 MiB"):
        read_theme(tmp_path)


def test_two_themes_may_not_share_a_name(tmp_path):
    (tmp_path / "day").mkdir()
    assert theme_choice(tmp_path / "day").theme.folder == tmp_path / "day"
    with pytest.raises(InputError, match="two themes are called day"):
        theme_choice(tmp_path / "day", ["day"])


def test_the_page_names_every_colour_and_each_roles_default():
    standard = all_colours({})
    assert set(standard) <= set(re.findall(r"`(\w+)`", PAGE))
    for role, default in re.findall(r"^\| `(\w+)` \| `(#?\w+)` \|", PAGE, re.M):
        assert standard[role] == standard.get(default, default)


def test_the_commands(tmp_path):
    with Command(tmp_path) as dmi:
        write(tmp_path, "lab/mine/theme.toml", '[colours]\nbackground = "#F0F0E0"')
        dmi.run("snapshot", "tour", "--at", 1, "--theme", "lab/mine", "-o", "a.png").output()
        assert Image.open(tmp_path / "a.png").convert("RGB").getpixel((400, 5)) == (240, 240, 224)
        assert "did you mean day?" in dmi.run("run", "--theme", "dya").complaint()
        dmi.write("lab/dmi.toml", 'theme = "mine"\nsunlight_theme = "day"')
        said = dmi.run("run", "--config", "lab/dmi.toml").complaint()
        assert "line 2" in said and "needs the light sensor" in said
