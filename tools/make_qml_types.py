"""Write a QML stand-in for each view-model, for qmllint, completion and the preview."""

import json
from collections.abc import Iterator
from typing import Any, get_args, get_origin

from output_folder import output_folder
from PySide6.QtCore import QObject, QUrl
from PySide6.QtGui import QFont

from dmi.view.qml_types import PRIVATE_MODULE
from dmi.viewmodels.base import Member, ViewModel
from dmi.viewmodels.buttons import ButtonModel
from dmi.viewmodels.check import CheckModel
from dmi.viewmodels.desk import DeskModel
from dmi.viewmodels.lesson import LessonModel
from dmi.viewmodels.presenter import SINGLETONS
from dmi.viewmodels.rows import Rows
from dmi.viewmodels.station import StationModel
from dmi.viewmodels.window import HostModel, PlaybackModel
from dmi.viewmodels.workbench import WorkbenchModel

FOR_LAYOUTS: tuple[type[ViewModel], ...] = (*SINGLETONS, ButtonModel)
PRIVATE: tuple[type[ViewModel], ...] = (
    CheckModel,
    DeskModel,
    HostModel,
    LessonModel,
    PlaybackModel,
    StationModel,
    WorkbenchModel,
)
_QML_TYPES: dict[object, str] = {
    bool: "bool",
    int: "int",
    float: "real",
    str: "string",
    QUrl: "url",
    QFont: "font",
    QObject: "QtObject",
    QObject | None: "QtObject",
    ButtonModel: "ButtonModel",
}


def qml_type(annotation: Any) -> str:
    if get_origin(annotation) is list and (element := _QML_TYPES.get(get_args(annotation)[0])):
        return f"list<{element}>"
    return _QML_TYPES.get(annotation, "var")


def stand_in(kind: type[ViewModel]) -> str:
    is_singleton, model = kind in SINGLETONS, kind()
    members = (line for name in kind.members for line in _member(model, name))
    lines = [
        f"// Written by tools/make_qml_types.py from {kind.__module__}.{kind.__name__}.",
        *(["pragma Singleton"] if is_singleton else []),
        "import QtQuick",
        "",
        f"// {kind.__doc__}",
        "ViewModel {" if is_singleton else "QtObject {",
        *(f"    {line}" for line in members),
        "}",
    ]
    return "\n".join(lines) + "\n"


def _member(model: ViewModel, name: str) -> Iterator[str]:
    member = model.members[name]
    yield f"// {member.doc}."
    if member.arguments is not None:
        arguments = (f"{qml_type(kind)} {argument}" for argument, kind in member.arguments.items())
        yield f"signal {name}({', '.join(arguments)})"
        return
    if member.successor:
        yield f"readonly property {qml_type(member.annotation)} {name}: {member.successor}"
        return
    declaration, held = f"property {qml_type(member.annotation)} {name}", getattr(model, name)
    if isinstance(held, Rows):
        yield f"// Roles: {', '.join(held.roles)}."
        yield declaration  # The preview assigns an array.
    elif isinstance(held, ButtonModel):
        yield f"readonly {declaration}: {_button(held)}"
    elif member.make:
        yield f"readonly {declaration}: ["
        yield from ",\n".join(f"    {_button(button)}" for button in held).splitlines()
        yield "]"
    else:
        yield f"{declaration}: {_default(member)}"


def _button(button: ButtonModel) -> str:
    return f'ButtonModel {{ objectName: "{button.objectName()}" }}'


def _default(member: Member) -> str:
    literal = json.dumps(member.default)
    return f"({literal})" if isinstance(member.default, dict) else literal


def main() -> None:
    folder = output_folder(__doc__, "qml/Dmi")
    for subfolder, kinds in (("viewmodels", FOR_LAYOUTS), ("Private", PRIVATE)):
        (folder / subfolder).mkdir(exist_ok=True)
        for kind in kinds:
            (folder / subfolder / f"{kind.qml_name()}.qml").write_bytes(stand_in(kind).encode())
    entries = "".join(f"{kind.qml_name()} 1.0 {kind.qml_name()}.qml\n" for kind in PRIVATE)
    (folder / "Private" / "qmldir").write_bytes(f"module {PRIVATE_MODULE}\n{entries}".encode())


if __name__ == "__main__":
    main()
