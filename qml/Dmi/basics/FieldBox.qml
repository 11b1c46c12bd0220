import QtQuick
import Dmi

// A filled box with the border of an input field (5.1.1.1.4).
Area {
    id: root

    required property color color
    property color borderColor: Theme.mediumGrey
    property alias boxShown: box.visible

    bordered: false

    Block {
        id: box

        z: -1
        width: root.snappedWidth
        height: root.snappedHeight
        color: root.borderColor

        Block {
            x: Theme.line
            y: Theme.line
            width: root.snappedWidth - 2 * x
            height: root.snappedHeight - 2 * y
            color: root.color
        }
    }
}
