// Written by tools/make_qml_types.py from dmi.viewmodels.check.CheckModel.
import QtQuick

// The page on show in `dmi check`, for the files in qml/Check.
QtObject {
    // The page's title.
    property string title: ""
    // The name of the page's own drawing, if it has one.
    property string view: ""
    // What that drawing needs.
    property var drawing: ({})
    // Whether the drawing is all that is shown.
    property bool fillsScreen: false
    // What the page asks or explains.
    property string text: ""
    // What the page has found.
    // Roles: label, value, tone.
    property var facts
    // The large buttons in the page.
    // Roles: label, detail, tone, focused, usable.
    property var tiles
    // The buttons along the lower edge.
    // Roles: label, detail, tone, focused, usable.
    property var buttons
    // How often the reader has asked for more of the facts.
    property int leaf: 0
    // The outcome of the last action.
    property string notice: ""
    // good, bad, or empty.
    property string noticeTone: ""
    // How to work the screen by keys, and how to calibrate touch.
    property string hint: ""
    // Where the last touch landed, as shares of the picture.
    property list<real> finger: []
    // A tile was touched.
    signal tileChosen(int index)
    // A button was touched.
    signal buttonChosen(int index)
    // The facts have come to need more room than they have, or less.
    signal overflowed(bool more)
    // A key of the computer went down.
    signal keyPressed(int key)
    // A key of the computer came up.
    signal keyReleased(int key)
    // The keys now go elsewhere.
    signal focusLost()
}
