"""Reads the configuration of `dmi run` for `dmi check`, which uses all that is right in it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import click

from dmi.app.assembly import DisplayConfig
from dmi.app.scenarios import scenario_named
from dmi.app.stms import stm_services
from dmi.app.themes import theme_choice
from dmi.check.config import CheckConfig, Problems
from dmi.cli import run
from dmi.cli.can_options import take_can_settings
from dmi.cli.config import blaming_config, configured_onboard, read_config
from dmi.cli.language_options import take_languages
from dmi.cli.theme_options import take_sunlight
from dmi.errors import InputError
from dmi.files.keys_profile import read_keys_profile
from dmi.files.toml import read_toml
from dmi.links.evc_session import LinkTiming

_T = TypeVar("_T")


def check_config(
    file: Path | None, flags: dict[str, Any], output: Path, problems: Problems
) -> CheckConfig:
    def attempt(read: Callable[..., _T], *arguments: object) -> _T | None:
        with problems.noting():
            return read(*arguments)
        return None

    with _context_of_run(file, problems) as context:
        problems.blaming = partial(_blaming, context)
        values = context.params | flags
        has_other_evc = attempt(run.kind_of_source) or values["evc"]
        if values["scenario"]:
            attempt(scenario_named, values["scenario"])
        if values["line"] or values["track"]:
            from dmi.app.simulator import load_course

            attempt(load_course, values["line"], values["track"])
        can = attempt(take_can_settings, values)
        has_stms = values["stm_config"] or values["stm_listen"] or can
        services = attempt(stm_services, values["stm_config"]) if has_stms else None
        picture = {key: values[key] for key in ("layout", "dial", "units", "size")}
        picture |= attempt(take_languages, values) or {}
        attempt(take_sunlight, values)
        themes = {key: values[key] for key in ("theme", "themes", "sunlight_theme")}
        picture |= themes if attempt(theme_choice, *themes.values()) else {}
        return CheckConfig(
            output=output,
            file=file,
            problems=problems,
            display=DisplayConfig(onboard=configured_onboard(), services=services or {}, **picture),
            timing=LinkTiming(values["ack_interval"], values["link_timeout"]),
            can=can,
            is_evc_on_can=bool(can) and not has_other_evc,
            keys_profile=attempt(read_keys_profile, values["keys_profile"]) or read_keys_profile(),
            **{key: values[key] for key in ("evc", "stm_listen", "keys", "fullscreen", "mute")},
        )


def _context_of_run(file: Path | None, problems: Problems) -> click.Context:
    """Each key is read by itself, so that one mistake does not cost the others."""
    context, usable = click.Context(run.command), dict[str, Any]()
    option = next(option for option in run.command.params if option.name == "config")
    with problems.noting():
        for key, value in (read_toml(file) if file else {}).items():
            with problems.noting():
                read_config(context, option, file, {key: value})
                usable |= context.default_map or {}
    context.default_map = usable
    run.command.parse_args(context, [])
    return context


@contextmanager
def _blaming(context: click.Context) -> Iterator[None]:
    try:
        with context.scope(cleanup=False), blaming_config():
            yield
    except click.UsageError as error:
        raise InputError(error.format_message()) from error
