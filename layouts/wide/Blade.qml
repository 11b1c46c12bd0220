import QtQuick
import Dmi

// The speed's pointer. It points up from the dial's centre, and the display turns it.
Item {
    id: root

    required property color color

    Figure {
        x: -6
        y: -110
        width: 12
        height: 73
        color: root.color
        outline: "M0 73L4.8 0h2.4L12 73z"
    }
}
