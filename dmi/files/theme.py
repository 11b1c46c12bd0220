"""Reads a theme's folder: theme.toml, the fonts that it names, icons/ and sounds/."""

import logging
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from dmi import resources
from dmi.errors import InputError, quoted, suggest
from dmi.files.paths import configured_path, in_folder
from dmi.files.text import MEBIBYTE, blaming_input, is_folder, read_bytes, read_text
from dmi.files.theme_colours import colour_name, colour_value
from dmi.files.theme_folders import THEME_FILE, theme_name
from dmi.files.toml import mistake_in, read_toml
from dmi.model.sounds import Sound, Wave
from dmi.model.theme import Theme, ThemeFile

log = logging.getLogger(__name__)

_KEYS = ("description", "font", "bold_font", "capital_share", "colours")
_PICTURES = (".svg", ".png", ".bmp")
_FONT_STARTS = (b"\0\1\0\0", b"OTTO", b"true", b"ttcf")
_LITTER = ("thumbs.db", "desktop.ini")
MAX_FILES, MAX_ICON_BYTES, MAX_ALL_ICON_BYTES = 1000, MEBIBYTE, 16 * MEBIBYTE
MAX_FONT_BYTES = 16 * MEBIBYTE


def read_theme(folder: Path) -> Theme:
    """Raises InputError. A file that replaces nothing gets a warning."""
    if not is_folder(folder):
        raise InputError(f"{folder}: not a folder")
    file, icons, sounds = (in_folder(folder, name) for name in (THEME_FILE, "icons", "sounds"))
    has_file = file.is_symlink() or file.exists()
    if not (has_file or is_folder(icons) or is_folder(sounds)):
        log.warning("%s: it has no theme.toml, icons or sounds, so it changes nothing", folder)
    return Theme(
        name=theme_name(folder),
        folder=folder,
        **(_settings(file) if has_file else {}),
        icons=_icons(icons),
        sounds=_sounds(sounds),
    )


def _settings(file: Path) -> dict[str, Any]:
    table = _table(file)
    for key in table:
        if key not in _KEYS:
            raise mistake_in(file, f"unknown key {quoted(key)}; {_hint_for_key(key)}")
    if "font" not in table and (needless := {"bold_font", "capital_share"} & {*table}):
        raise mistake_in(file, f"{min(needless)}: it needs a font")
    share = table.get("capital_share")
    if share is not None and not (isinstance(share, float) and 0.3 <= share <= 1):
        raise mistake_in(file, f"capital_share: {quoted(str(share))} is not from 0.3 to 1.0")
    return {
        "description": " ".join(str(table.get("description", "")).split()),
        "colours": _colours(file, table.get("colours", {})),
        "fonts": tuple(_font(file, key, table[key]) for key in _KEYS[1:3] if key in table),
        "capital_share": share and float(share),
    }


def _table(file: Path) -> dict[str, Any]:
    try:
        return read_toml(file)
    except InputError as error:
        line = re.match(r", line (\d+)", str(error).removeprefix(str(file)))
        lines = read_text(file).split("\n")[int(line[1]) - 1 :] if line else []
        if lines and re.match(r"[^=#]*=\s*#", lines[0]):  # TOML takes the colour for a comment.
            raise InputError(f'{error}; write a colour in quotes, as "#RRGGBB"') from error
        raise


def _hint_for_key(key: str) -> str:
    try:
        return f"{colour_name(key)} belongs below [colours]"
    except ValueError:
        return suggest(key, _KEYS)


def _colours(file: Path, table: object) -> dict[str, str]:
    if not isinstance(table, dict):
        raise mistake_in(file, "colours: a table is expected")
    colours: dict[str, str] = {}
    for key, value in table.items():
        if key in (*_KEYS, "format"):
            raise mistake_in(file, f"colours.{key}: it belongs above [colours]")
        try:
            if (name := colour_name(key)) in colours:
                raise ValueError(f"{name} is given twice")
            colours[name] = colour_value(value)
        except ValueError as error:
            step = f".{key}" if key.isidentifier() else ""
            raise mistake_in(file, f"colours{step}: {error}") from error
    return colours


def _font(file: Path, key: str, name: object) -> ThemeFile:
    try:
        path = in_folder(file.parent, configured_path(str(name)))
        if not path.is_file():
            fonts = [font.name for font in sorted(file.parent.glob("*.[oOtT][tT][fFcC]"))]
            hint = suggest(path.name, fonts) if fonts else "put a .ttf or .otf file in the folder"
            raise ValueError(f"there is no file {quoted(str(name))}; {hint}")
        data = read_bytes(path, MAX_FONT_BYTES)
        if not data.startswith(_FONT_STARTS):
            raise ValueError(f"{quoted(path.name)} is not a TrueType or OpenType font")
    except (ValueError, OSError, InputError) as error:
        raise mistake_in(file, f"{key}: {error}") from error
    return ThemeFile(path, data)


def _icons(folder: Path) -> dict[str, ThemeFile]:
    icons, room = dict[str, ThemeFile](), MAX_ALL_ICON_BYTES
    symbols = sorted(icon.stem for icon in resources.ICONS.glob("*.svg"))
    for symbol, path in _replacements(folder, symbols, _PICTURES).items():
        icons[symbol] = ThemeFile(path, read_bytes(path, MAX_ICON_BYTES))
        if (room := room - len(icons[symbol].data)) < 0:
            limit = MAX_ALL_ICON_BYTES // MEBIBYTE
            raise InputError(f"{folder}: its pictures are larger than the limit of {limit} MiB")
    return icons


def _sounds(folder: Path) -> dict[Sound, Wave]:
    from dmi.files.wave import read_wave

    found = _replacements(folder, [sound.value for sound in Sound], (".wav",))
    return {Sound(name): read_wave(path) for name, path in found.items()}


def _replacements(folder: Path, names: Sequence[str], kinds: Sequence[str]) -> Mapping[str, Path]:
    """The specification's own bitmaps are called MO_01.bmp, so separators do not count."""
    known, found = {name.lower(): name for name in names}, dict[str, Path]()
    for path in _files(folder):
        name = known.get(re.sub("[-_ ]", "", path.stem.lower()))
        if name is None:
            log.warning("%s: it replaces nothing; %s", path, _hint_for_file(path, names))
        elif path.suffix.lower() not in kinds:
            log.warning("%s: it replaces nothing; save it as %s", path, " or ".join(kinds))
        elif name in found:
            used, unused = sorted((found[name], path), key=lambda p: kinds.index(p.suffix.lower()))
            log.warning("%s: it is not used, as %s replaces %s too", unused, used.name, name)
            found[name] = used
        else:
            found[name] = path
    return found


def _hint_for_file(path: Path, names: Sequence[str]) -> str:
    """M011 is an easy slip for MO11."""
    alike = {name.lower().replace("o", "0"): name for name in names}
    meant = alike.get(path.stem.lower().replace("o", "0"))
    return suggest(meant or path.stem, names)


def _files(folder: Path) -> Iterator[Path]:
    if not is_folder(folder):
        return
    with blaming_input(folder):
        paths = sorted(islice(folder.iterdir(), MAX_FILES + 1))
    if len(paths) > MAX_FILES:
        raise InputError(f"{folder}: more than the limit of {MAX_FILES} files")
    for path in paths:
        is_litter = path.name.startswith(".") or path.name.endswith("~")
        if not (is_litter or path.name.lower() in _LITTER or is_folder(path)):
            yield path
