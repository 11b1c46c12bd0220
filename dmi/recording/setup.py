"""The display's configuration as a recording holds it, so that it plays on any machine."""

import base64
import json
import zlib
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from typing import Any

from attrs import Factory, asdict, field, frozen
from attrs.validators import in_

from dmi.errors import InputError
from dmi.etcs import Units
from dmi.files.bitmap import bitmap_size, is_png
from dmi.files.stm_config import MAX_MEDIA_BYTES
from dmi.files.structure import structured
from dmi.files.text import blaming_input
from dmi.model.dial import ALL_RANGES
from dmi.model.display import Display
from dmi.model.languages import Languages, language_code
from dmi.model.onboard import Onboard
from dmi.model.preferences import STEPS, Settings
from dmi.model.sounds import Wave
from dmi.model.stm.config import StmConfig
from dmi.model.stm.service import Icon, Service


@frozen
class Setup:
    local_time: str
    dial: int = field(validator=in_(ALL_RANGES))
    soft_keys: bool
    settings: Settings
    onboard: Onboard
    units: str = field(default="kmh", validator=in_([*map(str, Units)]))
    languages: Languages = Factory(Languages)
    dmi_channel: int = field(default=0, validator=in_(range(5)))  # 0 is none.

    def __attrs_post_init__(self) -> None:
        read_time(self.local_time)
        _check(self.settings)
        for code, texts in self.languages.own.items():
            from dmi.files.own_languages import check_texts

            if language_code(code) != code or not code:
                raise ValueError("a language has no two-letter code")
            check_texts(texts)


def as_json(value: Any) -> str:
    return json.dumps(value if isinstance(value, dict) else asdict(value), separators=(",", ":"))


def setup_of(display: Display) -> Setup:
    time, settings = display.clock.local_time().isoformat(), display.preferences.settings
    soft_keys, units = display.technology.soft_keys, display.supervisor.etcs_dial.units
    top, languages = display.supervisor.etcs_dial.top, display.preferences.languages
    channel = display.stms.dmi_channel.configured or 0
    return Setup(time, top, soft_keys, settings, display.onboard, units, languages, channel)


def read_time(text: str) -> datetime:
    time = datetime.fromisoformat(text)
    if not 1970 <= time.year <= 9000:
        raise ValueError(f"{time.year} is no year for a recording")
    return time


def read_setup(path: Path, text: str) -> Setup:
    with blaming_input(path, ValueError):
        return structured(_table(path, text), Setup, "start")


def read_settings(path: Path, text: str) -> Settings:
    with blaming_input(path, ValueError):
        return _check(structured(_table(path, text), Settings, "settings"))


def service_as_json(service: Service) -> str:
    icons = {id: _packed(icon.path.read_bytes()) for id, icon in service.icons.items()}
    waves = {
        id: [wave.rate, wave.channels, _packed(wave.samples)] for id, wave in service.waves.items()
    }
    return as_json({"config": asdict(service.config), "icons": icons, "sounds": waves})


class ServiceReader:
    """Unpacks the STMs of one recording. Icons go into `folder`, under names of our own."""

    def __init__(self, path: Path, folder: Path) -> None:
        self._path, self._folder = path, folder
        self._room = 2 * MAX_MEDIA_BYTES  # A file may be larger than its picture.
        self._unpacked: dict[bytes, bytes] = {}  # A seek meets the same entries again.

    def read(self, text: str) -> Service:
        table = _table(self._path, text)
        try:
            config = structured(table["config"], StmConfig, "service")
            icons = {
                icon.id: self._icon(table["icons"][str(icon.id)], icon.text_upon)
                for icon in config.icons
            }
            waves = {
                sound.id: self._wave(*table["sounds"][str(sound.id)]) for sound in config.sounds
            }
        except (KeyError, TypeError, ValueError, OverflowError, zlib.error) as error:
            raise InputError(f"{self._path}: an STM's configuration is damaged") from error
        return Service(config, icons, waves)

    def _icon(self, packed: str, text_upon: bool) -> Icon:
        data = self._unpack(packed)
        file = self._folder / f"{sha256(data).hexdigest()}.{'png' if is_png(data) else 'bmp'}"
        if not file.exists():
            file.write_bytes(data)
        return Icon(file, *bitmap_size(file), text_upon)

    def _wave(self, rate: int, channels: int, packed: str) -> Wave:
        wave = Wave(self._unpack(packed), int(rate), int(channels))
        if not (8000 <= wave.rate <= 192000 and wave.channels in (1, 2)):
            raise ValueError
        if not wave.samples or len(wave.samples) % (2 * wave.channels):
            raise ValueError
        return wave

    def _unpack(self, text: str) -> bytes:
        packed = base64.b64decode(text)
        key = sha256(packed).digest()
        if key not in self._unpacked:
            data = zlib.decompressobj().decompress(packed, max(self._room, 0) + 1)
            self._room -= len(data)
            if self._room < 0:
                raise ValueError
            self._unpacked[key] = data
        return self._unpacked[key]


def _check(settings: Settings) -> Settings:
    steps = {settings.volume, settings.brightness}
    if not (language_code(settings.language) and steps <= {*STEPS}):
        raise ValueError("the settings are out of range")
    return settings


def _table(path: Path, text: str) -> Any:
    try:
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: its configuration is damaged") from error


def _packed(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data, 1)).decode()
