"""Makes an HTML page from a file in templates/. A value is escaped unless it is marked safe."""

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from dmi import resources


def render_html(template: str, **values: object) -> bytes:
    loader = FileSystemLoader(resources.TEMPLATES)
    pages = Environment(loader=loader, autoescape=True, trim_blocks=True, undefined=StrictUndefined)
    return pages.get_template(template).render(values).encode(errors="replace")
