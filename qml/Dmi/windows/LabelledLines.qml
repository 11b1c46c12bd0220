pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// Echo texts (10.3.3) or data view items (10.5). Its y is the top of the first line's capitals.
Area {
    id: root

    // Labels end 5 cells before it, and values start 5 cells after it.
    required property real divide
    // The height that echo texts may take. Where they are too many, they stand closer together.
    property real room: 240
    readonly property real pitch: Dialogue.totalGrid ? Math.min(24, Math.floor(room / Math.max(lines.count, 1))) : 24

    bordered: false

    Repeater {
        id: lines

        model: Dialogue.lines

        Item {
            id: line

            required property int index
            required property string label
            required property string value
            required property string labelColour
            required property string valueColour

            y: Theme.snap(index * root.pitch - 6)

            Label {
                x: 2
                width: root.divide - x
                height: 24
                alignment: Text.AlignRight
                indent: 5
                capitalHeight: root.pitch < 16 ? 10 : 12
                color: Theme.colour(line.labelColour)
                text: line.label
            }

            Label {
                x: root.divide
                width: root.width - x - 2
                height: 24
                indent: 5
                capitalHeight: root.pitch < 16 ? 10 : 12
                color: Theme.ink(line.valueColour)
                text: line.value
            }
        }
    }
}
