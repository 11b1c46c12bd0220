"""The display's texts in other languages, from Qt Linguist's files."""

import logging
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from dmi import resources
from dmi.errors import InputError
from dmi.files.text import blaming_input, read_text
from dmi.model.languages import LANGUAGES
from dmi.model.phrases import SOURCE_LANGUAGE

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

log = logging.getLogger(__name__)

_DROPPED = ("vanished", "obsolete")  # An unfinished translation is used, as Qt's lrelease does.
Key = tuple[str, str, str]  # A context, a source text and its disambiguation.


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """The driver may switch while running, so a damaged file must not stop the display."""
    if language == SOURCE_LANGUAGE or language not in LANGUAGES:
        return {}
    try:
        return read_translations(resources.TRANSLATIONS / f"{language}.ts")
    except InputError as error:
        log.warning("%s; the texts stay in English", error)
        return {}


def read_translations(path: Path) -> dict[str, str]:
    return translations_in(read_linguist_file(path))


def read_linguist_file(path: Path) -> "Element":
    from xml.etree import ElementTree

    text = read_text(path)
    if "<!ENTITY" in text:  # A few lines of them can unfold into gigabytes.
        raise InputError(f"{path}: it declares an XML entity, which a translation may not")
    # The text is decoded already, and XML would refuse a blank line before this declaration.
    text = re.sub(r"\A(\s*)<\?xml[^>\n]*>", r"\1", text)
    with blaming_input(path, ElementTree.ParseError):
        root = ElementTree.fromstring(text)
    if root.tag != "TS":
        raise InputError(f"{path}: not a file of Qt Linguist, whose outermost element is <TS>")
    return root


def translations_in(root: "Element") -> dict[str, str]:
    """By their English wording. A text that has no translation yet is left out."""
    texts = {}
    for message in root.iter("message"):
        english, translation = message.findtext("source", "").strip(), message.find("translation")
        if not english or translation is None or translation.get("type") in _DROPPED:
            continue
        # Of several plural forms or lengths, the first is taken.
        form = translation.find("lengthvariant")
        form = translation.find("numerusform") if form is None else form
        if wording := "".join((translation if form is None else form).itertext()).strip():
            texts[english] = "\n".join(line.strip() for line in wording.split("\n"))
    return texts


def messages_in(root: "Element") -> dict[Key, list[str]]:
    """Each text's plural forms, by the key that qsTr, qsTranslate or qsTrId asks for."""
    messages: dict[Key, list[str]] = {}
    for context in root.iter("context"):
        name = context.findtext("name", "").strip()
        for message in context.iter("message"):
            if forms := _forms(message.find("translation")):
                source = message.findtext("source", "")
                messages[name, source, message.findtext("comment", "")] = forms
                messages.setdefault((name, source, ""), forms)
                if identifier := message.get("id"):
                    messages["", identifier, ""] = forms
    return messages


def _forms(translation: "Element | None") -> list[str]:
    """Of several lengths the first is taken. An empty form takes the wording of another."""
    if translation is None or translation.get("type") in _DROPPED:
        return []
    forms = translation.findall("numerusform") or [translation]
    wordings = ["".join(next(form.iter("lengthvariant"), form).itertext()) for form in forms]
    filled = [wording for wording in wordings if wording.strip()]
    return [wording if wording.strip() else filled[-1] for wording in wordings] if filled else []
