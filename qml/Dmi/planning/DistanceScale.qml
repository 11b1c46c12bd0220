pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The lines and numbers of the planning area (8.3.3.5, 8.3.3.6).
Item {
    id: root

    required property real stretch
    // Table 17: y, and the distance in fortieths of the range.
    readonly property var table: [[283, 0], [250, 1], [206, 2], [182, 3], [164, 4], [150, 5], [107, 10], [64, 20], [21, 40]]

    function isThick(fortieths: int): bool {
        return [0, 5, 40].includes(fortieths);
    }

    function labelAt(fortieths: int): string {
        return fortieths % 5 ? "" : `${DistanceAxis.range * fortieths / 40}`;
    }

    PartSlot {
        id: own

        name: "planningScale"
        anchors.fill: parent
        inputs: QtObject {
            readonly property var lines: root.table.map(([y, fortieths]) => ({
                y: DistanceAxis.stretched(y, root.stretch),
                distance: DistanceAxis.range * fortieths / 40,
                thick: root.isThick(fortieths),
                label: root.labelAt(fortieths)
            }))
        }
    }

    Repeater {
        model: own.filled ? 0 : root.table

        Item {
            id: line

            required property var modelData
            readonly property bool thick: root.isThick(modelData[1])

            y: DistanceAxis.stretched(modelData[0], root.stretch)

            Block {
                x: Theme.snap(40)
                width: Theme.snap(root.width - 46)
                height: line.thick ? Theme.snap(2) : Theme.line
                color: line.thick ? Theme.mediumGrey : Theme.darkGrey
                hides: false
            }

            Loader {
                active: root.labelAt(line.modelData[1]) !== ""
                sourceComponent: Label {
                    width: 40
                    height: line.thick ? 2 : 1
                    alignment: Text.AlignRight
                    indent: 2
                    capitalHeight: 10
                    color: Theme.mediumGrey
                    text: root.labelAt(line.modelData[1])
                }
            }
        }
    }
}
