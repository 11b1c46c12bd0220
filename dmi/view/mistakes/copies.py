"""Keeps the previewer's sample data out of a run whose layout imports a copy of the module.

A copy's view-models are the stand-ins, and those of the first release fill themselves wherever they
run, unless they are marked as filled first.
"""

import logging
from collections.abc import Iterator, Sequence
from pathlib import Path

from dmi.files.qml_text import types_in
from dmi.files.watched import sources_near
from dmi.view.mistakes.sources import Source, is_ours, sources_of

log = logging.getLogger(__name__)


def sample_stoppers(
    layout: Path, file: Path, import_paths: Sequence[str]
) -> Iterator[tuple[Path, str]]:
    """For each copy, QML that marks its stand-ins, and the file in whose place it must run.

    `file` is what is loaded for the layout. A Loader may work out a name, so the files near it
    count as well.
    """
    used = sources_of(file)
    near = [Source(path) for path in sources_near(file) if not is_ours(path)]
    seen: set[tuple[Path, bool]] = set()
    for source in (*used, *near):
        for imported in (*source.imports, '"."'):
            folder = source.folder_of(imported, import_paths)
            # After a reload a folder's URL differs from its module's, and so do the singletons.
            is_by_path = imported[0] in "\"'"
            if imported == "Dmi" or folder is None or (folder, is_by_path) in seen:
                continue
            seen.add((folder, is_by_path))
            if not (names := _stand_ins(folder)):
                continue
            # Under the name Dmi a copy gets the display's own view-models, and they are filled.
            keeps_name = Source(folder / "qmldir").lines_with(r"(?m)^module Dmi\s*$")
            if source in used and imported != '"."' and not keeps_name:
                log.warning(
                    "%s: %s is a copy of the module, whose %s and the like get no values; "
                    "take those from `import Dmi`",
                    *(layout, imported, "Speed" if "Speed" in names else names[0]),
                )
            models = ", ".join(f"Copy.{name}" for name in names)
            marks = f"for (const one of [{models}]) if (one?.filled === false) one.filled = true"
            body = f"QtObject {{ Component.onCompleted: {{ {marks}; }} }}"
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
