"""Reads the specifications' tables from the shipped TOML files."""

import tomllib
from functools import cache
from typing import Any

from dmi import resources

Table = dict[str, Any]


@cache
def read_table(name: str) -> Table:
    return tomllib.loads((resources.CONFORMANCE / f"{name}.toml").read_text("utf-8"))


def rows_for(technology: str, table: Table) -> Table:
    """The rows that both technologies share, and those of this one alone."""
    return {**table.get("both", {}), **table.get(technology, {})}
