"""The lessons that the station can hand out: the shipped ones, and files that were opened."""

from dmi import resources
from dmi.evc.shipped import find_file
from dmi.evc.world.line_file import DEMO, load_line, shipped_lessons
from dmi.files.toml import read_toml
from dmi.viewmodels.station import StationModel


class LessonShelf:
    """A file is read again whenever it is used, so one that is being written can be tried."""

    def __init__(self, controls: StationModel) -> None:
        self._controls = controls
        course = list(shipped_lessons().values())
        self._paths = [*course, resources.LINES / f"{DEMO}.toml"]
        names = [str(read_toml(path).get("name", path.stem)) for path in self._paths]
        controls.lessons = [
            f"{number}. {name}" if number <= len(course) else name
            for number, name in enumerate(names, 1)
        ]
        self.pick(0)

    @property
    def title(self) -> str:
        return self._controls.lessons[self._controls.lesson]

    def pick(self, index: int) -> None:
        self._controls.lesson, self._controls.briefing = index, ""
        self._controls.briefing = " ".join(load_line(str(self._paths[index])).line.briefing.split())

    def open(self, name: str) -> None:
        """A file, or a shipped lesson's name. Raises InputError."""
        path = find_file(name, "lesson", resources.LINES.glob("*.toml"), shipped_lessons())
        load_line(str(path))
        if (path := path.resolve()) not in self._paths:
            self._paths.append(path)
            self._controls.lessons = [*self._controls.lessons, path.name]
        self.pick(self._paths.index(path))

    def table(self) -> dict[str, object]:
        """The chosen lesson as data. Raises InputError, which names the line of a mistake."""
        self.pick(self._controls.lesson)
        path = self._paths[self._controls.lesson]
        return {"name": path.stem[:60]} | read_toml(path)
