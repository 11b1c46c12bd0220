"""tools/run in a copy of the project, on a PATH where Python and apt only note their calls."""

import shutil
import subprocess

import pytest

from support.command import PATIENCE, ROOT
from support.systems import needs_shell

pytestmark = needs_shell

PYTHON = """
case $* in
    *"sys.exit"*) exit "${TOO_OLD:-0}" ;;
    *ensurepip*) exit "${NO_VENV:-0}" ;;
    *print*) echo 3.11 ;;
    -V) echo Python 3.9.2 ;;
    "-m venv"*) mkdir -p "$4/bin"; cp "$0" "$4/bin/python"; cp "${0%/*}/dmi" "$4/bin" ;;
    "-m pip"*) echo pip >>"$CALLS"; exit "${PIP_FAILS:-0}" ;;
esac
"""
STAND_INS = {
    "python3": PYTHON,
    "dmi": 'printf "%s|" "$PWD" "$@"',
    "uname": "echo Linux",
    "id": 'echo "${USER_ID:-0}"',
    "apt-get": 'echo "apt-get $*" >>"$CALLS"',
    "ldconfig": 'grep -o "^lib.*:" "$SETUP" | grep -v "${LACKING:-nothing}" | tr : " "',
}


@pytest.fixture
def project(tmp_path):
    root = tmp_path / "my project"
    (root / "tools").mkdir(parents=True)
    for name in ("tools/run", "tools/setup.sh", "pyproject.toml"):
        shutil.copy(ROOT / name, root / name)
    return root


@pytest.fixture
def run(tmp_path, project):
    programs, calls = tmp_path / "bin", tmp_path / "calls"
    programs.mkdir()
    for name in ("cat", "cmp", "cp", "dirname", "env", "grep", "mkdir", "tr"):
        (programs / name).symlink_to(shutil.which(name))
    for name, script in STAND_INS.items():
        (programs / name).write_text(f"#!/bin/sh\n{script}\n")
        (programs / name).chmod(0o755)

    def run(*arguments, root=project, **machine):
        calls.write_text("")
        result = subprocess.run(
            [root / "tools/run", *arguments],
            cwd=tmp_path,
            env={"PATH": programs, "CALLS": calls, "SETUP": ROOT / "tools/setup.sh", **machine},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        return result, calls.read_text().splitlines()

    return run


def test_dmi_gets_the_arguments_the_folder_and_standard_output(run, tmp_path):
    result, _ = run("snapshot", "my run.txt")
    assert (result.returncode, result.stdout) == (0, f"{tmp_path}|snapshot|my run.txt|")


def test_packages_are_installed_again_only_after_a_change_or_a_move(run, project):
    assert run()[1] == ["pip"]
    result, calls = run()
    assert (result.stderr, calls) == ("", [])
    (project / "pyproject.toml").write_text("# Changed\n")
    assert run()[1] == ["pip"]
    result, _ = run(root=project.rename(project.with_name("moved")))
    assert "creating" in result.stderr


def test_a_failed_installation_is_tried_again(run):
    result, _ = run(PIP_FAILS="1")
    assert (result.returncode, result.stdout) == (1, "")
    assert run()[1] == ["pip"]


def test_root_gets_the_missing_libraries_installed(run):
    _, calls = run(LACKING="icccm")
    assert calls[-1].endswith(" install -y --no-install-recommends libxcb-icccm4")


def test_anyone_else_is_told_the_command_and_dmi_still_runs(run):
    result, calls = run(LACKING="icccm", USER_ID="1000")
    assert (result.returncode, calls) == (0, ["pip"])
    assert result.stderr.endswith("sudo apt-get install libxcb-icccm4\n")


@pytest.mark.parametrize(
    ("machine", "advice"),
    [
        ({"TOO_OLD": "1"}, "Python 3.11 or newer is needed (found: Python 3.9.2)"),
        ({"NO_VENV": "1", "USER_ID": "1000"}, "sudo apt-get install python3.11-venv"),
    ],
)
def test_an_unfit_python_is_named(run, machine, advice):
    result, calls = run(**machine)
    assert (result.returncode, calls) == (1, [])
    assert advice in result.stderr
