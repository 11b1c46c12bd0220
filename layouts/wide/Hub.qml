import QtQuick
import Dmi

// The speed's digits, on a ringed disc in the pointer's colour.
Item {
    id: root

    required property color color
    required property string digits
    required property color digitColor

    Disc { radius: 39; color: root.color }
    Disc { radius: 37; color: Theme.background }
    Disc { radius: 34; color: root.color }

    Label {
        x: -31
        width: 62
        alignment: Text.AlignHCenter
        capitalHeight: 23
        color: root.digitColor
        text: root.digits
    }
}
