"""A mistake in a TOML file names its line. In each text here, that line ends with `#!`."""

import os
import tomllib

import pytest
from attrs import field, frozen

from dmi import resources
from dmi.errors import InputError
from dmi.evc.world.line_file import load_line
from dmi.files.keys_profile import read_keys_profile
from dmi.files.stm_config import read_service
from dmi.files.structure import structure
from dmi.files.toml import read_toml
from dmi.files.toml_outline import outline
from dmi.limits import within
from support.systems import needs_special_files


@frozen
class Lamp:
    watts: int = field(validator=within(1, 100))
    name: str = ""


@frozen
class Room:
    main_lamp: Lamp = Lamp(1)
    lamps: tuple[Lamp, ...] = ()
    sizes: tuple[int, ...] = ()


@frozen
class House:
    """A format that the readers have never heard of."""

    note: str = ""
    hall: Room = Room()
    rooms: tuple[Room, ...] = ()
    spares: dict[str, Lamp] = field(factory=dict)


def read_house(path):
    return structure(path, read_toml(path), House)


def assert_named(read, path, text, cause, encoding="utf-8", line_end="\n"):
    text = f"# A comment, with = [ and ' in it.\n\n{text}\n\n# The end.\n"
    (line,) = (n for n, words in enumerate(text.split("\n"), 1) if words.endswith("#!"))
    path.write_bytes(text.replace("\n", line_end).encode(encoding))
    with pytest.raises(InputError) as refusal:
        read(path)
    assert str(refusal.value).startswith(f"{path}, line {line}: ")
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
)
@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("note = 'a'\nnoet = 1 #!", "unknown key 'noet'"),
        ("[hall]\n[hal] #!\nsizes = []", "unknown key 'hal'"),
        ("[hall.main_lamp]\nname = 'watts'\nwatts = 0 #!", "watts: 0 is outside"),
        ("[hall.main_lamp] #!\nname = 'a'", "watts: it is missing"),
        ("[HALL.Main-Lamp]\nName = 'ř'\nWATTS = 'x' #!", "watts: 'x' is not a number"),
        ("hall.main_lamp.name = 'a'\nhall . 'main_lamp'.\"w\\u0061tts\" = 0 #!", "watts: 0"),
        ("[spares.'a.b [c]']\nwatts = 1\n[spares.\"it's\"]\nname = ''\nwatts = 0 #!", "watts: 0"),
        ("[[rooms]]\n[[rooms]]\nsizes = 5 #!\n[[rooms]]\nsizes = []", "rooms[1].sizes: a list"),
        ("[[rooms]]\n[[rooms.lamps]]\nwatts = 1\n[[rooms]]\n[[rooms.lamps]] #!", "it is missing"),
        ("[[rooms]]\n[[rooms]]\n[rooms.main_lamp]\nwatts = 0 #!", "rooms[1].main_lamp: watts"),
        ("hall.lamps = [\n{ watts = 1 }, # ] }\n\n{ watts = 0 }, #!\n]", "lamps[1]: watts: 0"),
        ("hall.lamps = [\n{ watts = 1, name = “a], {” },\n{ name = '' } #!\n]", "it is missing"),
        ("rooms = [{ sizes = [\n1,\n2.5, #!\n] }]", "rooms[0].sizes[1]: 2.5 is not a whole"),
        ('note = """\n[hall]\nsizes = "\\""\n""""\n[hall]\nsizes = 1 #!', "sizes: a list"),
        ("note = '''\nhall = 1\n'''\nhall = 1 #!", "hall: a table is expected"),
        ("note = 1979-05-27 07:32:00.5\nhall = 1 #!", "hall: a table is expected"),
        ("[hall]\nmain_lamp.watts = 1\nMain-Lamp.watts = 2 #!", "'Main-Lamp' is given twice"),
        ("[hall]\nsizes = [\n1,\n99999999999999999999999, #!\n]", "sizes[1]: a number has more"),
        ("[hall]\nsizes = []\nsizes = [] #!", "Cannot overwrite"),
        ("note = 'a'\nformat = 2 #!", "format: this release reads 1"),
        ("note = yes #!\nhall = {}", "Invalid value"),
        ("note = 'open #!\nhall = {}", "Expected"),
        ('note = """open #!\nhall = {}', "Unterminated"),
        ("[hall]\nsizes = [ #!\n1,\n2,", "end of document"),
        ("note = ''\n" + "a." * 17 + "a = 1 #!", "more than 16 parts"),
    ],
)
def test_any_format_gets_its_lines(tmp_path, text, cause, encoding, line_end):
    assert_named(read_house, tmp_path / "house.toml", text, cause, encoding, line_end)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[port]\nparity = 'odd'\nbaud = 1 #!", "baud: 1 is outside"),
        ("[port]\n[timing] #!\npoll = 1", "silence: 0.5 is shorter than two polls"),
        ("[commands]\nkeys = 'K'\nlight = 'B' #!", "'B' is given to two commands"),
        ("[keys]\n1 = 'F1'\n25 = 'F2' #!", "'25' is not from 1 to 24"),
        ("[keys]\n1 = 'F1'\n2 = 'F22' #!", "unknown key 'F22'"),
    ],
)
def test_in_a_key_profile(tmp_path, text, cause):
    assert_named(read_keys_profile, tmp_path / "keys.toml", text, cause)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[[icons]]\nid = 1\nfile = 'gone.bmp' #!", "gone.bmp: No such file"),
        ("sounds = [\n{ id = 1, file = 'media\\gone.wav' }, #!\n]", "gone.wav: No such file"),
        ('[[sounds]]\nid = 1\nfile = "media\\tone.wav" #!', "a backslash is an escape"),
        ("buttons = [\n{ id = 8 },\n{ id = 1, font_size = 8 },\n{ id = 8 }, #!\n]", "given twice"),
        ("[[touch.moved_areas]] #!\narea = 'B7'\nx = 639\ny = 0", "B7 is off the grid"),
    ],
)
def test_in_an_stm_configuration(tmp_path, text, cause):
    assert_named(read_service, tmp_path / "stm.toml", f"nid_stm = 1\n{text}", cause)


def test_in_a_line_whose_entries_do_not_fit_together(tmp_path):
    text = (resources.LINES / "demo.toml").read_text("utf-8")
    text = text.replace("{ at = 4200 },", "{ at = 2020 }, #!")
    assert_named(lambda path: load_line(str(path)), tmp_path / "line.toml", text, "signals[2]: at")


@pytest.mark.parametrize("folder", ["lines", "profiles", "examples", "scenarios", "conformance"])
def test_the_outline_has_the_keys_that_tomllib_finds(folder):
    def shape(value):
        parts = enumerate(value) if isinstance(value, list) else getattr(value, "parts", value)
        is_one_value = isinstance(parts, str | int | float)
        return {} if is_one_value else {key: shape(part) for key, part in dict(parts).items()}

    texts = [file.read_text("utf-8") for file in (resources.ROOT / folder).rglob("*.toml")]
    assert texts
    for text in texts:
        assert shape(outline(text)) == shape(tomllib.loads(text))


@needs_special_files
def test_a_pipe_is_not_read_twice(tmp_path):
    output, keyboard = os.pipe()
    os.write(keyboard, b"noet = 1")
    os.close(keyboard)
    (link := tmp_path / "pipe").symlink_to(f"/dev/fd/{output}")
    with pytest.raises(InputError, match="pipe: unknown key 'noet'"):
        read_house(link)
    os.close(output)
