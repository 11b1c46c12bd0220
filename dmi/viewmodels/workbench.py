"""The controls of `dmi design`."""

from PySide6.QtCore import QObject, QUrl

from dmi.viewmodels.base import ViewModel, signal, value


class WorkbenchModel(ViewModel):
    """The workbench's window, for the files in qml/Workbench."""

    layoutNames: list[str] = value([], "The layouts that stand side by side")
    shapes: list[list[int]] = value([], "The width and height of each layout, in cells")
    themeCaptions: list[str] = value([], "The theme of each, unless all are in the standard's")
    colourWarnings: list[dict[str, object]] = value([], "Each has text and colours first, second")
    heading: str = value("", "The title of the situation or of the run")
    problem: str = value("", "What went wrong; it takes the heading's place")
    languages: list[str] = value([], "The languages to choose from")
    language: int = value(0, "The index of the language in use")
    dials: list[str] = value([], "The dials to choose from")
    dial: int = value(0, "The index of the dial in use")
    situations: list[dict[str, object]] = value([], "The gallery: each has number, group and name")
    situation: int = value(-1, "The number of the situation on show, or -1 during a run")
    runs: list[str] = value([], "The scenarios and recordings to choose from")
    run: int = value(0, "The index of the chosen run")
    choices: dict[str, list[str]] = value({}, "The words that an EVC's item can take, by its name")
    values: dict[str, object] = value({}, "The EVC's items by name, without those that are null")
    extraNames: list[str] = value([], "The names of the own values, in alphabetical order")
    extraTexts: list[str] = value([], "Their values as they were sent, in the same order")
    extraSent: str = value("", "The own value that a layout has last sent, as name=value")
    topSpeed: int = value(180, "Where the speed sliders end")

    frameCreated = signal("The item that will hold a layout exists", index=int, frame=QObject)
    languagePicked = signal("A language was picked", index=int)
    dialPicked = signal("A dial was picked", index=int)
    gridToggled = signal("The area grid was switched on or off", shown=bool)
    situationPicked = signal("A situation was picked", number=int)
    runPicked = signal("A run was picked", index=int)
    runOpened = signal("A file was chosen as the run", file=QUrl)
    lineEntered = signal("A value was set by hand, as a line of a scenario", line=str)
