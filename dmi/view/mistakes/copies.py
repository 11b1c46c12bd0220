"""Keeps the previewer's sample data out of a run whose layout imports a copy of the module.

A copy's view-models are the stand-ins, and those of the first release fill themselves wherever they
run, unless they are marked as filled first.
"""

import logging
from collections.abc import Iterator, Sequence
from pathlib import Path

from dmi.files.watched import sources_near
from dmi.view.mistakes.sources import Source, is_ours, sources_of, types_in

log = logging.getLogger(__name__)


def sample_stoppers(layout: Path, import_paths: Sequence[str]) -> Iterator[tuple[Path, str]]:
    """For each copy, QML that marks its stand-ins, and the file in whose place it must run.

    A Loader may work out its file's name, so the files near the layout count as well.
    """
    used = sources_of(layout)
    near = [Source(path) for path in sources_near(layout) if not is_ours(path)]
    stand_ins: dict[Path, list[str]] = {}
    for source in (*used, *near):
        for imported in (*source.imports, '"."'):
            folder = source.folder_of(imported, import_paths)
            if imported == "Dmi" or folder is None or folder in stand_ins:
                continue
            names = stand_ins[folder] = _stand_ins(folder)
            if not names:
                continue
            if source in used and imported != '"."':
                log.warning(
                    "%s: %s is a copy of the module, whose %s and the like get no values; "
                    "take those from `import Dmi`",
                    *(source.path, imported, "Speed" if "Speed" in names else names[0]),
                )
            marks = "".join(f"Copy.{name}.filled = true; " for name in names)
            body = f"QtObject {{ Component.onCompleted: {{ {marks}}} }}"
            yield source.path, f"import QtQml\nimport {imported} as Copy\n{body}"


def _stand_ins(folder: Path) -> list[str]:
    types = types_in(folder)
    homes = {
        path.parent
        for home in {path.parent for path in types.values()}
        for path in home.glob("*ViewModel*.qml")
        if "fillWithSample" in Source(path).written
    }
    return [
        name
        for name, path in types.items()
        if path.parent in homes and "pragma Singleton" in Source(path).written
    ]
