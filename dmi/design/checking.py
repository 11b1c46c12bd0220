"""Takes a layout through every situation of the gallery, and through qmllint."""

from collections.abc import Callable, Mapping
from contextlib import closing
from pathlib import Path

from dmi.clock import ManualClock
from dmi.design.exhibit import Exhibit
from dmi.design.gallery import gallery
from dmi.design.lint import lint
from dmi.design.situation import blank_display
from dmi.errors import InputError
from dmi.model.languages import Languages
from dmi.model.stm.service import Service
from dmi.model.themes import ThemeChoice
from dmi.view.mistakes.faults import Faults
from dmi.view.mistakes.members import misspelt_members
from dmi.view.window import DisplayWindow

_SIZE = (640, 480)


def check_layout(
    layout: Path,
    services: Mapping[int, Service],
    languages: Languages,
    themes: ThemeChoice,
    faults: Faults,
    on_progress: Callable[[float], None],
) -> None:
    faults.add(misspelt := misspelt_members(layout))
    situations, title = gallery(services, languages), ""
    display = blank_display(ManualClock(), {})
    display.preferences.themes = themes
    try:
        with closing(DisplayWindow(display, layout, _SIZE, glide=False, checked=True)) as window:
            faults.add(window.pane.take_mistakes())
            for number, situation in enumerate(situations, 1):
                exhibit, title = Exhibit(window.pane, languages=languages), situation.title
                exhibit.show(situation, services)
                exhibit.override(situation.language, situation.dial)
                window.picture()  # Some bindings run only when a frame is drawn.
                faults.add(window.pane.take_mistakes(), title)
                on_progress(number / len(situations))
    except InputError as error:  # It does not load, or a script does not end.
        faults.add([str(error)], title)
        if "add `import Dmi`" in str(error):
            return  # qmllint would blame every line that needs the module.
    faults.add_from_qmllint(lint(layout, misspelt))
