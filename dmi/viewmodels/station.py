"""The controls of `dmi instructor`."""

from PySide6.QtCore import QObject, QUrl

from dmi.viewmodels.base import ViewModel, signal, value

Entries = list[dict[str, object]]


class StationModel(ViewModel):
    """The instructor's window, for the files in qml/Station."""

    cabs: Entries = value([], "The class. A cab that is not live has no speed, mode or place")
    chosen: int = value(-1, "The index of the cab whose screen is shown, or -1")
    forAll: bool = value(False, "Whether orders go to every cab, or to the chosen one")
    hasScreen: bool = value(False, "Whether the copy of the chosen cab's screen is live")
    screenProblem: str = value("", "Why it is not")
    signals: Entries = value([], "The chosen cab's signals: each has at, title and atStop")
    moments: Entries = value([], "Its time line: each has time, text and kind")
    criteria: Entries = value([], "Its marks so far: each has text and outcome")
    lessons: list[str] = value([], "The titles of the lessons to choose from")
    lesson: int = value(0, "The index of the chosen lesson")
    briefing: str = value("", "What the chosen lesson tells the trainee")
    eventKinds: Entries = value(
        [], "Each has a title, and parameters with name, title, hint, isFlag"
    )
    notice: str = value("", "What was done last, or what went wrong")
    isProblem: bool = value(False, "Whether the notice says what went wrong")

    frameCreated = signal("The item that will hold the screen's copy exists", frame=QObject)
    cabAdded = signal("An address was entered", address=str)
    cabRemoved = signal("A cab is to leave the class", index=int)
    cabPicked = signal("A cab was chosen", index=int)
    audiencePicked = signal("Orders are to go to every cab, or to one", everyCab=bool)
    lessonPicked = signal("A lesson was picked", index=int)
    lessonOpened = signal("A file was chosen as the lesson", file=QUrl)
    handedOut = signal("The lesson is to start, at this place in metres", place=str)
    paused = signal("The run is to pause, or to go on", isPaused=bool)
    wentBack = signal("The run is to go back to this moment", seconds=float)
    signalSet = signal("A signal is to show stop, or to be released", at=int, toStop=bool)
    injected = signal("An event is to happen, with its parameters as JSON", kind=int, typed=str)
    summarySaved = signal("A folder was chosen for the class's summary", folder=QUrl)
