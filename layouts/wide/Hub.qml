import QtQuick
import Dmi

// The speed's digits, on a ringed disc in the pointer's colour.
Item {
    id: root

    required property color color
    required property string digits
    required property color digitColor
    // The dial names any other unit just below the hub.
    readonly property real radius: Speed.unit === "km/h" ? 39 : 30

    Disc { radius: root.radius; color: root.color }
    Disc { radius: root.radius - 2; color: Theme.background }
    Disc { radius: root.radius - 4; color: root.color }

    Label {
        x: -width / 2
        width: 2 * root.radius - 12
        alignment: Text.AlignHCenter
        capitalHeight: 0.6 * root.radius
        color: root.digitColor
        text: root.digits
    }
}
