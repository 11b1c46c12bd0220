pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// An area of the display. It sits on whole pixels, which keeps what is in it sharp.
Item {
    id: root

    // Layer 0 has no border (5.1.1.2.2).
    property bool bordered: true
    property alias bevel: border.sourceComponent
    // Where the area around it lies. Rounding starts from there, or it would be done twice.
    // An Area is known by a property, as in Qt 6.8.2 `as Area` fails in every second engine.
    // qmllint disable missing-property
    readonly property point offset: parent && "snappedWidth" in parent ? parent.corner : Qt.point(0, 0)
    // qmllint enable missing-property
    readonly property point corner: Qt.point(offset.x + x, offset.y + y)
    // The size as whole pixels, so that neighbours meet without gap or overlap.
    readonly property real snappedWidth: Theme.snap(corner.x + width) - Theme.snap(corner.x)
    readonly property real snappedHeight: Theme.snap(corner.y + height) - Theme.snap(corner.y)

    transform: Translate {
        x: Theme.snap(root.corner.x) - Theme.snap(root.offset.x) - root.x
        y: Theme.snap(root.corner.y) - Theme.snap(root.offset.y) - root.y
    }

    // Most areas have no border, and an unseen one would still cost time and memory.
    Loader {
        id: border

        z: 1
        visible: active
        active: root.bordered
        sourceComponent: Bevel {
            width: root.snappedWidth
            height: root.snappedHeight
        }
    }
}
