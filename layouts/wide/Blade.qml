import QtQuick
import Dmi

// The speed's pointer. It points up from the dial's centre, and the display turns it.
Item {
    id: root

    required property color color

    Figure {
        x: -6.5
        y: -110
        width: 13
        height: 83
        color: root.color
        outline: "M0 83L5.3 0h2.4L13 83z"
    }
}
