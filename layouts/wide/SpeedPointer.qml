import QtQuick
import Dmi

// The speed's pointer: a blade on a ringed hub. Its position is the dial's centre.
Item {
    id: root

    required property real angle
    required property color color
    required property string digits
    required property color digitColor

    Figure {
        x: -6
        y: -110
        width: 12
        height: 85
        color: root.color
        outline: "M0 85L4.8 0h2.4L12 85z"
        transform: Rotation { origin.x: 6; origin.y: 110; angle: root.angle }
    }

    Disc { radius: 33; color: root.color }
    Disc { radius: 31; color: Theme.background }
    Disc { radius: 28; color: root.color }

    Label {
        x: -26
        width: 52
        alignment: Text.AlignHCenter
        capitalHeight: 19
        color: root.digitColor
        text: root.digits
    }
}
