"""Writes an HTML page from a file in templates/. A value is escaped unless it is marked safe."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from dmi import resources


def write_html(path: Path, template: str, **values: object) -> None:
    loader = FileSystemLoader(resources.TEMPLATES)
    pages = Environment(loader=loader, autoescape=True, trim_blocks=True, undefined=StrictUndefined)
    path.write_text(pages.get_template(template).render(values), "utf-8", errors="replace")
