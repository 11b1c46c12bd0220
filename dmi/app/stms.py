"""Reads the STM configurations that a command names, or else the shipped ones."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from dmi import resources

if TYPE_CHECKING:
    from dmi.model.stm.service import Service


def stm_paths(given: Sequence[Path]) -> Sequence[Path]:
    return given or [resources.STM_CONFIGS]


def stm_services(paths: Sequence[Path]) -> "dict[int, Service]":
    from dmi.files.stm_config import read_services

    return read_services(stm_paths(paths))
