"""A user's own translations: reading them, and a file to start from."""

import logging
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

from dmi import resources
from dmi.errors import InputError, quoted, suggest
from dmi.files.text import blaming_input, is_folder
from dmi.files.translations import catalogue, read_linguist_file, translations_in
from dmi.model.languages import LANGUAGES, MAX_TEXT, OWN_NAME, language_code
from dmi.model.phrases import PLACEHOLDER, SOURCE_LANGUAGE

log = logging.getLogger(__name__)

MAX_FILES = 100
MAX_CHARACTERS = 1_000_000  # Of all files together, since each recording holds them.
MAX_NAME = 20
_HEADING = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'


def read_own_languages(paths: Iterable[Path]) -> dict[str, dict[str, str]]:
    """By code. A path is a file or a folder of them. Of two texts for one phrase, the last wins."""
    files = [file for given in paths for file in _files(given)]
    if len(files) > MAX_FILES:
        raise InputError(f"{files[MAX_FILES]}: more than {MAX_FILES} files of translations")
    own: dict[str, dict[str, str]] = {}
    sources: dict[str, Path] = {}
    phrases, room = [OWN_NAME, *shipped_phrases()] if files else [], MAX_CHARACTERS
    for file in files:
        code, texts = _read(file)
        room -= sum(len(english) + len(wording) for english, wording in texts.items())
        if room < 0:
            raise InputError(f"{file}: the translations have over {MAX_CHARACTERS} characters")
        if unknown := [english for english in texts if english not in phrases]:
            first, hint = quoted(unknown[0]), suggest(unknown[0], phrases)
            others = f" and {len(unknown) - 1} more" if unknown[1:] else ""
            log.warning("%s: the display has no phrase %s%s; %s", file, first, others, hint)
        own[code], sources[code] = own.get(code, {}) | texts, file
    for code, file in sources.items():
        if code not in LANGUAGES and OWN_NAME not in own[code]:
            log.warning("%s: %r is not translated, so the driver sees %r", file, OWN_NAME, code)
    return own


def shipped_phrases() -> list[str]:
    """An installed display has no lupdate, but each of its files lists every phrase."""
    root = read_linguist_file(resources.TRANSLATIONS / "de.ts")
    return [message.findtext("source", "") for message in root.iter("message")]


def template(code: str) -> bytes:
    """Every phrase, with our translation if we have one."""
    ours = {OWN_NAME: LANGUAGES.get(code, ""), **catalogue(code)}
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage=SOURCE_LANGUAGE)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "dmi"
    for english in (OWN_NAME, *shipped_phrases()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = english
        state = {} if ours.get(english) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = ours.get(english)
    ElementTree.indent(root, "    ")
    text = ElementTree.tostring(root, "unicode", short_empty_elements=False)
    return f"{_HEADING}{text}\n".encode()


def _files(given: Path) -> Iterator[Path]:
    """macOS leaves a hidden file of the same ending beside each one on a FAT partition."""
    if not is_folder(given):
        yield given
        return
    with blaming_input(given):
        files = sorted(given.iterdir(), key=lambda file: file.name.lower())
    yield from (file for file in files if file.suffix.lower() == ".ts" and file.name[0] != ".")


def _read(path: Path) -> tuple[str, dict[str, str]]:
    root = read_linguist_file(path)
    stated, by_name = root.get("language", "").strip(), language_code(path.stem)
    code = language_code(stated) if stated else by_name
    if not code:
        problem = f"{quoted(stated)} is no two-letter code" if stated else "it names no language"
        raise InputError(f'{path}: {problem}; write one as in <TS language="de">')
    if by_name and by_name != code and len(path.stem) == len(code):  # Perhaps a renamed copy.
        log.warning('%s: it is taken for %s, as it says <TS language="%s">', path, code, stated)
    texts = translations_in(root)
    with blaming_input(path, ValueError):
        check_texts(texts)
    return code, texts


def check_texts(texts: Mapping[str, str]) -> None:
    """Raises ValueError for the first that the display could not show."""
    for english, wording in texts.items():
        about = f"the translation of {quoted(english)}"
        longest = MAX_NAME if english == OWN_NAME else MAX_TEXT
        if len(wording) > longest:
            raise ValueError(f"{about} is longer than {longest} characters")
        needed, found = (set(PLACEHOLDER.findall(text)) for text in (english, wording))
        if wrong := found - needed:
            allowed = " and ".join(f"{{{name}}}" for name in sorted(needed)) or "no placeholder"
            raise ValueError(f"{about} has {quoted(f'{{{min(wrong)}}}')}, but takes {allowed}")
        if missing := needed - found:
            raise ValueError(f"{about} lacks {quoted(f'{{{min(missing)}}}')}")
