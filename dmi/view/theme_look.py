"""Makes a theme ready for QML: its fonts are loaded, and its symbols lie in a temporary folder."""

import re
from contextlib import ExitStack
from pathlib import Path
from xml.parsers import expat

from PySide6.QtCore import QBuffer, QByteArray, QUrl
from PySide6.QtGui import QFontDatabase, QImageReader, QRawFont

from dmi import resources
from dmi.errors import InputError, JobError
from dmi.files.scratch import scratch_folder
from dmi.files.theme_colours import all_colours
from dmi.model.theme import Theme, ThemeFile

MAX_PIXELS = 1024  # Of a bitmap's side.
_COLOUR = re.compile("#[0-9a-f]{6}")
# A shipped symbol's colour, and the theme's colour that it takes.
_SYMBOL_COLOURS = {"grey": "symbol", "darkGrey": "disabled", "yellow": "yellowInk"}
_BASIC_COLOURS = ("white", "black", "mediumGrey", "background", "orange", "red")
_MEASURING_SIZE = 1000


class Look(ExitStack):
    """`values` are what Theme.qml calls `own`. Raises InputError for a file that Qt cannot use."""

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self.values: dict[str, object] = dict(theme.colours)
        try:
            self._load_fonts(theme)
            self._write_symbols(theme)
        except BaseException:
            self.close()
            raise

    def _load_fonts(self, theme: Theme) -> None:
        families = []
        for font in theme.fonts:
            number = QFontDatabase.addApplicationFontFromData(font.data)
            if number < 0 or not (names := QFontDatabase.applicationFontFamilies(number)):
                raise InputError(f"{font.path}: the font is damaged")
            self.callback(QFontDatabase.removeApplicationFont, number)
            families.append(names[0])
        if families:
            regular, bold = (
                QRawFont(QByteArray(theme.fonts[n].data), _MEASURING_SIZE) for n in (0, -1)
            )
            is_variable = not bold.fontTable("fvar").isEmpty()
            self.values |= {
                "fontFamily": families[0],
                "boldFontFamily": families[-1],
                "boldWeight": 400 if is_variable else 700,
                "capitalShare": theme.capital_share or _capital_share(regular, theme.fonts[0]),
            }

    def _write_symbols(self, theme: Theme) -> None:
        standard, colours = all_colours({}), all_colours(theme.colours)
        roles = {name: name for name in _BASIC_COLOURS} | _SYMBOL_COLOURS
        new = {standard[name]: colours[role] for name, role in roles.items()}
        own = {f"{name}.{_checked_format(icon)}": icon for name, icon in theme.icons.items()}
        try:
            folder = self.enter_context(scratch_folder())
            for icon in resources.ICONS.glob("*.svg"):
                drawing = icon.read_text("utf-8")
                grey = "behindRed" if standard["red"] in drawing else "symbol"
                new[standard["grey"]] = colours[grey]
                drawing = _COLOUR.sub(lambda old: new.get(old[0], old[0]), drawing)
                (folder / icon.name).write_text(drawing, "utf-8")
            for name, replacement in own.items():
                (folder / name).write_bytes(replacement.data)
        except OSError as error:
            complaint = f"its symbols need a temporary folder: {error.strerror}"
            raise JobError(f"{theme.folder or theme.name}: {complaint}") from error
        self.values["icons"] = f"{QUrl.fromLocalFile(folder).toString()}/"
        self.values["iconFiles"] = {Path(name).stem: name for name in own}


def _capital_share(font: QRawFont, file: ThemeFile) -> float:
    """The H is measured, since many fonts state no height of capitals, or a wrong one."""
    glyphs = font.glyphIndexesForString("H") if font.isValid() else [0]
    height = font.pathForGlyph(glyphs[0]).boundingRect().height() if glyphs[0] else 0
    if not 0.3 <= (share := height / _MEASURING_SIZE) <= 1:
        raise InputError(f"{file.path}: it has no capital H to measure; give capital_share")
    return share


def _checked_format(icon: ThemeFile) -> str:
    """QML would notice a damaged symbol only when it is next shown."""
    if is_svg := icon.path.suffix.lower() == ".svg":
        try:
            expat.ParserCreate().Parse(icon.data, True)
        except expat.ExpatError as error:
            reason = expat.ErrorString(error.code)
            raise InputError(f"{icon.path}, line {error.lineno}: {reason}") from error
        except (LookupError, ValueError) as error:
            raise InputError(f"{icon.path}: its encoding is not known; save it as UTF-8") from error
    kind = "svg" if is_svg else "png" if icon.data.startswith(b"\x89PNG") else "bmp"
    buffer = QBuffer()
    buffer.setData(icon.data)
    reader = QImageReader(buffer, QByteArray(kind.encode()))
    reader.setAutoDetectImageFormat(False)
    size = reader.size()
    if is_svg:
        reader.setScaledSize(size.boundedTo(type(size)(64, 64)))
    elif max(size.width(), size.height()) > MAX_PIXELS:
        raise InputError(f"{icon.path}: larger than the limit of {MAX_PIXELS} pixels a side")
    is_damaged = reader.read().isNull()
    del reader  # Before its buffer.
    if is_damaged:
        raise InputError(f"{icon.path}: damaged, or not an SVG, PNG or BMP picture")
    return kind
