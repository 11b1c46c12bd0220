"""What one start of `dmi panel run` leaves for the next, in a folder that a reboot empties."""

import json
from pathlib import Path

from attrs import frozen

_MOST_STARTS, _WITHIN_SECONDS = 5, 120


@frozen
class Handover:
    folder: Path

    def ask_for_check(self, problems: list[str]) -> None:
        """If this file exists at a start, the image makes the owner's partition writable."""
        (self.folder / "check").write_text(json.dumps(problems), encoding="utf-8")

    def take_check(self) -> list[str] | None:
        """The problems to show, or None if the commissioning screen was not asked for."""
        request = self.folder / "check"
        if not request.exists():
            return None
        problems: list[str] = json.loads(request.read_text(encoding="utf-8"))
        request.unlink()
        (self.folder / "starts").write_text("")
        return problems

    @property
    def is_first_start(self) -> bool:
        return not (self.folder / "starts").exists()

    def count_start(self, now: float) -> str:
        """The answer is a complaint if the display keeps ending, and otherwise empty."""
        log = self.folder / "starts"
        earlier = [] if self.is_first_start else map(float, log.read_text().split())
        recent = [then for then in earlier if now - then < _WITHIN_SECONDS]
        log.write_text(" ".join(map(str, [*recent, now])))
        if len(recent) < _MOST_STARTS:
            return ""
        return f"the display has ended {_MOST_STARTS} times within {_WITHIN_SECONDS} seconds"
