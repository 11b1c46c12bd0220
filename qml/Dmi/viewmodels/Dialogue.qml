// Written by tools/make_qml_types.py from dmi.viewmodels.dialogue.DialogueViewModel.
pragma Singleton
import QtQuick

// The sub-level window on top (chapter 10). Its buttons are in Buttons.
ViewModel {
    // menu, entry or data; empty while no window is open.
    property string kind: ""
    // Whether the standard spreads the window over both halves.
    property bool totalGrid: false
    // The window's title.
    property string title: ""
    // The seconds spent waiting for the EVC, or -1.
    property int hourGlassStep: -1
    // The question "... entry complete?", if the window has one.
    property string question: ""
    // The input fields. The cursor is an index into the text, or -1.
    // Roles: label, text, selected, accepted, cursor.
    property var fields
    // Echo texts or data to view.
    // Roles: label, value, labelColour, valueColour.
    property var lines
}
