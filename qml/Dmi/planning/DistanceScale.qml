pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The lines and numbers of the planning area (8.3.3.5, 8.3.3.6).
Item {
    id: root

    required property int range

    Repeater {
        // Table 17: y, and the distance in fortieths of the range.
        model: [[283, 0], [250, 1], [206, 2], [182, 3], [164, 4], [150, 5], [107, 10], [64, 20], [21, 40]]

        Item {
            id: line

            required property var modelData
            readonly property int fortieths: modelData[1]
            readonly property bool thick: [0, 5, 40].includes(fortieths)

            y: Theme.snap(modelData[0])

            Block {
                x: Theme.snap(40)
                width: Theme.snap(200)
                height: line.thick ? Theme.snap(2) : Theme.line
                color: line.thick ? Theme.mediumGrey : Theme.darkGrey
                hides: false
            }

            Label {
                width: 40
                height: line.thick ? 2 : 1
                alignment: Text.AlignRight
                indent: 2
                capitalHeight: 10
                color: Theme.mediumGrey
                text: line.fortieths % 5 ? "" : root.range * line.fortieths / 40
            }
        }
    }
}
