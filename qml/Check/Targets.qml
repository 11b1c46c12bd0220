pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// Squares all over the screen, and a dot where each touch has landed.
Item {
    id: root

    required property var drawing

    Repeater {
        model: root.drawing.targets

        Rectangle {
            required property var modelData

            objectName: "target"
            x: Math.round(modelData.x * root.width - width / 2)
            y: Math.round(modelData.y * root.height - height / 2)
            width: Math.round(2 * root.drawing.reach[0] * root.width)
            height: Math.round(2 * root.drawing.reach[1] * root.height)
            color: modelData.hit ? Qt.darker(Theme.green) : Theme.paspDark
            border.color: modelData.hit ? Theme.lightGreen : Theme.grey
        }
    }

    Repeater {
        model: root.drawing.marks

        Rectangle {
            required property var modelData

            x: modelData.x * root.width - 4
            y: modelData.y * root.height - 4
            width: 8
            height: 8
            radius: 4
            color: Theme.yellow
        }
    }
}
