pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The place for a designer's own face on a button.
PartSlot {
    id: root

    required property ButtonModel button
    property bool isAnswer

    name: "buttonFace"
    anchors.fill: parent
    inputs: QtObject {
        readonly property string buttonName: root.button.objectName
        readonly property string label: root.button.label
        readonly property string symbol: root.button.symbol
        readonly property string character: root.button.character
        readonly property string letters: root.button.letters
        readonly property bool available: root.button.enabled
        readonly property bool pressed: root.button.pressed
        readonly property bool isAnswer: root.isAnswer
    }
}
