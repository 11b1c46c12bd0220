"""Writes the configurations as the files that an STM's maker would deliver."""

import array
import math
import wave
from functools import cache
from pathlib import Path

import tomli_w
from attrs import asdict

from dmi.conformance.spec.configuration import Configuration, Place, Places
from dmi.conformance.spec.icons import icon_image
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.conformance.spec.requests import Tones
from dmi.errors import JobError

_RATE = 24000


def install(folder: Path) -> list[Path]:
    """The TOML files. The unified service has none."""
    custom = (config for config in CONFIGURATIONS.values() if not config.is_unified)
    return [_write(config, folder / config.name) for config in custom]


def _write(config: Configuration, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for id, icon in config.icons.items():
        if not icon_image(icon).save(str(folder / f"{id}.bmp")):
            raise JobError(f"{folder / f'{id}.bmp'}: the picture could not be written")
    for id, tones in config.sounds.items():
        _write_wave(folder / f"{id}.wav", tones)
    path = folder / f"{config.name}.toml"
    note = f"A reconstruction of configuration {config.name} of SUBSET-074-2-7, not UNISIG's data."
    path.write_text(f"# {note}\n{tomli_w.dumps(_table(config))}", encoding="utf-8")
    return path


def _write_wave(path: Path, tones: Tones) -> None:
    with path.open("wb") as file, wave.open(file, "wb") as writer:
        writer.setparams((1, 2, _RATE, 0, "NONE", ""))
        writer.writeframes(b"".join(_sine(*tone) for tone in tones))


@cache
def _sine(hz: int, seconds: float) -> bytes:
    values = (math.sin(math.tau * hz * n / _RATE) for n in range(round(seconds * _RATE)))
    return array.array("h", (round(12000 * value) for value in values)).tobytes()


def _table(config: Configuration) -> dict[str, object]:
    rates = {"slow_hz": config.slow_hz, "fast_hz": config.fast_hz}
    table: dict[str, object] = {
        "nid_stm": config.nid_stm,
        "name": config.name,
        "supervision": config.supervision,
        "flashing": rates | {"style": config.flashing_style},
        "icons": [
            {"id": id, "file": f"{id}.bmp", "text_upon": icon.text_upon}
            for id, icon in config.icons.items()
        ],
        "sounds": [{"id": id, "file": f"{id}.wav"} for id in config.sounds],
    }
    for kind, styles in config.styles.items():
        table[f"{kind}s"] = [{"id": id, **asdict(style)} for id, style in styles.items()]
    return table | {technology: _places(places) for technology, places in config.places.items()}


def _places(places: Places) -> dict[str, object]:
    table: dict[str, object] = {}
    for kind, positions in places.positions.items():
        table[f"{kind}_positions"] = [
            {"id": id, **place.box._asdict(), **_key(place)} for id, place in positions.items()
        ]
    table["moved_areas"] = [
        {"area": area, "x": place.box.x, "y": place.box.y, **_key(place)}
        for area, place in places.moved.items()
    ]
    return table


def _key(place: Place) -> dict[str, str]:
    return {"key": place.key} if place.key else {}
