"""Customisable-DMI files with their bitmaps and sounds. The ranges are SUBSET-035 13.5.1.2's."""

import array
import re
import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from dmi import resources
from dmi.errors import InputError
from dmi.files.bitmap import bitmap_size
from dmi.files.stm_config import read_services
from dmi.files.wave import read_wave
from support.systems import HOME
from support.waves import wav

MEDIA = resources.STM_CONFIGS / "ls06" / "media"
BOX = "x = 340, y = 20, width = 50, height = 50"


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "stm.toml").write_bytes(text.encode(encoding))
        return read_services([tmp_path])

    return read


def test_only_the_identity_is_required(read):
    config = read("nid_stm = 254")[254].config
    flashing = config.flashing.slow_hz, config.flashing.fast_hz, config.flashing.style
    assert (config.supervision, flashing) == ("etcs", (1, 2, "frame"))


def test_a_tilde_is_the_home_folder(read, tmp_path, monkeypatch):
    monkeypatch.setenv(HOME, str(tmp_path / "home"))
    (tmp_path / "home").mkdir()
    Image.new("RGB", (30, 20)).save(tmp_path / "home" / "lamp.bmp")
    service = read('nid_stm = 20\nicons = [{ id = 1, file = "~/lamp.bmp" }]')[20]
    assert service.icons[1].path == tmp_path / "home" / "lamp.bmp"


def test_a_backslash_that_toml_took_for_an_escape_is_named(read):
    with pytest.raises(InputError, match=r"icons\[0\].file: .*single quotes.*'icons/red.bmp'"):
        read('nid_stm = 20\nicons = [{ id = 1, file = "icons\\red.bmp" }]')


def test_a_file_from_windows(read, tmp_path):
    (tmp_path / "Icons").mkdir()
    Image.new("RGB", (30, 20)).save(tmp_path / "Icons" / "LAMP.BMP")
    lines = (
        *("NID_STM = 20", 'Name = "Žluťoučký"', "", "Supervision = 140"),
        "Flashing = { slow_hz = 0,5, fast_hz = 2,25, style = 'Area' }",
        r"icons = [{ id = 1, file = 'icons\lamp.bmp', text_upon = True }]",
    )
    service = read("\r\n".join(lines), "utf-16")[20]
    config, icon = service.config, service.icons[1]
    assert (config.name, config.supervision, config.flashing.style) == ("Žluťoučký", 140, "area")
    assert (config.flashing.slow_hz, config.flashing.fast_hz) == (0.5, 2.25)
    assert (icon.width, icon.height, icon.text_upon) == (30, 20, True)


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("supervision = 200", "supervision: '200' is not one of none, etcs, 140, 180, 250, 400"),
        ("flashing.fast_hz = 8.1", "flashing: fast_hz: 8.1 is outside 0.5 to 8"),
        ("flashing.slow_hz = 0.4", "flashing: slow_hz: 0.4 is outside 0.5 to 8"),
        ("indicators = [{ id = 256 }]", "indicators[0]: id: 256 is outside 1 to 255"),
        ("indicators = [{ id = 1, font_size = 7 }]", "font_size: 7 is outside 8 to 60"),
        ("buttons = [{ id = 1 }, { id = 1 }]", "buttons[1]: id: '1' is given twice"),
        ("buton = []", "unknown key 'buton'; did you mean buttons?"),
        ("format = 2", "format: this release reads 1"),
        ('sounds = [{ id = 1, file = "stm.toml" }]', "stm.toml: not a WAV file"),
        ('icons = [{ id = 1, file = "stm.toml" }]', "stm.toml: not a BMP file"),
        (f"touch.button_positions = [{{ id = 25, {BOX} }}]", "id: 25 is outside 1 to 24"),
        ("touch.button_positions = [{ id = 1 }]", "button_positions[0].x: it is missing"),
        ('touch.moved_areas = [{ area = "B1", x = 0, y = 0 }]', "'B1' is not one of A4, B7"),
        ('touch.moved_areas = [{ area = "B7", x = 60, y = 340 }]', "over the text messages"),
        (f"softkey.button_positions = [{{ id = 1, {BOX} }}]", "key: it is missing"),
        (f'softkey.button_positions = [{{ id = 1, {BOX}, key = "H7" }}]', "not one of F1, F2"),
        (f'softkey.button_positions = [{{ id = 1, {BOX}, key = "F1" }}]', "F1 is taken"),
        ('softkey.moved_areas = [{ area = "F1", x = 0, y = 0, key = "F2" }]', "both F1 and F2"),
        (
            'touch.moved_areas = [{ area = "C1", x = 583, y = 0 }]',
            "x may be up to 582 and y up to 430",
        ),
        ('softkey.moved_areas = [{ area = "F1", x = 576, y = 430 }]', "F1 now lies at F10"),
        ('softkey.moved_areas = [{ area = "B7", x = 600, y = 300 }]', "scroll and acknowledge"),
    ],
)
def test_what_is_refused(read, line, complaint):
    with pytest.raises(InputError, match=re.escape(complaint)):
        read(f"nid_stm = 20\n{line}")


@pytest.mark.parametrize("mode", ["1", "P", "RGB", "RGBA"])
def test_bitmaps_of_each_depth(tmp_path, mode):
    Image.new(mode, (33, 7)).save(file := tmp_path / "icon.bmp")
    assert bitmap_size(file) == (33, 7)
    file.write_bytes(file.read_bytes()[:-1])
    with pytest.raises(InputError, match="cut short"):
        bitmap_size(file)


def test_a_bitmap_larger_than_the_display(tmp_path):
    Image.new("1", (641, 8)).save(tmp_path / "icon.bmp")
    with pytest.raises(InputError, match="641x8 pixels; 1x1 to 640x480"):
        bitmap_size(tmp_path / "icon.bmp")


@pytest.mark.parametrize(
    "content",
    [
        wav(struct.pack("<2h", 16384, -8192), before=b"LIST\x01\0\0\0x\0"),
        wav(bytes([192, 96]), depth=8),
        wav(bytes.fromhex("000040 0000e0"), depth=24),
        wav(struct.pack("<2i", 2**30, -(2**29)), depth=32),
        wav(struct.pack("<2f", 0.5, -0.25), depth=32, kind=3),
    ],
    ids=["16 bits", "8 bits", "24 bits", "32 bits", "floats"],
)
def test_waves_of_each_depth(tmp_path, content):
    (tmp_path / "sound.wav").write_bytes(content)
    assert list(array.array("h", read_wave(tmp_path / "sound.wav").samples)) == [16384, -8192]


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (wav(b""), "empty"),
        (wav(bytes(8), kind=2), "save it as 16-bit PCM"),
        (wav(bytes(8), rate=7999), "7999 Hz; 8000 to 192000 are allowed"),
        (wav(bytes(8), rate=192001), "192001 Hz; 8000 to 192000 are allowed"),
        (wav(bytes(12), channels=6), "6 channels; save it as mono or stereo"),
    ],
    ids=["empty", "ADPCM", "slow", "fast", "surround"],
)
def test_waves_that_cannot_be_played(tmp_path, content, complaint):
    (tmp_path / "sound.wav").write_bytes(content)
    with pytest.raises(InputError, match=complaint):
        read_wave(tmp_path / "sound.wav")


@pytest.mark.parametrize(("name", "reader"), [("eye.bmp", bitmap_size), ("horn.wav", read_wave)])
@given(st.dictionaries(st.integers(0, 53), st.integers(0, 255), min_size=1, max_size=3))
def test_a_damaged_header_is_read_or_named(tmp_path, name, reader, damage):
    data = bytes(damage.get(at, byte) for at, byte in enumerate((MEDIA / name).read_bytes()[:6000]))
    (tmp_path / name).write_bytes(data)
    try:
        reader(tmp_path / name)
    except InputError as error:
        assert str(error).startswith(str(tmp_path / name))


def test_a_button_under_one_of_etcs_is_warned_of(read, caplog):
    place = "touch.button_positions = [{ id = 3, x = 580, y = 15, width = 60, height = 50 }]"
    read(f'nid_stm = 20\n{place}\ntouch.moved_areas = [{{ area = "F1", x = 580, y = 265 }}]')
    assert caplog.messages == []
    read(f"nid_stm = 20\n{place}")
    assert "button position 3 lies under F1" in caplog.text
