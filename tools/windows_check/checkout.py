"""The README's two commands, in a copy of the project, with Python installed and no network."""

import os
import shutil
from collections import Counter
from collections.abc import Sequence
from pathlib import PureWindowsPath
from xml.etree import ElementTree

from windows_packing.interpreter import windows_python
from windows_packing.wheels import ROOT, wheels_to_test

from windows_check.verdict import expect, expect_status
from windows_check.wine import Wine, windows

_PROJECT = PureWindowsPath(r"C:\Kabina Řidiče (2)\dmi")
_PYTHON, _WHEELS = PureWindowsPath(r"C:\Python"), PureWindowsPath(r"C:\wheels")
_RESULTS = PureWindowsPath(r"C:\results.xml")
_WITH_PYTHON = {"WINEPATH": str(_PYTHON), "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(_WHEELS)}
_NOT_COPIED = shutil.ignore_patterns(".git", ".venv", ".*_cache", "__pycache__", "*.img", "*.zip")


def copy_in(wine: Wine) -> None:
    shutil.copytree(ROOT, wine.on_host(_PROJECT), ignore=_NOT_COPIED)
    shutil.copytree(windows_python(), wine.on_host(_PYTHON))
    shutil.copytree(wheels_to_test(), wine.on_host(_WHEELS))


def a_missing_python_is_named(wine: Wine) -> None:
    done = wine.run(_typed("run"))
    expect_status(done, 1)
    lines = (done.stdout + done.stderr).splitlines()
    expect(len(lines) == 1 and "Python 3.11 or newer" in lines[0], f"it says {lines}")


def run_sets_up_once_and_passes_arguments_and_status_on(wine: Wine) -> None:
    done = wine.run(_typed("run", "snapshot", "tour", "-o", "a picture.png"), _WITH_PYTHON)
    expect_status(done, 0)
    expect((wine.folder / "a picture.png").exists(), "the picture is not in the caller's folder")
    done = wine.run(_typed("run", "--dial", "205"), _WITH_PYTHON)
    expect_status(done, 2)
    expect("set-up" not in done.stderr, f"it is set up again: {done.stderr}")


def the_tests_pass(wine: Wine, arguments: Sequence[str]) -> None:
    # Without /sys, Wine counts one processor.
    variables = _WITH_PYTHON | {"PYTEST_XDIST_AUTO_NUM_WORKERS": str(os.cpu_count())}
    with wine.start(_typed("test", f"--junitxml={_RESULTS}", *arguments), variables) as tests:
        while tests.stdout and (letter := tests.stdout.read(1)):
            print(letter, end="", flush=True)
        status = tests.wait()
    if wine.on_host(_RESULTS).exists():
        skipped = ElementTree.parse(wine.on_host(_RESULTS)).iter("skipped")
        for reason, count in Counter(skip.get("message") for skip in skipped).most_common():
            print(f"{count:5} skipped: {reason}")
    expect(status == 0, f"tools\\test.cmd ended with status {status}")


def _typed(command: str, *arguments: str) -> str:
    return windows("cmd", "/c", "call", _PROJECT / "tools" / f"{command}.cmd", *arguments)
