"""The display's texts in other languages, from Qt Linguist's files."""

import logging
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from dmi import resources
from dmi.errors import InputError
from dmi.files.text import blaming_input, read_text
from dmi.model.phrases import SOURCE_LANGUAGE

log = logging.getLogger(__name__)


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """The driver may switch while running, so a damaged file must not stop the display."""
    if language == SOURCE_LANGUAGE:
        return {}
    try:
        return read_translations(resources.TRANSLATIONS / f"{language}.ts")
    except InputError as error:
        log.warning("%s; the texts stay in English", error)
        return {}


def read_translations(path: Path) -> dict[str, str]:
    """A text that has no translation yet is left out."""
    from xml.etree import ElementTree

    with blaming_input(path, ElementTree.ParseError):
        root = ElementTree.fromstring(read_text(path))
    return {
        message.findtext("source", ""): translation
        for message in root.iter("message")
        if (translation := message.findtext("translation", "").strip())
    }
