// Written by tools/make_qml_types.py from dmi.viewmodels.lesson.LessonModel.
import QtQuick

// The sheet and the explanation, for Lessons.qml.
QtObject {
    // Of the sheet; empty while none is open.
    property string title: ""
    // The sheet's text.
    property string body: ""
    // Lessons or criteria, each a text and a verdict.
    property var rows: []
    // The row that the keys are on.
    property int selected: -1
    // Each has an action, a caption, a key and keys.
    property var buttons: []
    // The explanation that is due.
    property string explanation: ""
    // The symbol that it explains.
    property string symbol: ""
    // What the display shows: default, or a half or total grid.
    property string window: "default"
    // Whether the layout has soft keys.
    property bool softKeys: false
    // Whether the train moves.
    property bool isMoving: false
    // Whether the train is on its way to a starting place.
    property bool isRunningAhead: false
    // Whether the button that opens the sheet is shown.
    property bool hasOpener: false
    // A button was pressed.
    signal chosen(string action)
    // A row was pressed.
    signal picked(int row)
    // A key asks to scroll the sheet.
    signal scrolled(int step)
}
