"""The past of a simulation, in chapters: a checkpoint, and the commands that followed it."""

from collections import deque

from attrs import define

from dmi.evc.world.steering.checkpoint import Checkpoint
from dmi.evc.world.steering.command import Logged

MOST_BYTES = 32 * 2**20  # Beyond that, the oldest chapters go.
_CHAPTER_CYCLES = 100  # Going back works out at most so many again.
_CHAPTER_COMMANDS = 2000  # Commands also come in a pause.


@define
class _Chapter:
    cycle: int
    state: Checkpoint
    commands: Checkpoint | None = None  # They are packed when the next chapter opens.

    @property
    def size(self) -> int:
        return self.state.size + (self.commands.size if self.commands else 0)


class History:
    def __init__(self, cycle: int, state: Checkpoint) -> None:
        self._chapters = deque([_Chapter(cycle, state)])
        self._latest: list[Logged] = []

    @property
    def first_cycle(self) -> int:
        return self._chapters[0].cycle

    @property
    def size(self) -> int:
        return sum(chapter.size for chapter in self._chapters)

    def commands(self) -> list[Logged]:
        packed = (chapter.commands for chapter in self._chapters if chapter.commands)
        return [*(logged for chapter in packed for logged in chapter.unpack()), *self._latest]

    def log(self, logged: Logged) -> None:
        self._latest.append(logged)

    def is_chapter_full(self, cycle: int) -> bool:
        is_long = cycle - self._chapters[-1].cycle >= _CHAPTER_CYCLES
        return is_long or len(self._latest) >= _CHAPTER_COMMANDS

    def open_chapter(self, cycle: int, state: Checkpoint) -> None:
        self._chapters[-1].commands, self._latest = Checkpoint(self._latest), []
        self._chapters.append(_Chapter(cycle, state))
        excess = self.size - MOST_BYTES
        while excess > 0 and len(self._chapters) > 1:
            excess -= self._chapters.popleft().size

    def cut(self, cycle: int) -> tuple[Checkpoint, list[Logged]]:
        """Forgets what came after that cycle. Returns a state, and the commands that lead on."""
        while len(self._chapters) > 1 and self._chapters[-1].cycle >= cycle:
            self._chapters.pop()
        last = self._chapters[-1]
        commands = last.commands.unpack() if last.commands else self._latest
        last.commands, self._latest = None, [each for each in commands if each.cycle < cycle]
        return last.state, list(self._latest)
