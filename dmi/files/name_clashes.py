"""A designer's file that has the name of one of our components.

QML prefers `import Dmi` to the files beside a layout. A name of the first release hides such a
file, as it always did. A name that Dmi has gained since must not, or adding a component would
break stored layouts. Qt has no such rule, so that layout is loaded from a copy that imports the
designer's file by name.
"""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from dmi import resources
from dmi.files.layout_copy import moved_files
from dmi.files.layout_parts import Parts, Source
from dmi.files.qml_text import as_bytes, declared_types, raw_text, types_in

# Never add to these.
FIRST_NAMES = frozenset(
    """AnnouncementArea AnswerButton Arc Area Bevel Bezel BezelKey Block BrakeArea ButtonModel
    Buttons ClockArea Desk DeskButton DeskLever DialFace Dialogue DistanceAxis DistanceScale
    EmptyAreas EntryComplete FKeys FieldBox Figure FlashingFrame Glide GradientBlock HKeys Hook Icon
    IndicationTime InputField InputFields KeyCap KeyGrid KeyHint Label LabelledLines LevelArea
    LevelSymbol Lineside Messages ModeArea Movable MovedKey Planning PlanningArea Pointer
    PositionArea PushButton ReleaseSpeed RequestArea SelectionList SoftKeyWindow Speed SpeedChange
    SpeedGauge Speedometer Status Stm StmGauge StmObject StmObjects SymbolArea Target TargetDistance
    TextMessages Theme TouchSurface TouchWindow TrackAheadFree TrackConditions TransportBar
    TunnelArea ViewModel WindowPane WindowTitle""".split()  # noqa: SIM905
)


class Clash(NamedTuple):
    name: str
    file: Path
    user: Source


def our_types() -> dict[str, Path]:
    return declared_types(resources.QML / "Dmi" / "qmldir")


def hidden_files(parts: Parts) -> dict[Path, str]:
    """Those that the layout cannot reach, each with a line that says so."""
    ours, hidden, reached = our_types(), {}, set()
    for source in parts.sources:
        outranked = _outranked_folders(source)
        for folder in source.folders():
            for name, file in types_in(folder).items():
                if (
                    name not in FIRST_NAMES
                    or name not in ours
                    or file in (parts.layout, ours[name])
                ):
                    continue
                if folder in outranked:
                    hidden[file] = name
                if _reaches(source, name, file, is_outranked=folder in outranked):
                    reached.add(file)
    return {
        file: f"{file}: Dmi's own {name} hides it, so it has no effect; give it another name"
        for file, name in hidden.items()
        if file not in reached
    }


def later_clashes(parts: Parts) -> list[Clash]:
    """The uses of a designer's file whose name Dmi has gained since the first release."""
    return list(_later_clashes(parts, our_types()))


def write_unhidden(parts: Parts, clashes: list[Clash], folder: Path) -> Path:
    """Returns the layout's copy in `folder`. Every line keeps its number."""
    files = moved_files(parts, folder)
    for number, user in enumerate(dict.fromkeys(clash.user for clash in clashes)):
        place = folder / user.path.relative_to(parts.folder)
        names, lines = place.with_name(f"own-names-{number}"), []
        for name, file, _ in (clash for clash in clashes if clash.user is user):
            copy = folder / file.relative_to(parts.folder)
            way = Path(os.path.relpath(copy, names)).as_posix()
            lines.append(f"{'singleton ' * _is_singleton(file)}{name} 1.0 {way}\n")
        files[names / "qmldir"] = as_bytes("".join(lines))
        moved = Source(place, files[place].decode(errors="surrogateescape"))
        last = _import_of_dmi(moved)
        assert last
        end = last.start() + len(last[0].rstrip())
        files[place] = as_bytes(f'{moved.text[:end]}; import "{names.name}"{moved.text[end:]}')
    for path, data in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    return folder / parts.layout.name


def _later_clashes(parts: Parts, ours: dict[str, Path]) -> Iterator[Clash]:
    for source in parts.sources:
        found: dict[str, Path] = {}
        for folder in _outranked_folders(source):
            found |= types_in(folder)
        for name in sorted(found.keys() & ours.keys() - FIRST_NAMES):
            file = found[name]
            if file in parts.files and file not in (source.path, parts.layout, ours[name]):
                # Extras.values means our singleton, even beside a component called Extras.qml.
                is_only_an_object = _is_singleton(ours[name]) and not _is_singleton(file)
                use = r"\s*\{" if is_only_an_object else r"\b"
                if re.search(rf"(?<![.\w]){name}{use}", source.code):
                    yield Clash(name, file, source)


def _import_of_dmi(source: Source) -> re.Match[str] | None:
    of_dmi = (found for found in reversed(source.imports) if found["module"] == "Dmi")
    return next((found for found in of_dmi if not found["qualifier"]), None)


def _outranked_folders(source: Source) -> list[Path]:
    """A later import wins, and the file's own folder counts as the first."""
    if not (dmi := _import_of_dmi(source)):
        return []
    plain = [found for found in source.imports if found["path"] and not found["qualifier"]]
    later = [source.folder_of(found) for found in plain if found.start() > dmi.start()]
    folders = [source.path.parent, *map(source.folder_of, plain)]
    return [folder for folder in folders if folder not in later]


def _reaches(source: Source, name: str, file: Path, *, is_outranked: bool) -> bool:
    """By a name that is qualified or not outranked, or as a Loader's source."""
    before = r"\w\." if is_outranked else r"\b"
    is_loaded = any(string.rpartition("/")[2] == file.name for string in source.strings)
    return is_loaded or bool(re.search(rf"{before}{name}\b", source.code))


def _is_singleton(file: Path) -> bool:
    return bool(re.search(r"^\s*pragma\s+Singleton", raw_text(file), re.MULTILINE))
