import QtQuick
import Dmi

// A push button that lights up, with the key that does the same.
MouseArea {
    id: root

    required property string caption
    required property string key
    property bool lit
    // The key stands under the caption, and not beside it.
    property bool stacked
    property color colour: lit ? "#27604a" : "#3b3f46"
    property color rim: lit ? "#4fc08d" : "#0d0f12"

    width: 196
    height: 36

    Rectangle {
        anchors.fill: parent
        radius: 6
        color: root.containsPress ? "#101215" : root.colour
        border.color: root.rim
    }

    Label {
        width: root.stacked || !root.key ? root.width : hint.x - 2
        height: root.stacked ? hint.y : root.height
        alignment: root.stacked ? Text.AlignHCenter : Text.AlignLeft
        indent: root.stacked ? 2 : 10
        capitalHeight: root.stacked ? 8.5 : 9.5
        wrap: true
        linePitch: root.stacked ? 12 : 15
        color: root.lit ? Theme.white : Theme.grey
        text: root.caption
    }

    KeyHint {
        id: hint

        x: root.stacked ? (root.width - width) / 2 : root.width - width - 8
        y: root.stacked ? root.height - 22 : (root.height - height) / 2
        key: root.key
        visible: key !== ""
    }
}
