"""Reads the translations of the texts that a layout marks with qsTr."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from attrs import Factory, define

from dmi.errors import InputError, quoted
from dmi.files.text import read_text
from dmi.files.translations import Key, messages_in, read_linguist_file
from dmi.model.languages import language_code

MAX_FILES = 100
_IN_NAME = re.compile(r"(?:^|[_.-])([a-z]{2}[_-](?:[A-Z]{2}|[A-Z][a-z]{3})|[A-Za-z]{2})$")


@define
class Texts:
    """`locale`, such as pt_BR, says which plural form is for which number."""

    locale: str
    forms: dict[Key, list[str]] = Factory(dict)


def read_layout_texts(files: Sequence[Path], on_fault: Callable[[str], None]) -> dict[str, Texts]:
    """By language. Of two texts the later wins. A faulty file is reported and left out."""
    if len(files) > MAX_FILES:
        on_fault(f"{files[0].parent}: more than {MAX_FILES} files of translations")
    languages: dict[str, Texts] = {}
    for file in files[-MAX_FILES:]:
        try:
            if texts := _read(file):
                earlier = languages.get(code := language_code(texts.locale), texts)
                languages[code] = Texts(texts.locale, earlier.forms | texts.forms)
        except InputError as error:
            on_fault(str(error))
    return languages


def _read(file: Path) -> Texts | None:
    if not read_text(file).lstrip().startswith("<"):  # TypeScript has the same ending.
        return None
    root = read_linguist_file(file)
    if not (forms := messages_in(root)):
        return None
    named = _IN_NAME.search(file.stem)
    locale = root.get("language", "").strip() or (named[1] if named else "")
    if not language_code(locale):
        problem = f"{quoted(locale)} is no two-letter code" if locale else "it names no language"
        raise InputError(f'{file}: {problem}; write one as in <TS language="de">')
    return Texts(locale, forms)
