"""The `--config` file: any option of the command, as a TOML key. A flag wins over it."""

import os
import re
from pathlib import Path
from typing import Any

import click

from dmi.cli.options import Parsed
from dmi.errors import InputError, quoted, suggest
from dmi.files.paths import configured_path
from dmi.model.onboard import Onboard

# python-can hands a channel to pyserial too, so its options can hold a URL as well as `keys`.
_DEVICE_KEYS = ("keys", "can", "can_option")
_SPY_WITH_OPTIONS = re.compile(r"(?is)(?>.*?spy://)[^?]*\?(?!(?:(?:color|raw|all)(?:&|\Z))*\Z)")


def read_config(
    context: click.Context,
    parameter: click.Parameter,
    path: Path | None,
    part: dict[str, Any] | None = None,
) -> None:
    """With `part`, only those keys of the file are taken."""
    if path is None:
        return
    from dmi.files.toml import read_toml

    others = (option for option in context.command.params if option is not parameter)
    options = {str(option.name): option for option in others}
    context.default_map = {}
    table = part or read_toml(path)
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
    try:
        text = _located(path.parent, option.type, str(value))
        if option.name in _DEVICE_KEYS:
            _check_device(text)  # First, since pyserial opens the file as it checks the URL.
        option.type.convert(text, None, None)
    except (click.BadParameter, ValueError) as error:
        raise InputError(f"{path}: {option.name}: {error}") from error
    return text


def _located(folder: Path, kind: object, text: str) -> str:
    if not (isinstance(kind, click.Path) or (isinstance(kind, Parsed) and kind.may_be_file)):
        return text
    text = configured_path(text)
    is_file = bool(Path(text).suffix) or os.path.isfile(folder / text)  # noqa: PTH113
    return str(folder / text) if is_file or isinstance(kind, click.Path) else text


def _check_device(text: str) -> None:
    if _SPY_WITH_OPTIONS.match(text):
        raise ValueError("spy:// can write a file, so give this on the command line")
    if text.partition("=")[0].strip() == "dll":
        raise ValueError("dll loads a library, so give this on the command line")
