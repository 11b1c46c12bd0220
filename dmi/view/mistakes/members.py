"""Finds members that Dmi's singletons and rows do not have. To QML they are merely undefined."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from dmi.errors import InputError, suggest
from dmi.files.layout_parts import Parts
from dmi.files.name_clashes import later_clashes
from dmi.view.mistakes.module import Module
from dmi.view.mistakes.parts import inputs_not_required
from dmi.view.mistakes.sources import Source, sources_of

_OF_ANY_OBJECT = ("toString", "hasOwnProperty", "valueOf", "destroy", "constructor")
_OF_ANY_ROW = ("index", "model", "modelData", "row", "column", "hasModelChildren")
_STEP = re.compile(r"\s*\??\.(\w+)|\[[^\[\]\n]*\]")


def misspelt_members(layout: Path) -> list[str]:
    module, sources = Module(), sources_of(layout)
    own = _own_names(layout)
    found = (
        f"{source.path}, line {source.line_at(offset)}: {owner} has no {kind} "
        f'"{name}"; {suggest(name, known)}'
        for source in sources
        for kind, unknown in (("member", _members), ("role", _roles))
        for offset, owner, name, known in unknown(source, module)
        if not is_tested_for(name, source, known) and owner.partition(".")[0] not in own
    )
    return list(dict.fromkeys([*found, *inputs_not_required(sources)]))


def is_tested_for(name: str, source: Source, known: Iterable[str]) -> bool:
    """Whether the file asks if there is such a member, as for one of a later release.

    A test of its truth alone counts only if it is like none of the `known` names.
    """
    member, nothing = rf"\.{name}\b", r"(?:undefined|null)\b"
    outright = (
        rf"typeof[\s(]+[\w.?]+{member}(?!\.)|{member}\s*(?:[!=]==?\s*{nothing}|\?\?|\?\.)"
        rf"""|{nothing}\s*[!=]==?\s*[\w.]+{member}|["']{name}["']\s+in\b"""
        rf"""|hasOwnProperty\(["']{name}["']"""
    )
    if re.search(outright, source.text):
        return True
    by_truth = rf"if\s*\(!?[\w.]+{member}\s*\)|{member}\s*(?:&&|\|\||\?)"
    is_like_known = suggest(name, known).startswith("did you mean")
    return bool(re.search(by_truth, source.code)) and not is_like_known


def _own_names(layout: Path) -> set[str]:
    """Those that Dmi has too, but that mean the designer's files."""
    try:
        return {clash.name for clash in later_clashes(Parts(layout))}
    except InputError:
        return set()


def _members(source: Source, module: Module) -> Iterator[tuple[int, str, str, list[str]]]:
    # A script without imports of its own has those of the file that imports it.
    inherits = source.path.suffix == ".js" and not source.imports
    qualifier = "" if inherits else source.imports.get("Dmi")
    if qualifier is None:
        return
    taken = {*re.findall(r"\b(?:var|let|const|function|class|component|enum) (\w+)", source.code)}
    taken |= {*source.imported_types(), *source.imports.values()}
    names = "|".join(name for name in module.singletons if qualifier or name not in taken)
    prefix = rf"{qualifier}\." if qualifier else ""
    for start in re.finditer(rf"(?<![\w.$]){prefix}({names})\b", source.code):
        type_name, end = start[1], start.end()
        while step := _STEP.match(source.code, end):
            if step[1] is None:
                type_name = type_name[5:-1] if type_name.startswith("list<") else ""
            elif (members := module.members(type_name)) is None or step[1] in _OF_ANY_OBJECT:
                break
            elif step[1] in members or step[1].removesuffix("Changed") in members:
                type_name = members.get(step[1], "")
            else:
                owner = "".join(source.text[start.start() : end].split())
                yield step.start(1), owner, step[1], list(members)
                break
            end = step.end()


def _roles(source: Source, module: Module) -> Iterator[tuple[int, str, str, list[str]]]:
    """Those read as `model.name`, inside an object whose `model` is one of our lists of rows."""
    roles = module.roles()
    blocks: list[list[str]] = [[]]  # For each open brace, the model that it names.
    reads: list[tuple[re.Match[str], list[list[str]]]] = []
    token = r"[{}]|(?<![\w.])model(?::[ \t]*([\w.]*[ \t]*[^\s;}]?)|\.(\w+))"
    for found in re.finditer(token, source.code):
        if found[0] == "{":
            blocks.append([])
        elif found[0] == "}":
            blocks = blocks[:-1] or [[]]
        elif found[2]:
            reads.append((found, blocks[:-1]))  # Beside `model:` itself, it means the whole list.
        else:
            blocks[-1].append(found[1].strip())
            if found[1].endswith("{"):
                blocks.append([])
    for read, around in reads:
        model = next((block[0] for block in reversed(around) if block), "")
        if model in roles and read[2] not in (*roles[model], *_OF_ANY_ROW, *_OF_ANY_OBJECT):
            yield read.start(), model, read[2], roles[model]
