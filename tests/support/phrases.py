"""The texts that dmi/ marks for translation, found without Qt's lupdate."""

import ast
from functools import cache
from pathlib import Path

import dmi

TRANSLATED = ("cs", "de", "fr", "es", "it", "pl", "nl")
TRANSLATED += ("sk", "hu", "sl", "hr", "ro", "bg", "el", "pt", "sv", "da", "no", "fi")


@cache
def marked_phrases(files="*.py"):
    trees = (ast.parse(path.read_bytes()) for path in Path(dmi.__file__).parent.rglob(files))
    return frozenset(
        ast.literal_eval(node.args[0])
        for tree in trees
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "phrase"
    )
