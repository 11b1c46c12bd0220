pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The pointer and the digital speed (8.2.1.2, 8.2.1.3). Its position is the dial's centre.
Item {
    id: root

    required property real angle
    required property color color
    required property string digits
    required property color digitColor

    // Figure 34
    Figure {
        x: -4.5
        y: -105
        width: 9
        height: 82
        visible: !ownNeedle.filled
        color: root.color
        outline: "M0 82V23L3 15V0h3V15L9 23V82z"
        transform: Rotation {
            origin.x: 4.5
            origin.y: 105
            angle: root.angle
        }
    }

    PartSlot {
        id: ownNeedle

        name: "pointer"
        transformOrigin: Item.TopLeft
        rotation: filled ? root.angle : 0
        inputs: QtObject {
            readonly property real angle: root.angle
            readonly property color color: root.color
        }
    }

    PartSlot {
        id: ownHub

        name: "pointerHub"
        inputs: QtObject {
            readonly property color color: root.color
            readonly property string digits: root.digits
            readonly property color digitColor: root.digitColor
        }
    }

    Figure {
        x: -25
        y: -25
        width: 50
        height: 50
        visible: !ownHub.filled
        color: root.color
        outline: "M0 25a25 25 0 0 1 50 0a25 25 0 0 1 -50 0z"
    }

    // 8.2.1.3.3: each digit has a fixed place in its third of B1. The outer two lean towards
    // the middle, because the disc is narrower than B1 at their top and foot.
    Repeater {
        model: ownHub.filled ? 0 : 3

        Label {
            required property int index

            x: (index - 1) * 15
            alignment: Text.AlignHCenter
            capitalHeight: 18
            color: root.digitColor
            text: root.digits.padStart(3)[index]
        }
    }
}
