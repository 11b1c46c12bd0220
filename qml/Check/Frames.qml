pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The latest frames on the serial port, with the newest at the bottom.
Rectangle {
    id: root

    required property var drawing
    readonly property list<int> widths: [80, 44, 120, 250, 258]

    color: Theme.black
    border.color: Theme.paspDark
    clip: true

    Column {
        x: 8
        y: 8

        Repeater {
            model: [["Seconds", "Way", "Text", "Bytes in hex", "Meaning"], ...root.drawing.frames]

            Row {
                id: line

                required property int index
                required property var modelData

                Repeater {
                    model: root.widths.length

                    Words {
                        required property int index

                        width: root.widths[index]
                        height: Math.min(30, Math.floor((root.height - 12) / 11))
                        rightPadding: 8
                        text: line.modelData[index]
                        size: 16
                        plainColor: line.index === 0 ? Theme.mediumGrey : line.modelData[1] === "out" ? Theme.yellow : Theme.white
                        wrapMode: Text.NoWrap
                        elide: Text.ElideRight
                    }
                }
            }
        }
    }
}
