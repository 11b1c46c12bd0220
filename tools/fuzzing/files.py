"""The files that users write."""

import json
import shutil
import struct
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path, PureWindowsPath

import click
from PIL import Image

from dmi import resources
from dmi.app.assembly import DisplayConfig, build_display
from dmi.app.scenarios import scenario_named
from dmi.cli import run
from dmi.cli.config import read_config
from dmi.clock import ManualClock
from dmi.codec import stm
from dmi.codec.evc import encode, general
from dmi.codec.stm_packets import Nid
from dmi.conformance.official.cases import official_case
from dmi.conformance.official.vectors import read_vectors
from dmi.files.bitmap import bitmap_size
from dmi.files.keys_profile import read_keys_profile
from dmi.files.layout_copy import moved_files
from dmi.files.layout_parts import Parts
from dmi.files.layout_texts import read_layout_texts
from dmi.files.name_clashes import hidden_files, later_clashes
from dmi.files.own_languages import read_own_languages
from dmi.files.qm import packed
from dmi.files.settings import SettingsFile
from dmi.files.stm_config import read_service
from dmi.files.theme import read_theme
from dmi.files.toml import read_toml
from dmi.files.wave import read_wave
from fuzzing.streams import ap9_frames, drive, talk_to_keys
from fuzzing.target import Target, contents, saved

_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250")
_LS06 = resources.STM_CONFIGS / "ls06"
_SECONDS_PLAYED = 10
# Checking a pyserial URL is pyserial's work, and some of them open files or look for ports.
_RUN = click.Command(
    "run", params=[option for option in run.command.params if option.name != "keys"]
)
_SETTINGS = 'format = 1\nlanguage = "cs"\nvolume = 70\nautomatic_brightness = true # Přes den\n'


def _in_every_encoding(text: str) -> list[bytes]:
    declared = b"# coding: cp1250\n" + text.encode("cp1250")
    return [*map(text.encode, _ENCODINGS), declared]


def leads_outside(value: object) -> bool:
    """Whether any text in a table, taken as a path, would leave the table's folder."""
    if isinstance(value, dict | list):
        return any(map(leads_outside, value.values() if isinstance(value, dict) else value))
    return isinstance(value, str) and bool(PureWindowsPath(value).anchor or ".." in value)


def _take_scenario(data: bytes, folder: Path) -> None:
    """What follows a form feed is the planning file."""
    scenario, _, planning = data.partition(b"\f")
    seconds = scenario_named(
        str(saved(scenario, folder / "scenario.txt")),
        saved(planning, folder / "planning.txt") if planning else None,
    )
    for second in seconds[:_SECONDS_PLAYED] + seconds[-_SECONDS_PLAYED:]:
        for message in second.messages:
            encode(message)


def _scenario_seeds() -> Iterator[bytes]:
    for text in contents(resources.SCENARIOS, "*.txt"):
        lines = [line for line in text.splitlines(keepends=True) if line.strip()]
        yield from (b"".join(lines[start : start + 5]) for start in range(0, len(lines), 5))
    yield b"Mode FS\fSpeedProfile 1000 120 2500 80\nTrackCondProfile 500 PL24\n"
    yield b'Extra "BrakePipe=5..3.5" Extra a=b Seconds 3\nExtra a= Extra null Press extra1\n'
    yield from _in_every_encoding('TextMsg "Přejezd" Vtrain 0..80,5 Seconds 3\r\n')


def _take_config(data: bytes, folder: Path) -> None:
    path = saved(data, folder / "dmi.toml")
    if leads_outside(read_toml(path)):
        return
    context = click.Context(_RUN)
    read_config(context, _RUN.params[0], path)
    if onboard := context.meta.get("onboard"):
        standby = encode(general(Mode="SB", ETCSLevel="1", Vtrain=0.0))
        drive(build_display(ManualClock(), DisplayConfig(onboard=onboard)), standby)


def _config_seeds() -> Iterator[bytes]:
    example = (resources.ROOT / "examples" / "dmi.toml").read_text(encoding="utf-8")
    yield example.encode()
    yield from (part.encode() for part in example.split("\n\n"))
    yield from _in_every_encoding("Link-Timeout = 2,5 # Přes den\r\nmute = True\nsize = “64x64”\n")
    yield b'evc = "[::1]:5000"\nstm_config = ["a"]\ncan = "virtual:x"\ncan_to_evc = 0x7\n'


def _take_stm_config(data: bytes, folder: Path) -> None:
    if not (folder / "media").exists():
        shutil.copytree(_LS06 / "media", folder / "media")
    path = saved(data, folder / "stm.toml")
    if not leads_outside(read_toml(path)):
        read_service(path)


def _stm_config_seeds() -> Iterator[bytes]:
    yield from contents(_LS06, "*.toml")
    yield b'nid_stm = 1\nsupervision = 250\nsounds = [{ id = 1, file = "Media\\\\HORN.wav" }]\n'
    yield b'nid_stm = 1\n[touch]\nmoved_areas = [{ area = "B7", x = 500, y = 20 }]\n'
    yield b'nid_stm = 1\n[softkey]\nmoved_areas = [{ area = "F1", x = 600, y = 28, key = "H2" }]\n'


def _take_bitmap(data: bytes, folder: Path) -> None:
    width, height = bitmap_size(saved(data, folder / "icon.bmp"))
    assert width > 0 and height > 0


def _bitmap_seeds() -> Iterator[bytes]:
    for data in contents(_LS06 / "media", "*.bmp")[:2]:
        Image.open(BytesIO(data)).save(png := BytesIO(), "png")
        yield from (data, png.getvalue())


def _take_wave(data: bytes, folder: Path) -> None:
    wave = read_wave(saved(data, folder / "sound.wav"))
    assert wave.samples and not len(wave.samples) % (2 * wave.channels)


def _wave_seeds() -> Iterator[bytes]:
    start = (resources.SOUNDS / "click.wav").read_bytes()[:200]
    for kind, channels, depth in ((1, 1, 8), (1, 2, 16), (1, 1, 24), (3, 2, 32)):
        yield start[:20] + struct.pack("<HH10sH", kind, channels, start[24:34], depth) + start[36:]


def _take_keys_profile(data: bytes, folder: Path) -> None:
    talk_to_keys(read_keys_profile(saved(data, folder / "keys.toml")), b"".join(ap9_frames()))


def _keys_profile_seeds() -> Iterator[bytes]:
    for text in contents(resources.PROFILES, "*.toml"):
        yield from (b"[" + part for part in text.split(b"\n[")[1:])


def _take_settings(data: bytes, folder: Path) -> None:
    """Whatever the file held, the driver's change is kept, or the file is."""
    shutil.rmtree(folder / "settings", ignore_errors=True)
    (folder / "settings").mkdir()
    path = saved(data, folder / "settings" / "settings.toml")
    first = SettingsFile(path, ManualClock())
    first.preferences.change(language="pl")
    first.close()
    second = SettingsFile(path, ManualClock())
    second.close()
    assert second.preferences.settings.language == "pl" or path.read_bytes() == data


def _take_translations(data: bytes, folder: Path) -> None:
    read_own_languages([saved(data, folder / "xx.ts")])


def _take_layout_texts(data: bytes, folder: Path) -> None:
    for texts in read_layout_texts([saved(data, folder / "de.ts")], lambda fault: None).values():
        packed(texts)


def _take_layout(data: bytes, folder: Path) -> None:
    parts = Parts(saved(data, folder / "Mine.qml"))
    hidden_files(parts)
    later_clashes(parts)
    moved_files(parts, folder / "copy")


def _translation_seeds() -> Iterator[bytes]:
    for text in contents(resources.TRANSLATIONS, "*.ts"):
        yield text[: text.index(b"</message>")] + b"</message></context></TS>"


def _take_theme(data: bytes, folder: Path) -> None:
    saved(data, folder / "theme.toml")
    saved(b"OTTO", folder / "Mine.otf")
    assert all(len(colour) == 7 for colour in read_theme(folder).colours.values())


def _theme_seeds() -> Iterator[bytes]:
    yield from contents(resources.THEMES, "*/theme.toml")
    yield from _in_every_encoding(
        'font = "Mine.otf"\nbold_font = "mine.OTF"\ncapital_share = 0.7\n[colours]\ngrey = "#538"\n'
    )


def _take_vector(data: bytes, folder: Path) -> None:
    saved(data, folder / "7c2.1.json")
    for vector in read_vectors(folder):
        official_case(vector)


def _vector_seeds() -> Iterator[bytes]:
    button = {"id": 1, "position": 1, "icon": 0, "attribute": "1000010000", "caption": "A"}
    coded = {"NID_BUTTON": 1, "NID_BUTPOS": 1, "NID_ICON": 0, "M_BUT_ATTRIB": 528, "X_CAPTION": "A"}
    message = stm.encode(20, stm.packet(Nid.BUTTONS, buttons=[coded]))
    steps = [
        {"step": 1, "hex": message.hex(), "buttons": [button]},
        {"step": 2, "click_and_press": {"button": 1, "position": 1}},
    ]
    case = {"case": "7c3.1", "topic": "A", "technologies": ["touch"], "configurations": ["7a.1"]}
    yield json.dumps(case | {"steps": steps}).encode()
    yield json.dumps(case | {"steps": [], "procedure": ""}).encode()


TARGETS = {
    "scenario": Target(_take_scenario, _scenario_seeds),
    "config": Target(_take_config, _config_seeds),
    "stm-config": Target(_take_stm_config, _stm_config_seeds),
    "bmp": Target(_take_bitmap, _bitmap_seeds, 2**15),
    "wav": Target(_take_wave, _wave_seeds),
    "keys-profile": Target(_take_keys_profile, _keys_profile_seeds),
    "settings": Target(_take_settings, lambda: _in_every_encoding(_SETTINGS)),
    "translations": Target(_take_translations, _translation_seeds),
    "theme": Target(_take_theme, _theme_seeds),
    "layout-texts": Target(_take_layout_texts, _translation_seeds),
    "layout-parts": Target(_take_layout, lambda: contents(resources.LAYOUTS, "*.qml")),
    "vectors": Target(_take_vector, _vector_seeds),
}
