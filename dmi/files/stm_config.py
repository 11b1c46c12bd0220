"""Reads customisable-DMI files with their icons and sounds."""

import logging
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from dmi.errors import InputError
from dmi.files.bitmap import bitmap_size
from dmi.files.paths import configured_path, in_folder
from dmi.files.structure import structure
from dmi.files.text import MEBIBYTE, is_folder
from dmi.files.toml import mistake_in, read_toml
from dmi.files.wave import read_wave
from dmi.model.sounds import Wave
from dmi.model.stm.config import StmConfig, buttons_under_menu
from dmi.model.stm.service import Icon, Service

log = logging.getLogger(__name__)

MAX_MEDIA_BYTES = 32 * MEBIBYTE  # Of all STMs together; they are kept in memory.


def read_services(paths: Iterable[Path]) -> dict[int, Service]:
    """By NID_STM. A path is a file, or a folder whose files and subfolders' files are read."""
    services: dict[int, Service] = {}
    sources: dict[int, Path] = {}
    files = {os.path.realpath(file): file for given in paths for file in _files(given)}
    for path in files.values():
        service = read_service(path, MAX_MEDIA_BYTES - sum(map(media_bytes, services.values())))
        nid = service.config.nid_stm
        if nid in sources:
            raise mistake_in(path, f"nid_stm: {nid} is configured in {sources[nid]} too")
        services[nid], sources[nid] = service, path
    return services


def read_service(path: Path, room: int = MAX_MEDIA_BYTES) -> Service:
    config = structure(path, read_toml(path), StmConfig)
    for id, area in buttons_under_menu(config.touch):
        log.warning("%s: touch: button position %d lies under %s; move that area", path, id, area)
    icons: dict[int, Icon] = {}
    waves: dict[int, Wave] = {}
    service = Service(config, icons, waves)
    size_of, wave_of = cache(bitmap_size), cache(read_wave)
    for index, icon in enumerate(config.icons):
        with _media_file(path, f"icons[{index}].file", icon.file) as file:
            size = size_of(file)
        icons[icon.id] = Icon(file.resolve(), *size, icon.text_upon, file.stat().st_ctime_ns)
    for index, sound in enumerate(config.sounds):
        with _media_file(path, f"sounds[{index}].file", sound.file) as file:
            waves[sound.id] = wave_of(file)
        check_room(path, service, room)
    check_room(path, service, room)
    return service


def media_bytes(service: Service) -> int:
    """An icon counts as it is drawn, with four bytes to a pixel."""
    pictures = {icon.path: 4 * icon.width * icon.height for icon in service.icons.values()}
    return sum(pictures.values()) + sum(len(wave.samples) for wave in set(service.waves.values()))


def check_room(path: Path, service: Service, room: int) -> None:
    if media_bytes(service) > room:
        limit = MAX_MEDIA_BYTES // MEBIBYTE
        raise InputError(f"{path}: the STMs' icons and sounds are more than {limit} MiB in all")


def _files(path: Path) -> list[Path]:
    if not is_folder(path):
        return [path]
    found = [*sorted(path.glob("*")), *sorted(path.glob("*/*"))]
    files = [file for file in found if file.suffix.lower() == ".toml" and file.name[0] != "."]
    if not files:
        raise InputError(f"{path}: the folder holds no .toml file")
    return files


@contextmanager
def _media_file(config: Path, key: str, name: str) -> Iterator[Path]:
    """Whatever is wrong with the file is a mistake at its key."""
    try:
        yield in_folder(config.parent, configured_path(name))
    except (InputError, ValueError) as error:
        raise mistake_in(config, f"{key}: {error}") from error
