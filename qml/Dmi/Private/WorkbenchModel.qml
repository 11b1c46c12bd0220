// Written by tools/make_qml_types.py from dmi.viewmodels.workbench.WorkbenchModel.
import QtQuick

// The workbench's window, for the files in qml/Workbench.
QtObject {
    // The layouts that stand side by side.
    property list<string> layoutNames: []
    // The width and height of each layout, in cells.
    property var shapes: []
    // The theme of each, unless all are in the standard's.
    property list<string> themeCaptions: []
    // Each has text and colours first, second.
    property var colourWarnings: []
    // The title of the situation or of the run.
    property string heading: ""
    // What went wrong; it takes the heading's place.
    property string problem: ""
    // The languages to choose from.
    property list<string> languages: []
    // The index of the language in use.
    property int language: 0
    // The dials to choose from.
    property list<string> dials: []
    // The index of the dial in use.
    property int dial: 0
    // The gallery: each has number, group and name.
    property var situations: []
    // The number of the situation on show, or -1 during a run.
    property int situation: -1
    // The scenarios and recordings to choose from.
    property list<string> runs: []
    // The index of the chosen run.
    property int run: 0
    // The words that an EVC's item can take, by its name.
    property var choices: ({})
    // The EVC's items by name, without those that are null.
    property var values: ({})
    // The names of the own values, in alphabetical order.
    property list<string> extraNames: []
    // Their values as they were sent, in the same order.
    property list<string> extraTexts: []
    // The own value that a layout has last sent, as name=value.
    property string extraSent: ""
    // Where the speed sliders end.
    property int topSpeed: 180
    // The item that will hold a layout exists.
    signal frameCreated(int index, QtObject frame)
    // A language was picked.
    signal languagePicked(int index)
    // A dial was picked.
    signal dialPicked(int index)
    // The area grid was switched on or off.
    signal gridToggled(bool shown)
    // A situation was picked.
    signal situationPicked(int number)
    // A run was picked.
    signal runPicked(int index)
    // A file was chosen as the run.
    signal runOpened(url file)
    // A value was set by hand, as a line of a scenario.
    signal lineEntered(string line)
}
