// Written by tools/make_qml_types.py from dmi.viewmodels.desk.DeskModel.
import QtQuick

// The desk's levers and its view of the line, for Desk.qml.
QtObject {
    // From -1 for the full brake to 1 for full traction.
    property real lever: 0
    // 1 for forward, 0 for neutral and -1 for reverse.
    property int direction: 0
    // Whether the cab is switched on.
    property bool cabActive: false
    // Whether the doors are open or closed; empty without a timetable.
    property string doors: ""
    // Whether the driver's emergency brake is applied.
    property bool emergencyBrake: false
    // Whether the main switch is closed.
    property bool mainSwitch: true
    // Whether the pantograph is up.
    property bool pantograph: true
    // Whether the horn sounds.
    property bool horn: false
    // Whether the driver is in the cab that faces the line's start.
    property bool cabB: false
    // Whether the train stands without power, and needs help.
    property bool stranded: false
    // Whether the automatic driver drives.
    property bool automatic: false
    // What the next signal shows: stop or clear; empty if there is none.
    property string aspect: ""
    // How far the next signal is.
    property string signalText: ""
    // The next stop, and how far it is.
    property string placeText: ""
    // What the driver should do next.
    property string helpText: ""
    // The order that the driver has been given; empty if none.
    property string writtenOrder: ""
    // The fixed texts in the driver's language, by their names.
    property var captions: ({})
    // The lever was dragged.
    signal leverMoved(real lever)
    // A button was clicked.
    signal chosen(string action)
    // A key went down in the desk's window.
    signal keyPressed(int key, int scanCode, bool shift)
    // A key came up in the desk's window.
    signal keyReleased(int key, int scanCode)
    // The user closed the desk's window.
    signal dismissed()
}
