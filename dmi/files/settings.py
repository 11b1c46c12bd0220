"""The driver's settings on disk. A write is rare and atomic, for the AP9 runs from flash."""

import itertools
import json
import logging
import os
import stat
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import platformdirs
from attrs import asdict, evolve

from dmi.clock import Clock
from dmi.errors import InputError, quoted
from dmi.files.text import MEBIBYTE, file_mode, read_bytes
from dmi.files.toml import FORMAT_VERSION, OtherFormatError, mistake_in, read_toml
from dmi.files.whole import remove_drafts, replace_files
from dmi.model.languages import language_code
from dmi.model.phrases import SOURCE_LANGUAGE
from dmi.model.preferences import STEPS, Preferences, Settings

log = logging.getLogger(__name__)

_QUIET_SECONDS = 2  # Longer than any pause between the repeats of a held key (5.3.2.6.5).
_ALLOWED: dict[str, Any] = {"volume": STEPS, "brightness": STEPS}
_NOT_SAVED = "changes last only until exit"


def settings_path() -> Path:
    if (folder := Path(os.environ.get("XDG_CONFIG_HOME", ""))).is_absolute():
        return folder / "etcs-dmi" / "settings.toml"  # On Windows too.
    return platformdirs.user_config_path("etcs-dmi", appauthor=False) / "settings.toml"


def touch_path() -> Path:
    return settings_path().with_name("touch.toml")


class SettingsFile:
    """Offers `preferences` as stored, and stores what the driver changes in them.

    A `language` holds for this run alone, unless the driver chooses it too. `default` is the
    language while none is stored.
    """

    def __init__(
        self, path: Path, clock: Clock, language: str | None = None, default: str = SOURCE_LANGUAGE
    ) -> None:
        self._defaults = Settings(default)
        self._path = path
        self._off_limits = False
        self._warnings: set[str] = set()
        remove_drafts(path)
        self._stored = self._wanted = self._read()
        self._in_use = evolve(self._stored, language=language or self._stored.language)
        self.preferences = Preferences(self._in_use)
        self.preferences.observers.append(self._note)
        self.preferences.on_language_chosen = lambda code: self._want(language=code)
        # Flash can take longer over a write than a frame may.
        self._writer = ThreadPoolExecutor(1, "settings")
        self._timer = clock.timer(self._save)

    def close(self) -> None:
        self._timer.stop()
        self.preferences.observers.remove(self._note)
        self._writer.shutdown()
        self._write(self._wanted)

    def _note(self, settings: Settings) -> None:
        before, self._in_use = asdict(self._in_use), settings
        changes = {key: value for key, value in asdict(settings).items() if value != before[key]}
        self._want(**changes)

    def _want(self, **changes: Any) -> None:
        self._wanted = evolve(self._wanted, **changes)
        self._timer.start(_QUIET_SECONDS)

    def _save(self) -> None:
        self._writer.submit(self._write, self._wanted)

    def _read(self) -> Settings:
        """All that can be used of the file. Afterwards it is safe to replace, or off limits."""
        path, values, problems = self._path, {}, []
        if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises for a closed folder)
            return self._defaults
        if not path.is_file():
            self._leave_alone(f"{path}: not a plain file")
            return self._defaults
        try:
            table = read_toml(path)
        except OtherFormatError as error:
            self._leave_alone(str(error))
            return self._defaults
        except InputError as error:
            table, problems = {}, [str(error)]
        for key, value in table.items():
            try:
                values[key] = _checked(key, value)
            except ValueError as error:
                problems = problems or [str(mistake_in(path, str(error)))]
        if problems:
            self._keep_copy(problems[0])
        return evolve(self._defaults, **values)

    def _keep_copy(self, problem: str) -> None:
        try:
            _check_writable(self._path)
            data = read_bytes(self._path, MEBIBYTE)
            for number in itertools.count(1):
                copy = self._path.with_name(f"{self._path.name}.damaged-{number}")
                if not copy.exists():
                    _replace(copy, data)
                if copy.is_file() and copy.read_bytes() == data:
                    break
        except (OSError, InputError):
            self._leave_alone(problem)
        else:
            self._warn(f"{problem} (defaults fill in; a copy is kept as {copy})")

    def _leave_alone(self, problem: str) -> None:
        self._off_limits = True
        self._warn(f"{problem} (the file is left as it is; {_NOT_SAVED})")

    def _write(self, settings: Settings) -> None:
        if settings == self._stored or self._off_limits:
            return
        self._read()  # An editor or another release may have been at it meanwhile.
        if self._off_limits:
            return
        values = {"format": FORMAT_VERSION, **asdict(settings)}
        text = "".join(f"{key} = {json.dumps(value)}\n" for key, value in values.items())
        try:
            _check_writable(self._path)
            _replace(self._path, text.encode())
        except OSError as error:
            self._warn(f"{self._path}: {error.strerror} ({_NOT_SAVED})")
        else:
            self._stored = settings

    def _warn(self, text: str) -> None:
        if text not in self._warnings:
            self._warnings.add(text)
            log.warning("%s", text)


def _checked(key: str, value: Any) -> Any:
    from dmi.files.structure import structured

    value = getattr(structured({key: value}, Settings), key)
    if key == "language":  # Any will do, since another run may have a file for it.
        if not (code := language_code(value)):
            raise ValueError(f"language: {quoted(value)} is not a two-letter code")
        return code
    if value not in _ALLOWED.get(key, (value,)):
        allowed = ", ".join(map(str, _ALLOWED[key]))
        raise ValueError(f"{key}: {quoted(str(value))} is not one of {allowed}")
    return value


def _check_writable(path: Path) -> None:
    """Renaming over a file would get round its write protection."""
    if (mode := file_mode(path)) and not (mode & stat.S_IWUSR and os.access(path, os.W_OK)):
        raise PermissionError(0, "it is read-only")


def _replace(path: Path, data: bytes) -> None:
    Path(os.path.realpath(path)).parent.mkdir(parents=True, exist_ok=True)
    replace_files({path: [data]})
