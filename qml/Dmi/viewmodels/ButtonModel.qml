// Written by tools/make_qml_types.py from dmi.viewmodels.buttons.ButtonModel.
import QtQuick

// One button's look. Touches are reported under its objectName.
QtObject {
    // Whether the button exists now.
    property bool shown: false
    // Whether it answers a press.
    property bool enabled: false
    // Whether it looks pressed.
    property bool pressed: false
    // Its text.
    property string label: ""
    // Its symbol, which takes the label's place.
    property string symbol: ""
    // The character on a keyboard's key, such as 2.
    property string character: ""
    // The letters beside that character, such as abc.
    property string letters: ""
    // Its place in a list of selections, or 0.
    property int number: 0
}
