"""The verdicts as lines of text, and as an HTML page with its pictures and recordings."""

from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from dmi.conformance.case import Author
from dmi.conformance.runner import Result
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.conformance.spec.requirements import GROUPS
from dmi.files.html import render_html
from dmi.files.whole import write_output

_PAGE = "index.html"


def summary(results: Sequence[Result]) -> list[str]:
    lines = []
    for author in Author:
        some = [result for result in results if result.case.author is author]
        passed = sum(not result.failures for result in some)
        runs = sum(len(result.outcomes) for result in some)
        steps = f" ({sum(result.case.steps for result in some)} steps)" * (author is not Author.OWN)
        count = f"{passed} of {len(some)}{steps} passed, in {runs} runs"
        lines.append(f"{author.value}: {count if some else 'not run'}")
    return lines


def discard_report(folder: Path) -> None:
    """An earlier run's verdicts must not outlive the start of a new one."""
    (folder / _PAGE).unlink(missing_ok=True)


def write_report(results: Sequence[Result], folder: Path) -> Path:
    def save(name: str, data: bytes) -> str:
        """The page calls this for each file that it links to."""
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(data)
        return name

    page = render_html(
        "conformance.html",
        results=results,
        summary=summary(results),
        version=version("etcs-dmi"),
        Author=Author,
        groups=GROUPS,
        configurations=CONFIGURATIONS,
        save=save,
    )
    write_output({folder / _PAGE: [page]})
    return folder / _PAGE
