"""`dmi conformance`: plays the test cases and writes a report."""

from contextlib import closing
from pathlib import Path

import click

from dmi import stopping
from dmi.cli.options import FILE
from dmi.errors import InputError, JobError


@click.command("conformance")
@click.option("--vectors", type=FILE, metavar="DIR", help="Add UNISIG's cases in this folder.")
@click.option(
    "-o", "--output", type=FILE, metavar="DIR", required=True, help="The report's folder."
)
def command(vectors: Path | None, output: Path) -> None:
    """Play the conformance test cases, and write an HTML report. It needs no screen."""
    from dmi.conformance.installation import install
    from dmi.conformance.official.vectors import read_vectors
    from dmi.conformance.report import discard_report, summary, write_report
    from dmi.conformance.workers import play_all

    official = read_vectors(vectors) if vectors else []
    try:
        output.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{output}: no folder can be made: {error.strerror}") from error
    discard_report(output)
    results = []
    # The workers are ended in good order first, or Python would warn of what they shared.
    with (
        stopping.postponed(),
        closing(play_all(official, install(output / "configurations"))) as played,
    ):
        for result in played:
            if stopping.is_asked():
                break
            results.append(result)
            verdict = f"FAILED  {result.failures[0]}" if result.failures else "passed"
            click.echo(f"{result.case.name:9} {verdict}")
    path = write_report(results, output)
    click.echo("\n".join((*summary(results), f"Report: {path}")))
    if failed := sum(bool(result.failures) for result in results):
        raise JobError(f"{failed} of {len(results)} cases failed")
