pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The colours of tables 4 and 19 with their names, and sixteen greys from black to white.
Item {
    id: root

    readonly property var names: ({
        white: "white", grey: "grey", mediumGrey: "medium grey", darkGrey: "dark grey",
        black: "black", background: "dark blue", shadow: "shadow", paspDark: "PASP dark",
        paspLight: "PASP light", blue: "blue", green: "green", lightGreen: "light green",
        yellow: "yellow", orange: "orange", red: "red", lightRed: "light red"
    })

    Grid {
        columns: 4
        spacing: 8

        Repeater {
            model: Object.keys(root.names)

            Rectangle {
                id: swatch

                required property string modelData

                width: (root.width - 24) / 4
                height: Math.floor((ramp.y - 32) / 4)
                color: Theme.colour(modelData)
                border.color: Theme.darkGrey

                Words {
                    x: 8
                    y: 6
                    text: root.names[swatch.modelData]
                    plainColor: 0.3 * swatch.color.r + 0.6 * swatch.color.g > 0.4 ? Theme.black : Theme.white
                }
            }
        }
    }

    Row {
        id: ramp

        y: root.height - 64

        Repeater {
            model: 16

            Rectangle {
                required property int index

                width: root.width / 16
                height: 64
                color: Qt.rgba(index / 15, index / 15, index / 15, 1)
            }
        }
    }
}
