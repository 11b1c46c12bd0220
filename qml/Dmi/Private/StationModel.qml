// Written by tools/make_qml_types.py from dmi.viewmodels.station.StationModel.
import QtQuick

// The instructor's window, for the files in qml/Station.
QtObject {
    // The class. A cab that is not live has no speed, mode or place.
    property var cabs: []
    // The index of the cab whose screen is shown, or -1.
    property int chosen: -1
    // Whether orders go to every cab, or to the chosen one.
    property bool forAll: false
    // Whether the copy of the chosen cab's screen is live.
    property bool hasScreen: false
    // Why it is not.
    property string screenProblem: ""
    // The chosen cab's signals: each has at, title and atStop.
    property var signals: []
    // Its time line: each has time, text and kind.
    property var moments: []
    // Its marks so far: each has text and outcome.
    property var criteria: []
    // The titles of the lessons to choose from.
    property list<string> lessons: []
    // The index of the chosen lesson.
    property int lesson: 0
    // What the chosen lesson tells the trainee.
    property string briefing: ""
    // Each has a title, and parameters with name, title, hint, isFlag.
    property var eventKinds: []
    // What was done last, or what went wrong.
    property string notice: ""
    // Whether the notice says what went wrong.
    property bool isProblem: false
    // The item that will hold the screen's copy exists.
    signal frameCreated(QtObject frame)
    // An address was entered.
    signal cabAdded(string address)
    // A cab is to leave the class.
    signal cabRemoved(int index)
    // A cab was chosen.
    signal cabPicked(int index)
    // Orders are to go to every cab, or to one.
    signal audiencePicked(bool everyCab)
    // A lesson was picked.
    signal lessonPicked(int index)
    // A file was chosen as the lesson.
    signal lessonOpened(url file)
    // The lesson is to start, at this place in metres.
    signal handedOut(string place)
    // The run is to pause, or to go on.
    signal paused(bool isPaused)
    // The run is to go back to this moment.
    signal wentBack(real seconds)
    // A signal is to show stop, or to be released.
    signal signalSet(int at, bool toStop)
    // An event is to happen, with its parameters as JSON.
    signal injected(int kind, string typed)
    // A folder was chosen for the class's summary.
    signal summarySaved(url folder)
}
