"""The `--config` file: any option of the command, as a TOML key. A flag wins over it."""

import os
from pathlib import Path
from typing import Any

import click

from dmi.cli.options import Parsed
from dmi.errors import InputError, quoted, suggest
from dmi.model.onboard import Onboard


def read_config(context: click.Context, parameter: click.Parameter, path: Path | None) -> None:
    if path is None:
        return
    from dmi.files.toml import read_toml

    others = (option for option in context.command.params if option is not parameter)
    options = {str(option.name): option for option in others}
    context.default_map = {}
    table = read_toml(path)
    if "onboard" in table:
        from dmi.files.structure import structure

        context.meta["onboard"] = structure(path, table.pop("onboard"), Onboard, "onboard")
    for key, value in table.items():
        if key not in options:
            hint = suggest(key, [*options, "onboard"])
            raise InputError(f"{path}: unknown key {quoted(key)}; {hint}")
        option = options[key]
        if option.multiple:
            values = value if isinstance(value, list) else [value]
            context.default_map[key] = [_checked(path, option, each) for each in values]
        else:
            context.default_map[key] = _checked(path, option, value)


def configured_onboard() -> Onboard:
    """What the file's [onboard] table says, or the defaults."""
    onboard: Onboard = click.get_current_context().meta.get("onboard") or Onboard()
    return onboard


def _checked(path: Path, option: click.Parameter, value: Any) -> str:
    if isinstance(value, list | dict):
        raise InputError(f"{path}: {option.name}: one value is expected")
    text = str(value)
    kind = option.type
    is_file = bool(Path(text).suffix) or os.path.isfile(path.parent / text)  # noqa: PTH113
    if isinstance(kind, click.Path) or (isinstance(kind, Parsed) and kind.may_be_file and is_file):
        text = str(path.parent / text)
    try:
        kind.convert(text, None, None)
    except click.BadParameter as error:
        raise InputError(f"{path}: {option.name}: {error.message}") from error
    return text
