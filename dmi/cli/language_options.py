"""The options that choose the display's languages, and add a user's own."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from dmi.cli.options import FILE, Parsed, with_options
from dmi.errors import InputError, quoted
from dmi.model.languages import LANGUAGES, Languages, language_code


def _code(text: str) -> str:
    if not (code := language_code(text)):
        shipped = ", ".join(LANGUAGES)
        raise ValueError(f"{quoted(text)} is not one of {shipped}, or another code of two letters")
    return code


def _codes(text: str) -> str:
    words = [word for word in re.split(r"[\s,;]+", text) if word] or [text]
    return ",".join(dict.fromkeys(map(_code, words)))


CODE = Parsed("code", _code)
translations_option = click.option(
    "--translations",
    type=FILE,
    multiple=True,
    help="A .ts file that adds or overrides a language, or a folder of them.",
)
language_options = with_options(
    click.option(
        "--language", type=CODE, help=f"For this run: {', '.join(LANGUAGES)}, or one of your own."
    ),
    click.option(
        "--languages",
        type=Parsed("code,code,...", _codes, may_be_list=True),
        help="Those that the driver may choose from, in this order.  [default: all]",
    ),
    translations_option,
)


def own_languages(paths: Sequence[Path]) -> Languages:
    if not paths:
        return Languages()
    from dmi.files.own_languages import read_own_languages

    return Languages(own=read_own_languages(paths))


def take_languages(given: dict[str, Any]) -> dict[str, Any]:
    """Takes these options out of `given`, and returns them as DisplayConfig's keywords.

    Only the files tell which codes exist, so no option can be checked by itself.
    """
    language, codes, paths = map(given.pop, ("language", "languages", "translations"))
    languages = own_languages(paths)
    if codes:
        try:
            languages = Languages(tuple(codes.split(",")), languages.own)
        except ValueError as error:
            raise InputError(f"--languages {error}") from error
    if language and languages.for_setting(language) != language:
        offer = ", ".join(languages.names())
        raise InputError(f"--language {quoted(language)} is not one of those on offer: {offer}")
    return {"language": language, "languages": languages}
