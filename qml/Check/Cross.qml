import QtQuick
import Dmi

// A cross of the calibration, or the ring that confirms it.
Item {
    id: root

    required property var drawing
    required property real zoom

    Item {
        objectName: "cross"
        x: Math.round(root.drawing.x * root.width)
        y: Math.round(root.drawing.y * root.height)
        scale: root.zoom

        Rectangle { x: -28; y: -1; width: 56; height: 2; color: Theme.white }
        Rectangle { x: -1; y: -28; width: 2; height: 56; color: Theme.white }

        Rectangle {
            visible: root.drawing.ring
            x: -36
            y: -36
            width: 72
            height: 72
            radius: 36
            color: "transparent"
            border.color: Theme.lightGreen
            border.width: 5
        }
    }
}
