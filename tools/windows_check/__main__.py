"""The command behind `tools/test --windows`."""

import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from functools import partial

import click
from debian_root import CACHE

from windows_check import checkout, unpacked
from windows_check.verdict import CheckError
from windows_check.wine import Wine

_FOLDER = CACHE / "windows-check"
_OF_THE_ZIP = (
    unpacked.a_double_click_opens_the_demo_and_closing_ends_it,
    unpacked.a_mistake_in_the_file_stays_readable,
    unpacked.an_evc_over_tcp_is_shown_and_heard_and_keys_work_on_a_com_port,
    unpacked.a_snapshot_shows_the_display,
    unpacked.a_report_is_written,
    unpacked.the_workbench_opens,
    unpacked.the_conformance_cases_pass,
)
_OF_THE_CHECKOUT = (
    checkout.a_missing_python_is_named,
    checkout.run_sets_up_once_and_passes_arguments_and_status_on,
)


def _passes(name: str, check: Callable[[], None]) -> bool:
    print(f"== {name.replace('_', ' ')}", flush=True)
    try:
        check()
    except (CheckError, subprocess.TimeoutExpired, OSError) as error:
        print(f"FAILED: {error}", flush=True)
        return False
    return True


def _checks(only: str | None, arguments: Sequence[str]) -> dict[str, Callable[[], None]]:
    shutil.rmtree(_FOLDER, ignore_errors=True)
    _FOLDER.mkdir(parents=True)
    wine = Wine.install(_FOLDER)
    checks: dict[str, Callable[[], None]] = {}
    if only != "tests":
        unpacked.build_and_unpack(wine)
        checks |= {check.__name__: partial(check, wine) for check in _OF_THE_ZIP}
    if only != "zip":
        checkout.copy_in(wine)
        checks |= {check.__name__: partial(check, wine) for check in _OF_THE_CHECKOUT}
        checks["the_tests_pass"] = partial(checkout.the_tests_pass, wine, arguments)
    return checks


@click.command(context_settings={"ignore_unknown_options": True})
@click.option("--only", type=click.Choice(["zip", "tests"]), help="Leave the other part out.")
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def main(only: str | None, arguments: tuple[str, ...]) -> None:
    """Try the ZIP and run the tests under Wine. ARGUMENTS go to pytest."""
    try:
        checks = _checks(only, arguments)
    except subprocess.CalledProcessError as error:
        raise click.ClickException(f"the set-up failed. {error.stderr or ''}") from error
    failed = [name for name, check in checks.items() if not _passes(name, check)]
    print(f"The screenshots and all else that it wrote are in {_FOLDER}")
    if failed:
        sys.exit(f"Failed: {', '.join(name.replace('_', ' ') for name in failed)}")


main(prog_name="tools/test --windows")
