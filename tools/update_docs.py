"""Rewrite the generated parts of the manual from the declarations in the code.

A part lies between the lines `<!-- generated: NAME -->` and `<!-- end -->`. GENERATORS says which
function writes each NAME.
"""

import re
import shlex
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import click
from imaging import debian
from imaging.product import not_from_debian
from make_qml_types import FOR_LAYOUTS, qml_type

from dmi import cli
from dmi.etcs import items
from dmi.etcs.item import Item
from dmi.viewmodels.base import Member

ROOT = Path(__file__).resolve().parent.parent
PART = re.compile(r"^(<!-- generated: (\S+) -->\n).*?^(<!-- end -->)$", re.S | re.M)
WIDTH = 100


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"

    return "\n".join([line(headings), "|---" * len(headings) + "|", *map(line, rows)])


def commands() -> str:
    """A section for each command. An option that several share is explained under the first."""
    root = next(value for value in vars(cli).values() if isinstance(value, click.Group))
    explained: set[tuple[str, str]] = set()
    paragraphs = []
    for context in _commands_below(click.Context(root, info_name="dmi")):
        command = context.command
        rows = {
            f"`{option.opts[-1]}`": _option_row(option, context)
            for option in command.params
            if isinstance(option, click.Option) and not option.hidden
        }
        summary = (command.help or "").split("\n\n")[0]
        if shared := [flag for flag, row in rows.items() if row in explained]:
            summary += f" It takes {_listed(shared)} as described above."
        arguments = command.collect_usage_pieces(context)[1:]  # The first is "[OPTIONS]".
        paragraphs.append(" ".join(["##", context.command_path, *arguments]))
        paragraphs.append(textwrap.fill(" ".join(summary.split()), WIDTH, break_on_hyphens=False))
        if new_rows := [row for row in rows.values() if row not in explained]:
            paragraphs.append(table(("Option", "Meaning"), new_rows))
        explained.update(new_rows)
    return "\n\n".join(paragraphs)


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def _commands_below(context: click.Context) -> Iterator[click.Context]:
    group = context.command
    if not isinstance(group, click.Group):
        yield context
        return
    for name in group.list_commands(context):
        if command := group.get_command(context, name):
            yield from _commands_below(click.Context(command, parent=context, info_name=name))


def _option_row(option: click.Option, context: click.Context) -> tuple[str, str]:
    spelling = ", ".join([*option.opts, *option.secondary_opts])
    if not option.is_flag:
        spelling += f" {option.make_metavar(context)}"
    meaning, _, stated = (option.help or "").partition("[default: ")
    default = stated.removesuffix("]") or option.default
    notes = [meaning.strip()]
    if option.required:
        notes.append("Required.")
    if option.multiple and "Repeatable" not in meaning:
        notes.append("Repeatable.")
    if default is True or (default and isinstance(default, str)):
        notes.append(f"Default: {'on' if default is True else default}.")
    return f"`{spelling}`", " ".join(filter(None, notes))


def panel_installation() -> str:
    """The commands that install by hand what the panel's image has."""
    packages = f"{debian.FOR_DISPLAY} {debian.FOR_COMPILING} python3-venv".split()
    commands = [
        f"apt install {' '.join(packages)}",
        "python3 -m venv --system-site-packages /opt/dmi",
        f"/opt/dmi/bin/pip install {shlex.join(not_from_debian().values())}",
        "/opt/dmi/bin/pip install --no-deps .",
    ]
    wrapped = (textwrap.wrap(command, WIDTH - 10, break_on_hyphens=False) for command in commands)
    return "\n".join(["```sh", *(" \\\n    ".join(lines) for lines in wrapped), "```"])


def view_models() -> str:
    sections = []
    for kind in FOR_LAYOUTS:
        rows = (
            (f"`{name}`", _member_type(member), member.doc) for name, member in kind.members.items()
        )
        headings = ("Property", "Type", "Meaning")
        sections.append(f"### {kind.qml_name()}\n\n{kind.__doc__}\n\n{table(headings, rows)}")
    return "\n\n".join(sections)


def _member_type(member: Member) -> str:
    return qml_type(member.annotation) if member.arguments is None else "signal"


def typed_items() -> str:
    declared = ((name, item) for name, item in vars(items).items() if isinstance(item, Item))
    rows = ((f"`{name}`", f"`{item.name}`", _item_type(item)) for name, item in declared)
    return table(("In `items`", "In the protocol", "Type"), rows)


def _item_type(item: Item[Any]) -> str:
    kind = f"tuple of {item.type.__name__}" if item.is_list else item.type.__name__
    notes = [kind, item.unit, "true if unknown" if item.default is True else ""]
    return ", ".join(filter(None, notes))


GENERATORS: dict[str, Callable[[], str]] = {
    "commands": commands,
    "panel-installation": panel_installation,
    "typed-items": typed_items,
    "view-models": view_models,
}


def pages() -> list[Path]:
    return sorted((ROOT / "docs").rglob("*.md"))


def updated(text: str) -> str:
    """The page's text, with each generated part written anew."""
    return PART.sub(lambda part: f"{part[1]}\n{GENERATORS[part[2]]()}\n\n{part[3]}", text)


def main() -> None:
    for page in pages():
        text = page.read_text("utf-8")
        if (new_text := updated(text)) != text:
            page.write_text(new_text, "utf-8")
            print(f"Updated {page.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
