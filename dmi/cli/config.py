"""The `--config` file: any option of the command, as a TOML key. A flag wins over it."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from dmi.cli.options import Parsed
from dmi.errors import InputError, JobError, quoted, suggest
from dmi.files.paths import configured_path, in_folder
from dmi.model.onboard import Onboard

# python-can hands a channel to pyserial too, so its options can hold a URL as well as `keys`.
_DEVICE_KEYS = ("keys", "can", "can_option")
_WRITTEN_KEYS = ("record", "jru")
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
    from dmi.files.toml import mistake_in, read_toml

    others = (option for option in context.command.params if option is not parameter)
    options = {str(option.name): option for option in others}
    context.default_map, context.meta["config"] = {}, path
    table = part or read_toml(path)
    if "onboard" in table:
        from dmi.files.structure import structure

        context.meta["onboard"] = structure(path, table.pop("onboard"), Onboard, "onboard")
    for key, value in table.items():
        if key not in options:
            hint = suggest(key, [*options, "onboard"])
            raise mistake_in(path, f"unknown key {quoted(key)}; {hint}")
        option = options[key]
        if option.multiple:
            entries = _entries(key, value).items()
            context.default_map[key] = [_checked(path, option, *entry) for entry in entries]
        else:
            context.default_map[key] = _checked(path, option, key, value)


@contextmanager
def blaming_config() -> Iterator[None]:
    """Names the file's line in an error that shows only later, such as a file that is missing."""
    context = click.get_current_context()
    try:
        yield
    except (JobError, click.UsageError) as error:
        for key, value in reversed(_configured_values(context).items()):
            if _is_about(error, key, value):
                from dmi.files.toml import place_of

                kind = type(error) if isinstance(error, JobError) else InputError
                raise kind(f"{place_of(context.meta['config'], key)}: {key}: {error}") from error
        raise


def configured_onboard() -> Onboard:
    """What the file's [onboard] table says, or the defaults."""
    onboard: Onboard = click.get_current_context().meta.get("onboard") or Onboard()
    return onboard


def _entries(key: str, value: Any) -> dict[str, Any]:
    if type(value) in (list, tuple):
        return {f"{key}[{index}]": entry for index, entry in enumerate(value)}
    return {key: value}


def _configured_values(context: click.Context) -> dict[str, Any]:
    """Those that no flag has replaced, in the file's order."""
    values: dict[str, Any] = {}
    for key in context.default_map or ():
        if context.get_parameter_source(key) is ParameterSource.DEFAULT_MAP:
            value = context.params[key]
            is_single = isinstance(value, tuple) and len(value) == 1  # It needs no brackets.
            values |= _entries(key, value[0] if is_single else value)
    return values


def _is_about(error: Exception, key: str, value: object) -> bool:
    text = str(error)
    if text.startswith("--"):
        return bool(value) and f"--{key.replace('_', '-')}" in text.split()
    if isinstance(value, str | Path):
        return text.startswith(f"{value}: ")
    return getattr(error, "about", None) is value


def _checked(path: Path, option: click.Parameter, key: str, value: Any) -> str:
    from dmi.files.toml import mistake_in

    if isinstance(value, list) and isinstance(option.type, Parsed) and option.type.may_be_list:
        value = ",".join(map(str, value))
    if isinstance(value, list | dict):
        raise mistake_in(path, f"{key}: one value is expected")
    try:
        text = _located(path.parent, option, str(value))
        if option.name in _DEVICE_KEYS:
            _check_device(text)  # First, since pyserial opens the file as it checks the URL.
        option.type.convert(text, None, None)
    except (click.BadParameter, ValueError) as error:
        raise mistake_in(path, f"{key}: {error}") from error
    return text


def _located(folder: Path, option: click.Parameter, text: str) -> str:
    kind = option.type
    if not (isinstance(kind, click.Path) or (isinstance(kind, Parsed) and kind.may_be_file)):
        return text
    text = configured_path(text)
    if option.name in _WRITTEN_KEYS:  # A new file keeps the letter case of its name.
        written = Path(text.replace("\\", "/"))
        return str(in_folder(folder, str(written.parent)) / written.name)
    file = in_folder(folder, text)
    if isinstance(kind, Parsed) and kind.may_be_folder and os.path.isdir(file):  # noqa: PTH112
        return str(file.absolute())  # Or else ./day would turn into a shipped theme's name.
    is_file = Path(text).suffix or os.path.isfile(file if "\\" in text else folder / text)  # noqa: PTH113
    return str(file) if is_file or isinstance(kind, click.Path) else text


def _check_device(text: str) -> None:
    if _SPY_WITH_OPTIONS.match(text):
        raise ValueError("spy:// can write a file, so give this on the command line")
    if text.partition("=")[0].strip() == "dll":
        raise ValueError("dll loads a library, so give this on the command line")
