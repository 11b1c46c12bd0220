"""A folder that holds a Debian system, to build the panel's image and to try other platforms.

It needs the rights of root. The packages come from mmdebstrap's default mirror, or from the one in
DEBIAN_MIRROR. A command in the root has no network but loopback, and leaves no mount behind.
"""

import hashlib
import os
import shlex
import shutil
import subprocess
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import click
from attrs import frozen
from platformdirs import user_cache_path

CACHE = user_cache_path("etcs-dmi-build")
SUITE = "trixie"
_ENVIRONMENT = {"PATH": "/usr/local/bin:/usr/sbin:/usr/bin", "HOME": "/root", "LANG": "C.UTF-8"}
_NOT_UNPACKED = ("/usr/share/man/*", "/usr/share/info/*", "/usr/share/locale/*", "/usr/share/doc/*")


@frozen
class DebianRoot:
    folder: Path

    def __truediv__(self, path: str) -> Path:
        return self.folder / path.lstrip("/")

    def command(
        self,
        *words: str | Path,
        shares: Mapping[str, Path] | None = None,
        environment: Mapping[str, str] | None = None,
        directory: str = "/",
    ) -> list[str]:
        """What runs `words` in the root, where each key of `shares` shows a folder of the host."""
        steps: list[list[str | Path]] = [
            ["ip", "link", "set", "lo", "up"],
            ["mount", "-t", "proc", "proc", self / "proc"],
            ["mount", "--rbind", "/dev", self / "dev"],
        ]
        for inside, outside in (shares or {}).items():
            steps += [["mkdir", "-p", self / inside], ["mount", "--bind", outside, self / inside]]
        variables = [f"{k}={v}" for k, v in (_ENVIRONMENT | dict(environment or {})).items()]
        enter: list[str | Path] = ["chroot", self.folder, "/usr/bin/env", "-i", "-C", directory]
        steps.append([*enter, *variables, *words])
        script = " && ".join(shlex.join(map(str, step)) for step in steps)
        # A process namespace of its own ends whatever the command leaves running.
        return ["unshare", "--mount", "--net", "--pid", "--kill-child", "sh", "-c", script]

    def run(self, *words: str | Path, shares: Mapping[str, Path] | None = None) -> None:
        subprocess.run(self.command(*words, shares=shares), check=True, stdin=subprocess.DEVNULL)


def bootstrap(folder: Path, architecture: str, packages: Sequence[str], *options: str) -> None:
    """Installs Debian in `folder`. Of the documentation, only the licences are kept."""
    rules = [f"path-exclude={pattern}" for pattern in _NOT_UNPACKED]
    rules.append("path-include=/usr/share/doc/*/copyright")
    command = ["unshare", "--mount"]  # If it is killed, none of its mounts stays in the folder.
    command += ["mmdebstrap", "--quiet", "--mode=root", "--variant=apt", "--format=directory"]
    command += [f"--architectures={architecture}", f"--include={','.join(packages)}"]
    command += [*(f"--dpkgopt={rule}" for rule in [*rules, "force-unsafe-io"]), *options]
    mirror = os.environ.get("DEBIAN_MIRROR")
    command += [SUITE, str(folder), *([mirror] if mirror else [])]
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL)


def cached_folder(name: str, choice: object, fill: Callable[[Path], None]) -> Path:
    """There is one for each `choice`. `fill` gets a folder that does not exist yet."""
    folder = CACHE / f"{name}-{hashlib.sha256(repr(choice).encode()).hexdigest()[:12]}"
    if not folder.exists():
        print(f"fetching {folder}; this may take minutes", flush=True)
        unfinished = folder.with_suffix(".unfinished")
        shutil.rmtree(unfinished, ignore_errors=True)
        CACHE.mkdir(parents=True, exist_ok=True)
        fill(unfinished)
        unfinished.rename(folder)
    return folder


def cached_root(architecture: str, packages: Sequence[str], *options: str) -> DebianRoot:
    """Installed once for each choice of packages. Delete CACHE to get Debian's latest ones."""

    def install(folder: Path) -> None:
        bootstrap(folder, architecture, packages, *options)

    return DebianRoot(cached_folder(architecture, (SUITE, sorted(packages), options), install))


@contextmanager
def failing_in_one_line() -> Iterator[None]:
    """A program that fails has already said why."""
    try:
        yield
    except subprocess.CalledProcessError as error:
        step = shlex.join(map(str, error.cmd))
        raise click.ClickException(f"this step failed: {step[:60]} ... {step[-120:]}") from error
    except OSError as error:
        raise click.ClickException(f"{error.filename}: {error.strerror}") from error
